package io.rollcast.engine.loan;

import io.rollcast.engine.Words;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The loans that a fit left out as not {@link SimilarLoans similar}, by kind. Mergeable. */
public final class OtherHistory implements Serializable {
  private static final long serialVersionUID = 1L;

  /** In whole cents, which add up the same in any order. */
  private record Sum(long loans, double lastOwed, double lost) implements Serializable {
    Sum plus(Sum other) {
      return new Sum(loans + other.loans, lastOwed + other.lastOwed, lost + other.lost);
    }
  }

  private final Map<String, Sum> byKind = new TreeMap<>();

  /** {@code kind} stands before "loans". */
  public void add(String kind, LoanHistory loan) {
    double lastOwed = 0;
    double lost = 0;
    for (int i = 0; i < loan.size(); i++) {
      lastOwed = loan.number(Field.BALANCE, i) > 0 ? loan.number(Field.BALANCE, i) : lastOwed;
      lost += DerivedHistory.orElse(NetLoss.of(loan, i), 0);
    }
    byKind.merge(kind, new Sum(1, Math.rint(100 * lastOwed), Math.rint(100 * lost)), Sum::plus);
  }

  public void merge(OtherHistory next) {
    next.byKind.forEach((kind, sum) -> byKind.merge(kind, sum, Sum::plus));
  }

  public boolean isEmpty() {
    return byKind.isEmpty();
  }

  /** Such as "12 vehicle loans that last owed 180,000.00 and lost 144,000.00". */
  public String words() {
    return byKind.entrySet().stream()
        .map(
            each ->
                Words.count(each.getValue().loans, each.getKey() + " loan")
                    + " that last owed "
                    + Words.money(each.getValue().lastOwed / 100)
                    + (each.getValue().lost > 0
                        ? " and lost " + Words.money(each.getValue().lost / 100)
                        : ""))
        .collect(Collectors.joining("; "));
  }

  /** What some work, such as "The model", should say; nothing if no loan was left out. */
  public List<Warning> warnings(String work, SimilarLoans taken) {
    return isEmpty()
        ? List.of()
        : List.of(
            FitMessage.OTHER_HISTORY_LEFT_OUT.say(work, String.join(", ", taken.keys()), words()));
  }
}
