package io.rollcast.engine.covariate;

import io.rollcast.engine.math.DesignBlock;
import io.rollcast.engine.math.DesignRows;
import io.rollcast.engine.math.Moments;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The training transitions out of one state, with their covariates as they were read. */
public record StateRows(List<Chunk> chunks) {
  /**
   * At most {@link DesignBlock#ROWS} rows.
   *
   * @param raw a column for each input, with NaN for unknown
   */
  public record Chunk(double[][] raw, int[] to, int[] loan) {
    public int size() {
      return to.length;
    }

    Chunk keep(IntPredicate row) {
      int[] rows = IntStream.range(0, size()).filter(row).toArray();
      if (rows.length == size()) {
        return this;
      }
      double[][] columns = new double[raw.length][];
      Arrays.setAll(columns, j -> Arrays.stream(rows).mapToDouble(i -> raw[j][i]).toArray());
      return new Chunk(
          columns,
          Arrays.stream(rows).map(i -> to[i]).toArray(),
          Arrays.stream(rows).map(i -> loan[i]).toArray());
    }
  }

  public long size() {
    return chunks.stream().mapToLong(Chunk::size).sum();
  }

  /** The rows in which every one of the inputs is known. */
  public StateRows complete(int[] inputs) {
    return new StateRows(
        chunks.stream()
            .map(
                chunk ->
                    chunk.keep(
                        row -> {
                          for (int input : inputs) {
                            if (Double.isNaN(chunk.raw()[input][row])) {
                              return false;
                            }
                          }
                          return true;
                        }))
            .filter(chunk -> chunk.size() > 0)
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

  /**
   * These rows as a regression. Columns are worked out as each block loads, so only the raw
   * covariates take memory.
   *
   * @param outcomeOfState the regression's outcome for each next state
   */
  public DesignRows design(List<Input> inputs, List<DesignColumn> columns, int[] outcomeOfState) {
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
        double[] imputed = new double[n];
        IntFunction<double[]> values =
            input -> {
              inputs.get(input).impute(chunk.raw()[input], imputed, n);
              return imputed;
            };
        for (int j = 0; j < columns.size(); j++) {
          columns.get(j).fill(values, into.x[j + 1], n);
        }
        for (int i = 0; i < n; i++) {
          into.outcome[i] = outcomeOfState[chunk.to()[i]];
        }
        System.arraycopy(chunk.loan(), 0, into.cluster, 0, n);
      }
    };
  }
}
