package io.rollcast.engine.covariate.design;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.RegionalCoverage;
import io.rollcast.engine.math.regression.Moments;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What training rows say of themselves as a whole. Mergeable.
 *
 * @param byState by from-state
 * @param loans by partition, those with any transition
 * @param moments by input, of its known values; a category's has only a count
 * @param levels by input, the rows of each level; empty unless they are being learnt
 */
record RowSummary(
    List<Input> inputs,
    List<RowTally> byState,
    List<Long> loans,
    Moments[] moments,
    List<SortedMap<String, Long>> levels,
    RegionalCoverage coverage)
    implements Serializable {
  private static final int MAX_LEVELS = 100;

  static RowSummary of(RowReader.Rows rows, List<Input> inputs) {
    RowSummary summary =
        new RowSummary(
            inputs,
            rows.byState().stream().map(chunks -> chunks.tally(rows.byState().size())).toList(),
            new ArrayList<>(List.of(rows.loans())),
            Moments.empty(inputs.size()),
            IntStream.range(0, inputs.size()).mapToObj(j -> levels(rows, j)).toList(),
            new RegionalCoverage(Input.seriesOf(inputs)));
    Moments.mergeEach(summary.moments, rows.moments());
    summary.coverage.merge(rows.coverage());
    return summary;
  }

  private static SortedMap<String, Long> levels(RowReader.Rows rows, int input) {
    List<String> labels = rows.levels().get(input);
    long[] counts = new long[labels.size()];
    for (Chunks chunks : labels.isEmpty() ? List.<Chunks>of() : rows.byState()) {
      for (StateRows.Chunk chunk : chunks.each()) {
        Arrays.stream(chunk.raw()[input])
            .filter(code -> code >= 0)
            .forEach(code -> counts[(int) code]++);
      }
    }
    SortedMap<String, Long> levels = new TreeMap<>();
    IntStream.range(0, counts.length).forEach(code -> levels.put(labels.get(code), counts[code]));
    return levels;
  }

  void merge(RowSummary next) {
    for (int state = 0; state < byState.size(); state++) {
      byState.get(state).merge(next.byState.get(state));
    }
    loans.addAll(next.loans);
    Moments.mergeEach(moments, next.moments);
    for (int j = 0; j < inputs.size(); j++) {
      SortedMap<String, Long> known = levels.get(j);
      next.levels.get(j).forEach((label, rows) -> known.merge(label, rows, Long::sum));
      checkLevels(inputs.get(j).name(), known.size());
    }
    coverage.merge(next.coverage);
  }

  long rows() {
    return byState.stream().flatMapToLong(tally -> Arrays.stream(tally.outcomes())).sum();
  }

  /** An input with what these rows say should stand in for it. Levels are in alphabetical order. */
  Input trained(int index) {
    Input input = inputs.get(index);
    if (!Double.isNaN(input.fill())) {
      return input;
    }
    List<Long> counts = List.copyOf(levels.get(index).values());
    double fill =
        switch (input.type()) {
          case NUMBER -> moments[index].mean();
          case FLAG -> isMostlyTrue(moments[index]) ? 1 : 0;
          case CATEGORY -> counts.isEmpty() ? 0 : counts.indexOf(Collections.max(counts));
        };
    return new Input(
        input.name(),
        input.type(),
        input.attribute(),
        input.calibration(),
        fill,
        List.copyOf(levels.get(index).keySet()));
  }

  /** By whole counts, so that rounding in the mean cannot decide a tie. */
  private static boolean isMostlyTrue(Moments flag) {
    return 2 * Math.round(flag.mean() * (double) flag.count()) > flag.count();
  }

  static void checkLevels(String covariate, int levels) {
    if (levels > MAX_LEVELS) {
      throw new Refusal(
          "too-many-levels",
          Refusal.quote(covariate)
              + " has more than "
              + MAX_LEVELS
              + " different values, the limit for a category. Group its values, or leave it out.");
    }
  }
}
