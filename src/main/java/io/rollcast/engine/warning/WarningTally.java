package io.rollcast.engine.warning;

import java.io.Serializable;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The loans that each warning touches, and that each kind does however many it has. Mergeable. */
public final class WarningTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final class Count implements Serializable {
    private static final long serialVersionUID = 1L;

    long loans;
    double balance;
    boolean saysBalance;
  }

  private final Map<Warning, Count> byWarning = new LinkedHashMap<>();
  private final Map<Kind, Touched> byKind = new EnumMap<>(Kind.class);

  /**
   * Counts one loan.
   *
   * @param balance NaN where unknown
   * @param withBalance those of the warnings that say what their loans owe
   */
  public void add(Collection<Warning> warnings, double balance, Set<Warning> withBalance) {
    if (warnings.isEmpty()) {
      return;
    }
    Touched loan = new Touched(1, Double.isNaN(balance) ? 0 : balance);
    Set<Kind> counted = EnumSet.noneOf(Kind.class);
    for (Warning warning : warnings) {
      Count count = countOf(warning);
      count.loans++;
      if (withBalance.contains(warning)) {
        count.balance += loan.balance();
        count.saysBalance = true;
      }
      if (counted.add(warning.kind())) {
        byKind.merge(warning.kind(), loan, Touched::plus);
      }
    }
  }

  /** Counts a loan for one warning, and measures nothing for its kind. */
  public void count(Warning warning) {
    countOf(warning).loans++;
  }

  public void merge(WarningTally next) {
    next.byWarning.forEach(
        (warning, more) -> {
          Count count = countOf(warning);
          count.loans += more.loans;
          count.balance += more.balance;
          count.saysBalance |= more.saysBalance;
        });
    next.byKind.forEach((kind, touched) -> byKind.merge(kind, touched, Touched::plus));
  }

  /** Each once, in the order met. */
  public List<Warning> distinct() {
    return List.copyOf(byWarning.keySet());
  }

  /** The same, each with its loans. */
  public List<Warning> counted() {
    return byWarning.entrySet().stream()
        .map(
            each ->
                each.getValue().saysBalance
                    ? each.getKey().ofLoans(each.getValue().loans, each.getValue().balance)
                    : each.getKey().ofLoans(each.getValue().loans))
        .toList();
  }

  public Map<Kind, Touched> byKind() {
    return Map.copyOf(byKind);
  }

  private Count countOf(Warning warning) {
    return byWarning.computeIfAbsent(warning, absent -> new Count());
  }
}
