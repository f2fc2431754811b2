package io.rollcast.engine.model.logit;

import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.LogitLayout;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The moves seen out of one state, and the part that each plays in its logit.
 *
 * @param counts transitions by next state, after Yang's rule where it applies
 * @param ofState the regression's outcome for each real next state; 0 is the reference
 */
record Outcomes(long[] counts, int reference, int[] others, int[] ofState) {
  static Outcomes of(int from, long[] seen, LogitSpecification specification) {
    long[] counts = specification.adjacent() ? StateScheme.adjacent(from, seen) : seen;
    int commonest = from;
    for (int to = 0; to < counts.length; to++) {
      commonest = counts[to] > counts[commonest] ? to : commonest;
    }
    int reference = counts[from] >= Math.max(1, specification.minEvents()) ? from : commonest;
    int[] others =
        IntStream.range(0, counts.length).filter(to -> to != reference && counts[to] > 0).toArray();
    int[] ofState = new int[counts.length];
    Arrays.setAll(
        ofState,
        to ->
            Math.max(
                    -1,
                    Arrays.binarySearch(
                        others, specification.adjacent() ? StateScheme.adjacent(from, to) : to))
                + 1);
    return new Outcomes(counts, reference, others, ofState);
  }

  /** Every column for a move seen often enough, and an intercept for the rest. */
  LogitLayout layout(int columns, int minEvents) {
    return new LogitLayout(
        Arrays.stream(others).map(to -> counts[to] >= minEvents ? columns : 1).toArray());
  }

  /** The fit with intercepts alone. */
  double[] start(LogitLayout layout) {
    double[] start = new double[layout.parameters()];
    for (int k = 0; k < others.length; k++) {
      start[layout.offset(k)] = Math.log(counts[others[k]] / (double) counts[reference]);
    }
    return start;
  }
}
