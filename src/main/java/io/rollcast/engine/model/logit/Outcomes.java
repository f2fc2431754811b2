package io.rollcast.engine.model.logit;

import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The moves out of one state, and the part that each plays in its logit.
 *
 * @param counts transitions by next state, after Yang's rule where it applies
 * @param full for each of {@code others}, whether it has every term or an intercept only
 * @param ofState the regression's outcome for each real next state; 0 is the reference
 */
record Outcomes(long[] counts, int reference, int[] others, boolean[] full, int[] ofState) {
  /**
   * Sorts the moves.
   *
   * @param prior an equation whose reference, moves and terms are kept
   */
  static Outcomes of(int from, long[] seen, LogitSettings specification, @Nullable Equation prior) {
    long[] counts = specification.adjacent() ? StateScheme.adjacent(from, seen) : seen;
    int commonest = from;
    for (int to = 0; to < counts.length; to++) {
      commonest = counts[to] > counts[commonest] ? to : commonest;
    }
    int reference =
        prior != null
            ? prior.reference()
            : counts[from] >= Math.max(1, specification.regression().minEvents())
                ? from
                : commonest;
    IntUnaryOperator inPrior = to -> prior == null ? -1 : Arrays.binarySearch(prior.others(), to);
    int[] others =
        IntStream.range(0, counts.length)
            .filter(to -> to != reference && (counts[to] > 0 || inPrior.applyAsInt(to) >= 0))
            .toArray();
    boolean[] full = new boolean[others.length];
    for (int k = 0; k < others.length; k++) {
      int there = inPrior.applyAsInt(others[k]);
      full[k] =
          prior == null
              ? counts[others[k]] >= specification.regression().minEvents()
              : there >= 0 && prior.layout().widths()[there] > 1;
    }
    int[] ofState = new int[counts.length];
    Arrays.setAll(
        ofState,
        to ->
            Math.max(
                    -1,
                    Arrays.binarySearch(
                        others, specification.adjacent() ? StateScheme.adjacent(from, to) : to))
                + 1);
    return new Outcomes(counts, reference, others, full, ofState);
  }

  /** The moves that have every term. */
  IntStream modelled() {
    return IntStream.range(0, others.length).filter(k -> full[k]).map(k -> others[k]);
  }

  LogitLayout layout(List<DesignColumn> columns) {
    return new LogitLayout(
        IntStream.range(0, others.length).map(k -> full[k] ? columns.size() + 1 : 1).toArray());
  }

  /** The fit with intercepts alone. */
  double[] start(LogitLayout layout) {
    double[] start = new double[layout.parameters()];
    for (int k = 0; k < others.length; k++) {
      start[layout.offset(k)] = Math.log((double) counts[others[k]] / (double) counts[reference]);
    }
    return start;
  }
}
