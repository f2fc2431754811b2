package io.rollcast.engine.covariate;

import io.rollcast.engine.math.DesignBlock;
import io.rollcast.engine.math.DesignRows;
import io.rollcast.engine.math.Moments;
import io.rollcast.engine.math.Quantiles;
import io.rollcast.engine.math.Workers;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The training transitions out of one state. A loan's rows follow each other. */
public final class StateRows {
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

    private Chunk keep(RowTest test) {
      int[] rows = IntStream.range(0, size()).filter(row -> test.test(this, row)).toArray();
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

  private final List<HeldChunk> held;

  /** Each costs a pass over the rows, and several steps of a fit want them. */
  private final IdentityHashMap<DesignColumn, Moments> ofColumn = new IdentityHashMap<>();

  private final Map<Integer, Moments> ofInput = new HashMap<>();

  StateRows(List<HeldChunk> held) {
    this.held = new ArrayList<>(held);
  }

  /** Each is read when it is asked for. */
  public List<Chunk> chunks() {
    return new AbstractList<>() {
      @Override
      public Chunk get(int index) {
        return held.get(index).get();
      }

      @Override
      public int size() {
        return held.size();
      }
    };
  }

  public long size() {
    return held.stream().mapToLong(HeldChunk::size).sum();
  }

  public StateRows where(RowTest keep) {
    return new StateRows(
        held.stream()
            .map(each -> each.filtered(chunk -> chunk.keep(keep)))
            .filter(each -> each.size() > 0)
            .toList());
  }

  /** As {@link #where}, for a few rows that will be read many times. */
  public StateRows sample(RowTest keep) {
    return new StateRows(
        chunks().stream()
            .map(chunk -> chunk.keep(keep))
            .filter(chunk -> chunk.size() > 0)
            .map(HeldChunk::inMemory)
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
    ofInput.clear();
    held.replaceAll(
        each ->
            each.changed(
                chunk -> {
                  for (int j = 0; j < inputs.size(); j++) {
                    inputs.get(j).impute(chunk.raw()[j]);
                  }
                  return chunk;
                }));
  }

  /** Weights each row by an input. Rows of weight 0 are dropped. */
  public StateRows weightedBy(int input) {
    StateRows kept = where((chunk, row) -> chunk.raw()[input][row] > 0);
    return kept.weighted((chunk, row) -> chunk.raw()[input][row], kept.moments(input).mean());
  }

  /** Yang's weights: 1 over the loan's number of rows here. */
  public StateRows weightedByLoan() {
    if (held.isEmpty()) {
      return this;
    }
    int[] last = held.get(held.size() - 1).get().loan();
    int[] rows = new int[last[last.length - 1] + 1];
    for (Chunk chunk : chunks()) {
      for (int loan : chunk.loan()) {
        rows[loan]++;
      }
    }
    return weighted(
        (chunk, row) -> 1.0 / rows[chunk.loan()[row]],
        (double) Arrays.stream(rows).filter(count -> count > 0).count() / (double) size());
  }

  private interface Weight {
    double of(Chunk chunk, int row);
  }

  /** Scaled to a mean of 1, so that a penalty weighs as much as it would without them. */
  private StateRows weighted(Weight weight, double mean) {
    return new StateRows(
        held.stream()
            .map(
                each ->
                    each.changed(
                        chunk -> {
                          double[] weights = new double[chunk.size()];
                          for (int row = 0; row < weights.length; row++) {
                            weights[row] = weight.of(chunk, row) / mean;
                          }
                          return new Chunk(chunk.raw(), chunk.to(), chunk.loan(), weights);
                        }))
            .toList());
  }

  /** Rows by their next state. */
  public long[] outcomes(int states) {
    long[] counts = new long[states];
    for (HeldChunk each : held) {
      for (int to = 0; to < each.outcomes().length; to++) {
        counts[to] += each.outcomes()[to];
      }
    }
    return counts;
  }

  /** Of an input's known values. */
  public Moments moments(int input) {
    if (!ofInput.containsKey(input)) {
      Map<Integer, Moments> all = new HashMap<>();
      for (Chunk chunk : chunks()) {
        for (int j = 0; j < chunk.raw().length; j++) {
          all.computeIfAbsent(j, absent -> new Moments()).add(chunk.raw()[j], chunk.size());
        }
      }
      ofInput.putAll(all);
    }
    return ofInput.getOrDefault(input, new Moments());
  }

  /** Of a {@link #design}'s columns, the constant first. */
  public Moments[] moments(List<DesignColumn> columns, Workers workers) {
    List<DesignColumn> unseen =
        columns.stream().filter(column -> !ofColumn.containsKey(column)).toList();
    if (!unseen.isEmpty()) {
      int states = held.stream().mapToInt(each -> each.outcomes().length).max().orElse(0);
      Moments[] found = Moments.ofColumns(design(unseen, new int[states]), workers);
      for (int j = 0; j < unseen.size(); j++) {
        ofColumn.put(unseen.get(j), found[j + 1]);
        if (unseen.get(j).isPlain()) {
          ofInput.put(unseen.get(j).factors().get(0).input(), found[j + 1]);
        }
      }
    }
    Moments constant = new Moments();
    constant.add(new double[] {1}, 1);
    return Stream.concat(Stream.of(constant), columns.stream().map(ofColumn::get))
        .toArray(Moments[]::new);
  }

  public DoubleStream values(int input) {
    return chunks().stream().flatMapToDouble(chunk -> Arrays.stream(chunk.raw()[input]));
  }

  public Quantiles quantiles(int input) {
    int stride = (int) (1 + (size() - 1) / KNOT_SAMPLE);
    return new Quantiles(
        IntStream.range(0, held.size())
            .boxed()
            .flatMapToDouble(
                c -> {
                  double[] values = held.get(c).get().raw()[input];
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
        return held.size();
      }

      @Override
      public void load(int block, DesignBlock into) {
        Chunk chunk = held.get(block).get();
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
