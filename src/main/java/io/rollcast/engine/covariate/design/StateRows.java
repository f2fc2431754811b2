package io.rollcast.engine.covariate.design;

import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.regression.DesignMatrix;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.math.stats.Quantiles;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The training transitions out of one state, in all their partitions. */
public final class StateRows {
  /** Knots are placed by at most this many values. */
  private static final int KNOT_SAMPLE = 100_000;

  /**
   * At most {@link DesignBlock#ROWS} rows, never written to.
   *
   * @param raw a column for each input, with NaN for unknown until {@link #imputed}
   * @param loan numbered over all partitions, in order of id
   * @param weight null where every row has weight 1
   */
  public record Chunk(double[][] raw, int[] to, int[] loan, double @Nullable [] weight)
      implements Serializable {
    public int size() {
      return to.length;
    }

    /**
     * Loads these rows, once imputed, as a block of a regression.
     *
     * @param outcomeOfState the regression's outcome for each next state
     */
    public void load(List<DesignColumn> columns, int[] outcomeOfState, DesignBlock into) {
      int n = size();
      into.size = n;
      IntFunction<double[]> values = input -> raw[input];
      for (int j = 0; j < columns.size(); j++) {
        columns.get(j).fill(values, into.x[j + 1], n);
      }
      for (int i = 0; i < n; i++) {
        into.outcome[i] = outcomeOfState[to[i]];
      }
      System.arraycopy(loan, 0, into.cluster, 0, n);
      if (weight != null) {
        System.arraycopy(weight, 0, into.weight, 0, n);
      }
    }

    Chunk keep(RowTest test) {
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

    private Chunk imputed(List<Input> inputs) {
      double[][] columns = raw.clone();
      for (int j = 0; j < inputs.size(); j++) {
        if (Double.isNaN(Kernels.sum(raw[j], size()))) {
          columns[j] = raw[j].clone();
          inputs.get(j).impute(columns[j]);
        }
      }
      return new Chunk(columns, to, loan, weight);
    }

    private static double[] pick(double[] values, int[] rows) {
      return Arrays.stream(rows).mapToDouble(i -> values[i]).toArray();
    }
  }

  /** A test of one row of a chunk. */
  @FunctionalInterface
  public interface RowTest extends Serializable {
    boolean test(Chunk chunk, int row);
  }

  /** A test of one value. */
  @FunctionalInterface
  public interface ValueTest extends DoublePredicate, Serializable {}

  private final Partitions<Chunks> partitions;
  private final int states;
  private final int inputs;

  /** Each of these costs a pass over the rows, and several steps of a fit want them. */
  private @Nullable RowTally tally;

  private final IdentityHashMap<DesignColumn, Moments> ofColumn = new IdentityHashMap<>();
  private final Map<Integer, Moments> ofInput = new HashMap<>();
  private final Map<Integer, Quantiles> quantiles = new HashMap<>();

  StateRows(Partitions<Chunks> partitions, int states, int inputs, @Nullable RowTally tally) {
    this.partitions = partitions;
    this.states = states;
    this.inputs = inputs;
    this.tally = tally;
  }

  /** Each partition's chunks, in order. */
  public Partitions<Iterable<Chunk>> chunks() {
    return partitions.map((chunks, site) -> chunks.each());
  }

  public long size() {
    return Arrays.stream(tally().outcomes()).sum();
  }

  /** Rows by their next state. */
  public long[] outcomes() {
    return tally().outcomes().clone();
  }

  private RowTally tally() {
    if (tally == null) {
      int count = states;
      tally = partitions.sum((chunks, site) -> chunks.tally(count), RowTally::merge);
    }
    return tally;
  }

  public StateRows where(RowTest keep) {
    return new StateRows(
        partitions.map((chunks, site) -> chunks.where(keep)), states, inputs, null);
  }

  /** As {@link #where}, for a few rows that will be read many times, until released. */
  public StateRows sample(RowTest keep) {
    return new StateRows(
        partitions.map((chunks, site) -> chunks.sample(keep)).cache(), states, inputs, null);
  }

  /** The rows in which every one of the inputs is known. */
  public StateRows complete(int[] needed) {
    return where(
        (chunk, row) -> {
          for (int input : needed) {
            if (Double.isNaN(chunk.raw()[input][row])) {
              return false;
            }
          }
          return true;
        });
  }

  /** These rows with their unknown values filled, ready to be read many times, until released. */
  public StateRows imputed(List<Input> trained) {
    List<Input> fills = List.copyOf(trained);
    return sameRows(
        partitions.map((chunks, site) -> chunks.changed(chunk -> chunk.imputed(fills))).cache());
  }

  /** As {@link #imputed}, with no copy kept, for rows that will be read only a few times. */
  public StateRows imputedOnRead(List<Input> trained) {
    List<Input> fills = List.copyOf(trained);
    return sameRows(partitions.map((chunks, site) -> chunks.viewed(chunk -> chunk.imputed(fills))));
  }

  public void release() {
    partitions.release();
  }

  /** Weights each row by an input. Rows of weight 0 are dropped. */
  public StateRows weightedBy(int input) {
    StateRows kept = where((chunk, row) -> chunk.raw()[input][row] > 0);
    double mean = kept.moments(input).mean();
    return kept.sameRows(
        kept.partitions.map(
            (chunks, site) -> chunks.weighted((chunk, row) -> chunk.raw()[input][row], mean)));
  }

  /** Yang's weights: 1 over the loan's number of rows here. */
  public StateRows weightedByLoan() {
    long[] loans =
        partitions.sum(
            (chunks, site) ->
                new long[] {Arrays.stream(chunks.rowsByLoan()).filter(rows -> rows > 0).count()},
            Kernels::add);
    double mean = (double) loans[0] / (double) size();
    return sameRows(partitions.map((chunks, site) -> chunks.weightedByLoan(mean)));
  }

  private StateRows sameRows(Partitions<Chunks> changed) {
    return new StateRows(changed, states, inputs, tally);
  }

  /** Of an input's known values. */
  public Moments moments(int input) {
    if (!ofInput.containsKey(input)) {
      int count = inputs;
      Moments[] all =
          partitions.sum(
              (chunks, site) -> {
                Moments[] moments = Moments.empty(count);
                for (Chunk chunk : chunks.each()) {
                  for (int j = 0; j < count; j++) {
                    moments[j].add(chunk.raw()[j], chunk.size());
                  }
                }
                return moments;
              },
              Moments::mergeEach);
      IntStream.range(0, count).forEach(j -> ofInput.put(j, all[j]));
    }
    return Objects.requireNonNull(ofInput.get(input));
  }

  /** Of those of an input's values that pass a test. */
  public Moments moments(int input, ValueTest test) {
    return partitions.sum(
        (chunks, site) -> {
          Moments moments = new Moments();
          for (Chunk chunk : chunks.each()) {
            double[] passed = Arrays.stream(chunk.raw()[input]).filter(test).toArray();
            moments.add(passed, passed.length);
          }
          return moments;
        },
        Moments::merge);
  }

  /** Of a {@link #design}'s columns, the constant first. */
  public Moments[] moments(List<DesignColumn> columns) {
    List<DesignColumn> unseen =
        columns.stream().filter(column -> !ofColumn.containsKey(column)).toList();
    if (!unseen.isEmpty()) {
      Moments[] found = Moments.ofColumns(design(unseen, new int[states]));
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

  public Quantiles quantiles(int input) {
    return quantiles.computeIfAbsent(input, this::sketch);
  }

  private Quantiles sketch(int input) {
    int stride = (int) (1 + (size() - 1) / KNOT_SAMPLE);
    long[] starts = RowTally.starts(tally().sizes());
    List<double[]> samples =
        partitions.sum(
            (chunks, site) -> chunks.spaced(input, starts[site.index()], stride), List::addAll);
    return new Quantiles(samples.stream().flatMapToDouble(Arrays::stream).sorted().toArray());
  }

  /** These rows as a regression; see {@link Chunk#load}. */
  public DesignMatrix design(List<DesignColumn> columns, int[] outcomeOfState) {
    List<DesignColumn> own = List.copyOf(columns);
    return new DesignMatrix(
        partitions.map((chunks, site) -> chunks.design(own, outcomeOfState)), size());
  }
}
