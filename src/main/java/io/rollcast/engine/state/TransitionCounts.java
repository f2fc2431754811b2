package io.rollcast.engine.state;

import io.rollcast.engine.loan.LoanHistory;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Observed transitions, by from-state and to-state. */
public final class TransitionCounts {
  private final StateScheme scheme;
  private final long[][] counts;

  public TransitionCounts(StateScheme scheme) {
    this.scheme = scheme;
    counts = new long[scheme.size()][scheme.size()];
  }

  /** Counts the loan's transitions that start in the chosen months. */
  public void add(LoanHistory loan, IntPredicate months) {
    StatePath path = new StatePath(loan, scheme);
    for (int i = 0; i < loan.size(); i++) {
      if (path.state(i) >= 0 && path.next(i) >= 0 && months.test(loan.month(i))) {
        counts[path.state(i)][path.next(i)]++;
      }
    }
  }

  public long[] row(int from) {
    return counts[from].clone();
  }

  public long total(int from) {
    return Arrays.stream(counts[from]).sum();
  }

  /** NaN for a live state that no loan was seen to be in. */
  public double probability(int from, int to) {
    if (scheme.state(from).absorbs()) {
      return from == to ? 1 : 0;
    }
    return counts[from][to] / (double) total(from);
  }

  /** The binomial standard error of {@link #probability}. */
  public double standardError(int from, int to) {
    double p = probability(from, to);
    return scheme.state(from).absorbs() ? 0 : Math.sqrt(p * (1 - p) / (double) total(from));
  }
}
