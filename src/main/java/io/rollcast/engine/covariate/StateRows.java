package io.rollcast.engine.covariate;

import io.rollcast.engine.math.DesignBlock;
import io.rollcast.engine.math.DesignRows;
import io.rollcast.engine.math.Moments;
import io.rollcast.engine.math.Quantiles;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The training transitions out of one state. A loan's rows follow each other. */
public record StateRows(List<Chunk> chunks) {
  /** Knots are placed by at most this many evenly spaced rows. */
  private static final int KNOT_SAMPLE = 100_000;

  /**
   * At most {@link DesignBlock#ROWS} rows.
   *
   * @param raw a column for each input, with NaN for unknown until {@link #impute}
   * @param weight null where every row has weight 1
   */
  public record Chunk(double[][] raw, int[] to, int[] loan, double @Nullable [] weight) {
    public int size() {
      return to.length;
    }

    private Chunk keep(int[] rows) {
      if (rows.length == size()) {
        return this;
      }
      double[][] columns = new double[raw.length][];
      Arrays.setAll(columns, j -> pick(raw[j], rows));
      return new Chunk(
          columns,
          Arrays.stream(rows).map(i -> to[i]).toArray(),
          Arrays.stream(rows).map(i -> loan[i]).toArray(),
          weight == null ? null : pick(weight, rows));
    }

    private static double[] pick(double[] values, int[] rows) {
      return Arrays.stream(rows).mapToDouble(i -> values[i]).toArray();
    }
  }

  /** A test of one row of a chunk. */
  @FunctionalInterface
  public interface RowTest {
    boolean test(Chunk chunk, int row);
  }

  public long size() {
    return chunks.stream().mapToLong(Chunk::size).sum();
  }

  public StateRows where(RowTest keep) {
    return new StateRows(
        chunks.stream()
            .map(
                chunk ->
                    chunk.keep(
                        IntStream.range(0, chunk.size())
                            .filter(row -> keep.test(chunk, row))
                            .toArray()))
            .filter(chunk -> chunk.size() > 0)
            .toList());
  }

  /** The rows in which every one of the inputs is known. */
  public StateRows complete(int[] inputs) {
    return where(
        (chunk, row) -> {
          for (int input : inputs) {
            if (Double.isNaN(chunk.raw()[input][row])) {
              return false;
            }
          }
          return true;
        });
  }

  /** Fills unknown values, in place. */
  public void impute(List<Input> inputs) {
    for (Chunk chunk : chunks) {
      for (int j = 0; j < inputs.size(); j++) {
        inputs.get(j).impute(chunk.raw()[j], chunk.raw()[j], chunk.size());
      }
    }
  }

  /** Weights each row by an input. Rows of weight 0 are dropped. */
  public StateRows weightedBy(int input) {
    return where((chunk, row) -> chunk.raw()[input][row] > 0)
        .weighted(chunk -> chunk.raw()[input].clone());
  }

  /** Yang's weights: 1 over the loan's number of rows here. */
  public StateRows weightedByLoan() {
    int[] rows =
        new int
            [chunks.stream().mapToInt(chunk -> chunk.loan()[chunk.size() - 1] + 1).max().orElse(0)];
    chunks.forEach(chunk -> Arrays.stream(chunk.loan()).forEach(loan -> rows[loan]++));
    return weighted(
        chunk -> Arrays.stream(chunk.loan()).mapToDouble(loan -> 1.0 / rows[loan]).toArray());
  }

  /** Scaled to a mean of 1, so that a penalty weighs as much as it would without them. */
  private StateRows weighted(Function<Chunk, double[]> weights) {
    List<double[]> given = chunks.stream().map(weights).toList();
    double mean = given.stream().flatMapToDouble(Arrays::stream).average().orElse(1);
    return new StateRows(
        IntStream.range(0, chunks.size())
            .mapToObj(
                c ->
                    new Chunk(
                        chunks.get(c).raw(),
                        chunks.get(c).to(),
                        chunks.get(c).loan(),
                        Arrays.stream(given.get(c)).map(weight -> weight / mean).toArray()))
            .toList());
  }

  /** Rows by their next state. */
  public long[] outcomes(int states) {
    long[] counts = new long[states];
    for (Chunk chunk : chunks) {
      for (int to : chunk.to()) {
        counts[to]++;
      }
    }
    return counts;
  }

  /** Of an input's known values. */
  public Moments moments(int input) {
    Moments moments = new Moments();
    chunks.forEach(chunk -> moments.add(chunk.raw()[input], chunk.size()));
    return moments;
  }

  public DoubleStream values(int input) {
    return chunks.stream().flatMapToDouble(chunk -> Arrays.stream(chunk.raw()[input]));
  }

  public Quantiles quantiles(int input) {
    int stride = (int) (1 + (size() - 1) / KNOT_SAMPLE);
    return new Quantiles(
        IntStream.range(0, chunks.size())
            .boxed()
            .flatMapToDouble(
                c -> {
                  double[] values = chunks.get(c).raw()[input];
                  return IntStream.iterate(
                          Math.min(c % stride, values.length - 1),
                          row -> row < values.length,
                          row -> row + stride)
                      .mapToDouble(row -> values[row]);
                })
            .sorted()
            .toArray());
  }

  /**
   * These rows, once imputed, as a regression. Columns are worked out as each block loads, so only
   * the covariates themselves take memory.
   *
   * @param outcomeOfState the regression's outcome for each next state
   */
  public DesignRows design(List<DesignColumn> columns, int[] outcomeOfState) {
    return new DesignRows() {
      @Override
      public int columns() {
        return columns.size() + 1;
      }

      @Override
      public int blocks() {
        return chunks.size();
      }

      @Override
      public void load(int block, DesignBlock into) {
        Chunk chunk = chunks.get(block);
        int n = chunk.size();
        into.size = n;
        IntFunction<double[]> values = input -> chunk.raw()[input];
        for (int j = 0; j < columns.size(); j++) {
          columns.get(j).fill(values, into.x[j + 1], n);
        }
        for (int i = 0; i < n; i++) {
          into.outcome[i] = outcomeOfState[chunk.to()[i]];
        }
        System.arraycopy(chunk.loan(), 0, into.cluster, 0, n);
        if (chunk.weight() != null) {
          System.arraycopy(chunk.weight(), 0, into.weight, 0, n);
        }
      }
    };
  }
}
