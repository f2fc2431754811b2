package io.rollcast.engine.model.hazard;

import io.rollcast.engine.covariate.DesignColumn;
import io.rollcast.engine.covariate.StateRows;
import io.rollcast.engine.math.DesignBlock;
import io.rollcast.engine.math.DesignRows;
import io.rollcast.engine.math.Moments;
import io.rollcast.engine.math.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A hazard model's design, in blocks that never split a loan.
 *
 * @param reach each column's range, in standard deviations
 * @param longest the most rows in a block
 */
record HazardRows(
    Predictor predictor, double[] reach, List<Spells> blocks, int longest, Workers workers) {
  private static final int CHUNKS_IN_RUN = 32;
  private static final int BLOCK_ROWS = 384;
  private static final int BLOCKS_IN_TASK = 32;

  static HazardRows of(
      StateRows rows,
      List<DesignColumn> columns,
      int[] outcomeOfState,
      Baseline baseline,
      Workers workers) {
    DesignRows design = rows.design(columns, outcomeOfState);
    List<Moments> moments =
        Arrays.asList(Moments.ofColumns(design, workers)).subList(1, design.columns());
    Predictor predictor =
        new Predictor(
            baseline,
            columns,
            moments.stream().mapToDouble(Moments::mean).toArray(),
            moments.stream()
                .mapToDouble(each -> each.varies() ? each.standardDeviation() : 1)
                .toArray());
    Packer packer = new Packer(predictor, CHUNKS_IN_RUN * DesignBlock.ROWS);
    DesignBlock loaded = new DesignBlock(design.columns());
    for (int b = 0; b < design.blocks(); b++) {
      design.load(b, loaded);
      packer.add(loaded, rows.chunks().get(b).raw()[Predictor.AGE]);
    }
    packer.cut(packer.size);
    double[] reach =
        IntStream.range(0, columns.size())
            .mapToDouble(
                j -> (moments.get(j).max() - moments.get(j).min()) / predictor.spreads()[j])
            .toArray();
    return new HazardRows(
        predictor,
        reach,
        packer.blocks,
        packer.blocks.stream().mapToInt(Spells::size).max().orElse(0),
        workers);
  }

  long transitions() {
    return blocks.stream().mapToLong(Spells::size).sum();
  }

  long loans() {
    return blocks.stream().mapToLong(Spells::loans).sum();
  }

  /**
   * Sums a statistic over runs of blocks whose bounds do not depend on the thread count.
   *
   * @param cells the statistic's size; a large one is worth setting up only for a long run
   */
  <T> T sum(long cells, Function<List<Spells>, T> ofRun, BiConsumer<T, T> merge) {
    int run = (int) Math.max(BLOCKS_IN_TASK, cells / 2000);
    List<T> total = new ArrayList<>();
    workers.forEach(
        (blocks.size() + run - 1) / run,
        task -> ofRun.apply(blocks.subList(task * run, Math.min(blocks.size(), (task + 1) * run))),
        part -> {
          if (total.isEmpty()) {
            total.add(part);
          } else {
            merge.accept(total.get(0), part);
          }
        });
    return total.get(0);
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
