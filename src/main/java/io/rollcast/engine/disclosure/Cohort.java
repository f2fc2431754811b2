package io.rollcast.engine.disclosure;

import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.reserve.ReserveResult;
import io.rollcast.engine.severity.LossBasis;
import java.util.List;

/** The loans that were on the book in one month, followed to a later one. Not public API. */
public final class Cohort {
  private final int start;
  private final int through;
  private final LossBasis basis;

  private double netChargeOffs;
  private double otherNetChargeOffs;
  private double balanceLeft;
  private long unknownLosses;

  public Cohort(int start, int through, LossBasis basis) {
    this.start = start;
    this.through = through;
    this.basis = basis;
  }

  /**
   * Takes any loan of the dataset, whether or not it is in the cohort.
   *
   * @param covered false if the run left it out of scope
   */
  public void add(LoanHistory loan, boolean covered) {
    int found = recordOnBook(loan, start);
    int first = covered && isInvestment(loan, found) ? found : -1;
    // A core system may give a closed loan's id to a new one.
    int end = first + 1;
    while (first >= 0 && end < loan.size() && !loan.isNewLoan(end)) {
      end++;
    }
    for (WriteOff each : WriteOff.of(loan, basis, start, through)) {
      if (!each.ofInvestment()) {
        continue;
      }
      if (each.index() < end) {
        netChargeOffs += each.net();
      } else {
        otherNetChargeOffs += each.net();
      }
      unknownLosses += each.unknown() ? 1 : 0;
    }
    int last = recordOnBook(loan, through);
    if (isInvestment(loan, last) && last < end) {
      balanceLeft += DerivedHistory.orElse(new DerivedHistory(loan.owned()).balance(last), 0);
    }
  }

  private static boolean isInvestment(LoanHistory loan, int index) {
    return index >= 0 && Holding.of(loan, index) == Holding.INVESTMENT;
  }

  /** The latest record by a month, of a loan that is on the book then; else -1. */
  static int recordOnBook(LoanHistory loan, int month) {
    int index = loan.indexUpTo(month);
    boolean onBook =
        index >= 0 && (loan.month(index) == month ? loan.isOnBook(index) : loan.exitBy(index) < 0);
    return onBook ? index : -1;
  }

  /**
   * The part of a pool's expected losses that should have been settled by the later month. A year's
   * defaults are spread evenly over it, and each is settled a lag after it. Year 0's are due at
   * once.
   */
  public double expected(List<ReserveResult.FutureLoss> byYear, int lagMonths) {
    double years = Math.max(0, through - start - lagMonths) / 12.0;
    return byYear.stream()
        .mapToDouble(each -> each.loss() * Math.min(1, Math.max(0, years - (each.year() - 1))))
        .sum();
  }

  public double netChargeOffs() {
    return netChargeOffs;
  }

  /** On the loans outside the cohort, in the same months. */
  public double otherNetChargeOffs() {
    return otherNetChargeOffs;
  }

  public double balanceLeft() {
    return balanceLeft;
  }

  /** Disposals in those months whose loss is not known. */
  public long unknownLosses() {
    return unknownLosses;
  }
}
