package io.rollcast.engine.model.hazard;

import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.StateRows;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.regression.Moments;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A hazard model's design, in blocks that never split a loan.
 *
 * @param reach each column's range, in standard deviations
 */
public record HazardRows(
    Predictor predictor,
    double[] reach,
    Partitions<SpellRun> partitions,
    long transitions,
    long loans) {
  private static final int CHUNKS_IN_RUN = 32;
  private static final int BLOCK_ROWS = 384;

  /** A mergeable statistic of some blocks. */
  @FunctionalInterface
  public interface Statistic<T> extends Serializable {
    T of(SpellRun run);
  }

  public static HazardRows of(
      StateRows rows, List<DesignColumn> columns, int[] outcomeOfState, Baseline baseline) {
    List<Moments> moments = Arrays.asList(rows.moments(columns)).subList(1, columns.size() + 1);
    Predictor predictor =
        new Predictor(
            baseline,
            columns,
            moments.stream().mapToDouble(Moments::mean).toArray(),
            moments.stream()
                .mapToDouble(each -> each.varies() ? each.standardDeviation() : 1)
                .toArray());
    Partitions<SpellRun> partitions =
        rows.chunks().map((chunks, site) -> pack(chunks, predictor, outcomeOfState)).cache();
    long[] loans =
        partitions.sum(
            (run, site) -> new long[] {run.blocks().stream().mapToLong(Spells::loans).sum()},
            Kernels::add);
    double[] reach =
        IntStream.range(0, columns.size())
            .mapToDouble(
                j -> (moments.get(j).max() - moments.get(j).min()) / predictor.spreads()[j])
            .toArray();
    return new HazardRows(predictor, reach, partitions, rows.size(), loans[0]);
  }

  private static SpellRun pack(
      Iterable<StateRows.Chunk> chunks, Predictor predictor, int[] outcomeOfState) {
    Packer packer = new Packer(predictor, CHUNKS_IN_RUN * DesignBlock.ROWS);
    DesignBlock loaded = new DesignBlock(predictor.columns().size() + 1);
    for (StateRows.Chunk chunk : chunks) {
      chunk.load(predictor.columns(), outcomeOfState, loaded);
      packer.add(loaded, chunk.raw()[Predictor.AGE]);
    }
    if (packer.size > 0) {
      packer.cut(packer.size);
    }
    return new SpellRun(predictor.baseline(), packer.blocks);
  }

  /**
   * Sums a statistic over all blocks.
   *
   * @param cells the statistic's size; a large one is worth setting up only for a long run
   */
  public <T> T sum(long cells, Statistic<T> statistic, Partitions.Merge<T> merge) {
    return partitions.sum(
        new Partitions.Sized<SpellRun, T>(
            cells, (run, site) -> run.sum(cells, statistic, merge, site.workers())),
        merge);
  }

  /**
   * Holds rows until a loan's end lets it cut a block. It has room for one loan with a record in
   * every possible month.
   */
  private static final class Packer {
    final List<Spells> blocks = new ArrayList<>();
    final Predictor predictor;
    final double[][] x;
    final int[] period;
    final int[] outcome;
    final int[] loan;
    int size;

    Packer(Predictor predictor, int capacity) {
      this.predictor = predictor;
      x = new double[predictor.columns().size()][capacity];
      period = new int[capacity];
      outcome = new int[capacity];
      loan = new int[capacity];
    }

    void add(DesignBlock rows, double[] ages) {
      for (int j = 0; j < x.length; j++) {
        double mean = predictor.means()[j];
        double scale = 1 / predictor.spreads()[j];
        for (int i = 0; i < rows.size; i++) {
          x[j][size + i] = (rows.x[j + 1][i] - mean) * scale;
        }
      }
      Baseline baseline = predictor.baseline();
      for (int i = 0; i < rows.size; i++, size++) {
        period[size] = baseline.scale().period(ages[i]) - baseline.firstPeriod();
        outcome[size] = rows.outcome[i];
        loan[size] = rows.cluster[i];
      }
      int lastLoan = size;
      while (lastLoan > 0 && loan[lastLoan - 1] == loan[size - 1]) {
        lastLoan--;
      }
      if (lastLoan >= BLOCK_ROWS) {
        cut(lastLoan);
      }
    }

    void cut(int end) {
      double[][] columns = new double[x.length][];
      Arrays.setAll(columns, j -> Arrays.copyOf(x[j], end));
      blocks.add(
          new Spells(
              columns,
              Arrays.copyOf(period, end),
              Arrays.copyOf(outcome, end),
              IntStream.rangeClosed(0, end)
                  .filter(i -> i == 0 || i == end || loan[i] != loan[i - 1])
                  .toArray()));
      size -= end;
      for (double[] column : x) {
        System.arraycopy(column, end, column, 0, size);
      }
      for (int[] column : List.of(period, outcome, loan)) {
        System.arraycopy(column, end, column, 0, size);
      }
    }
  }
}
