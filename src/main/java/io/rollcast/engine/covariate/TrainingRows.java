package io.rollcast.engine.covariate;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads transitions and their covariates, by from-state, into memory and then into a spill. */
public final class TrainingRows {
  private static final int MAX_LEVELS = 100;

  /**
   * A block with its covariates worked out, but for categories whose levels are still being learnt.
   */
  public record Read(TransitionBlocks.Block block, double[][] raw, Moments[] moments) {}

  private final List<Input> inputs;
  private final long maxRows;
  private final @Nullable Spill spill;
  private final List<List<HeldChunk>> chunks = new ArrayList<>();
  private final List<Map<String, Integer>> levels = new ArrayList<>();
  private final List<Moments> moments = new ArrayList<>();
  private long rows;

  /**
   * Starts empty.
   *
   * @param inputs untrained ones, or another version's, which are then read as it reads them
   * @param memoryBytes the most that the rows may take
   * @param spill takes the rows past half of that, which leaves room for a filtered copy of the
   *     others
   */
  public TrainingRows(int states, List<Input> inputs, long memoryBytes, @Nullable Spill spill) {
    this.inputs = inputs;
    this.spill = spill;
    maxRows = memoryBytes / (spill == null ? 1 : 2) / ((long) Double.BYTES * (inputs.size() + 2));
    IntStream.range(0, states).forEach(state -> chunks.add(new ArrayList<>()));
    for (int j = 0; j < inputs.size(); j++) {
      levels.add(new LinkedHashMap<>());
      moments.add(new Moments());
    }
  }

  /** Any thread may do this, ahead of {@link #add}. */
  public Read read(TransitionBlocks.Block block) {
    double[][] raw = new double[inputs.size()][];
    Moments[] ofBlock = new Moments[raw.length];
    for (int j = 0; j < raw.length; j++) {
      raw[j] = inputs.get(j).raw(block.loans());
      ofBlock[j] = new Moments();
      ofBlock[j].add(raw[j], raw[j].length);
    }
    return new Read(block, raw, ofBlock);
  }

  public void add(Read read) {
    TransitionBlocks.Block block = read.block();
    rows += block.to().length;
    if (rows > maxRows && spill == null) {
      throw new Refusal(
          "too-large-for-memory",
          "Memory holds "
              + Words.count(maxRows, "transition")
              + " with "
              + Words.count(inputs.size(), "covariate")
              + ", and the dataset has more. Raise the heap with -Xmx, or train on a sample.");
    }
    for (int j = 0; j < inputs.size(); j++) {
      if (inputs.get(j).type() == Covariate.Type.CATEGORY && Double.isNaN(inputs.get(j).fill())) {
        code(inputs.get(j).covariate(), levels.get(j), block.loans(), read.raw()[j]);
        read.moments()[j].add(read.raw()[j], block.to().length);
      }
      moments.get(j).merge(read.moments()[j]);
    }
    StateRows.Chunk chunk = new StateRows.Chunk(read.raw(), block.to(), block.loan(), null);
    chunks
        .get(block.from())
        .add(
            rows > maxRows && spill != null
                ? HeldChunk.spilt(chunk, spill)
                : HeldChunk.inMemory(chunk));
  }

  public long size() {
    return rows;
  }

  public StateRows from(int state) {
    return new StateRows(chunks.get(state));
  }

  /** Of an input's known values, over all states. */
  public Moments moments(int input) {
    return moments.get(input);
  }

  /** Rows in which an input is unknown. */
  public long missing(int input) {
    return rows - moments(input).count();
  }

  /** The inputs, each untrained one with what these rows say should stand in for it. */
  public List<Input> inputs() {
    return IntStream.range(0, inputs.size()).mapToObj(this::trained).toList();
  }

  private Input trained(int index) {
    Input input = inputs.get(index);
    if (!Double.isNaN(input.fill())) {
      return input;
    }
    double fill =
        switch (input.type()) {
          case NUMBER -> moments(index).mean();
          case FLAG -> moments(index).mean() > 0.5 ? 1 : 0;
          case CATEGORY -> commonestLevel(index);
        };
    return new Input(
        input.name(),
        input.type(),
        input.attribute(),
        input.calibration(),
        fill,
        List.copyOf(levels.get(index).keySet()));
  }

  /** Keeps only the inputs at these indexes, in this order. */
  public TrainingRows select(int[] indexes) {
    TrainingRows selected =
        new TrainingRows(
            chunks.size(),
            Arrays.stream(indexes).mapToObj(inputs::get).toList(),
            Long.MAX_VALUE,
            null);
    selected.rows = rows;
    for (int j = 0; j < indexes.length; j++) {
      selected.levels.set(j, levels.get(indexes[j]));
      selected.moments.set(j, moments.get(indexes[j]));
    }
    for (int state = 0; state < chunks.size(); state++) {
      for (HeldChunk held : chunks.get(state)) {
        selected
            .chunks
            .get(state)
            .add(
                held.changed(
                    chunk ->
                        new StateRows.Chunk(
                            Arrays.stream(indexes)
                                .mapToObj(j -> chunk.raw()[j])
                                .toArray(double[][]::new),
                            chunk.to(),
                            chunk.loan(),
                            null)));
      }
    }
    return selected;
  }

  private int commonestLevel(int index) {
    long[] counts = new long[levels.get(index).size()];
    IntStream.range(0, chunks.size())
        .forEach(
            state ->
                from(state)
                    .values(index)
                    .filter(code -> code >= 0)
                    .forEach(code -> counts[(int) code]++));
    return IntStream.range(0, counts.length)
        .boxed()
        .max(Comparator.comparingLong(level -> counts[level]))
        .orElse(0);
  }

  private static void code(
      Covariate covariate, Map<String, Integer> known, LoanBlock block, double[] into) {
    for (int row = 0; row < into.length; row++) {
      String label = covariate.label().at(block, row);
      if (label != null) {
        known.putIfAbsent(label, known.size());
      }
      into[row] = label == null ? Double.NaN : Objects.requireNonNull(known.get(label));
    }
    if (known.size() > MAX_LEVELS) {
      throw new Refusal(
          "too-many-levels",
          Refusal.quote(covariate.name())
              + " has more than "
              + MAX_LEVELS
              + " different values, the limit for a category. Group its values, or leave it out.");
    }
  }
}
