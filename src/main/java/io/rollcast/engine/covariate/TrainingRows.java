package io.rollcast.engine.covariate;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Reads transitions and their covariates into memory, by from-state. */
public final class TrainingRows {
  private static final int MAX_LEVELS = 100;

  private final List<Covariate> covariates;
  private final long maxRows;
  private final List<List<StateRows.Chunk>> chunks = new ArrayList<>();
  private final List<Map<String, Integer>> levels = new ArrayList<>();
  private long rows;

  /**
   * Starts empty.
   *
   * @param memoryBytes the most that the rows may take
   */
  public TrainingRows(StateScheme scheme, List<Covariate> covariates, long memoryBytes) {
    this.covariates = covariates;
    maxRows = memoryBytes / ((long) Double.BYTES * (covariates.size() + 2));
    scheme.states().forEach(state -> chunks.add(new ArrayList<>()));
    covariates.forEach(covariate -> levels.add(new LinkedHashMap<>()));
  }

  /** A block's numeric covariates; any thread may work these out, ahead of {@link #add}. */
  public double[][] numbers(LoanBlock block) {
    double[][] raw = new double[covariates.size()][];
    Arrays.setAll(
        raw,
        j ->
            covariates.get(j).type() == Covariate.Type.CATEGORY
                ? new double[block.size()]
                : block.values(covariates.get(j)));
    return raw;
  }

  public void add(TransitionBlocks.Block block, double[][] numbers) {
    rows += block.to().length;
    if (rows > maxRows) {
      throw new Refusal(
          "too-large-for-memory",
          "Memory holds "
              + Words.count(maxRows, "transition")
              + " with "
              + Words.count(covariates.size(), "covariate")
              + ", and the dataset has more. Raise the heap with -Xmx, or use fewer covariates.");
    }
    for (int j = 0; j < numbers.length; j++) {
      if (covariates.get(j).type() == Covariate.Type.CATEGORY) {
        code(covariates.get(j), levels.get(j), block.loans(), numbers[j]);
      }
    }
    chunks.get(block.from()).add(new StateRows.Chunk(numbers, block.to(), block.loan()));
  }

  public long size() {
    return rows;
  }

  public StateRows from(int state) {
    return new StateRows(chunks.get(state));
  }

  /** Rows in which a covariate is unknown. */
  public long missing(int covariate) {
    return rows - moments(covariate).count();
  }

  /** A covariate with what these rows say should stand in for it. */
  public Input input(int index) {
    Covariate covariate = covariates.get(index);
    double fill =
        switch (covariate.type()) {
          case NUMBER -> moments(index).mean();
          case FLAG -> moments(index).mean() > 0.5 ? 1 : 0;
          case CATEGORY -> commonestLevel(index);
        };
    return new Input(
        covariate.name(),
        covariate.type(),
        covariate.isAttribute(),
        fill,
        List.copyOf(levels.get(index).keySet()));
  }

  /** Keeps only the covariates at these indexes, in this order. */
  public TrainingRows select(StateScheme scheme, int[] indexes) {
    TrainingRows selected =
        new TrainingRows(
            scheme, Arrays.stream(indexes).mapToObj(covariates::get).toList(), Long.MAX_VALUE);
    selected.rows = rows;
    for (int j = 0; j < indexes.length; j++) {
      selected.levels.set(j, levels.get(indexes[j]));
    }
    for (int state = 0; state < chunks.size(); state++) {
      for (StateRows.Chunk chunk : chunks.get(state)) {
        double[][] raw =
            Arrays.stream(indexes).mapToObj(j -> chunk.raw()[j]).toArray(double[][]::new);
        selected.chunks.get(state).add(new StateRows.Chunk(raw, chunk.to(), chunk.loan()));
      }
    }
    return selected;
  }

  public List<Covariate> covariates() {
    return covariates;
  }

  private StateRows all() {
    return new StateRows(chunks.stream().flatMap(List::stream).toList());
  }

  private Moments moments(int covariate) {
    return all().moments(covariate);
  }

  private int commonestLevel(int index) {
    long[] counts = new long[levels.get(index).size()];
    for (StateRows.Chunk chunk : all().chunks()) {
      Arrays.stream(chunk.raw()[index])
          .filter(code -> code >= 0)
          .forEach(code -> counts[(int) code]++);
    }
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
