package io.rollcast.engine.model;

import io.rollcast.engine.Words;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.Arrays;
import java.util.List;

/** Whole transition matrices from the rows that have data. */
public final class CountMatrix {
  /** Below this many transitions, a row's standard errors exceed 9 points at even odds. */
  public static final int THIN = 30;

  private CountMatrix() {}

  /** The warning for a state with fewer transitions than {@link #THIN}. */
  public static Warning thin(String state, long transitions) {
    return FitMessage.THIN_ROW.say(state, Words.count(transitions, "transition"));
  }

  public static List<EmptyState> emptyStates(StateScheme scheme, long[][] counts) {
    return EmptyState.find(scheme, from -> Multinomials.total(counts[from]) > 0, false);
  }

  /** Each row's shares, as the empirical family gives them. */
  public static double[][] of(StateScheme scheme, long[][] counts) {
    return filled(
        Arrays.stream(counts).map(Multinomials::shares).toArray(double[][]::new),
        emptyStates(scheme, counts));
  }

  /** A copy in which empty states borrow their rows, and any other row of zeros stays. */
  public static double[][] filled(double[][] matrix, List<EmptyState> emptyStates) {
    double[][] rows = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    emptyStates.forEach(empty -> empty.follow(rows));
    for (int from = 0; from < rows.length; from++) {
      rows[from][from] += Kernels.sum(rows[from], rows.length) == 0 ? 1 : 0;
    }
    return rows;
  }

  /** A row's shares without one period's counts; if it has no others, its loans stay. */
  public static double[] without(long[] counts, long[] own, int from) {
    long[] others = new long[counts.length];
    Arrays.setAll(others, to -> counts[to] - own[to]);
    others[from] += Multinomials.total(others) == 0 ? 1 : 0;
    return Multinomials.shares(others);
  }
}
