package io.rollcast.engine.survival;

import io.rollcast.engine.state.StateScheme;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** For each period of loan age, the loans at risk by what became of them. */
public final class LifeTable {
  private final int states;
  private final int live;
  private final TreeMap<Integer, long[]> periods = new TreeMap<>();
  private long loans;

  LifeTable(StateScheme scheme) {
    states = scheme.size();
    live = scheme.live()[0];
  }

  void addLoan() {
    loans++;
  }

  void add(int period, int to) {
    periods.computeIfAbsent(period, absent -> new long[states])[to]++;
  }

  public long loans() {
    return loans;
  }

  /** Those with a loan at risk, in order. */
  Set<Integer> periods() {
    return periods.keySet();
  }

  long atRisk(int period) {
    return count(period, to -> true);
  }

  /** Exits by any cause for which {@code counts} holds. */
  long exits(int period, IntPredicate counts) {
    return count(period, to -> to != live && counts.test(to));
  }

  private long count(int period, IntPredicate counts) {
    long[] row = periods.get(period);
    long count = 0;
    for (int to = 0; row != null && to < states; to++) {
      count += counts.test(to) ? row[to] : 0;
    }
    return count;
  }
}
