package io.rollcast.engine.book;

import io.rollcast.engine.covariate.LoanMonth;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Accounts for the loans on the book that a projection or reserve leaves out. */
public final class Exclusions implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int EXAMPLES = 5;

  private final Map<String, Exclusion> byReason = new TreeMap<>();

  /**
   * Counts one loan.
   *
   * @param reason completes "The loan ..."
   */
  public void add(String reason, LoanMonth last) {
    double balance = last.loan().balance(last.index());
    byReason.merge(
        reason,
        new Exclusion(
            "The loan " + reason + ".",
            1,
            Double.isNaN(balance) ? 0 : balance,
            List.of(last.loan().history().loanId())),
        Exclusions::sum);
  }

  /** Counts a loan that is on the book and cannot be projected; any other is passed over. */
  public void addUnlessLive(Placement placement) {
    if (placement instanceof Placement.Excluded excluded) {
      add(excluded.reason(), excluded.loan());
    } else if (placement instanceof Placement.InDefault defaulted) {
      add("is in default and not yet liquidated", defaulted.loan());
    } else if (placement instanceof Placement.PaidOff paid) {
      add("has been paid off", paid.loan());
    }
  }

  /** Adds those of the loans that follow. */
  public void merge(Exclusions next) {
    next.byReason.forEach((reason, more) -> byReason.merge(reason, more, Exclusions::sum));
  }

  private static Exclusion sum(Exclusion first, Exclusion next) {
    return new Exclusion(
        first.reason(),
        first.loans() + next.loans(),
        first.balance() + next.balance(),
        Stream.concat(first.exampleLoans().stream(), next.exampleLoans().stream())
            .limit(EXAMPLES)
            .toList());
  }

  public List<Exclusion> list() {
    return List.copyOf(byReason.values());
  }
}
