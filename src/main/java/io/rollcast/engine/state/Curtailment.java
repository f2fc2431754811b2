package io.rollcast.engine.state;

import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import java.io.Serializable;

/**
 * How to tell that a loan has been partly prepaid (Wesseling, 2018).
 *
 * @param tolerance the share of the scheduled balance by which a loan may be ahead and not count
 * @param compound whether a month's rate is the twelfth root of the year's, as in the paper, or a
 *     twelfth of it, as in a US note
 */
public record Curtailment(double tolerance, boolean compound) implements Serializable {
  public static final double DEFAULT_TOLERANCE = 0.005;

  /** Freddie Mac rounds balances to the nearest thousand up to this age. */
  private static final int ROUNDED_UNTIL_AGE = 6;

  /**
   * The share of its scheduled balance by which each record is ahead; 0 within the tolerance. The
   * schedule starts at the first unmasked balance, and afresh at a modification.
   */
  double[] sharesAhead(LoanHistory history) {
    DerivedHistory loan = new DerivedHistory(history);
    double[] ahead = new double[history.size()];
    double scheduled = Double.NaN;
    int last = -1;
    for (int i = 0; i < ahead.length; i++) {
      double reported = history.number(Field.BALANCE, i);
      boolean masked =
          !(reported > 0) || (loan.age(i) <= ROUNDED_UNTIL_AGE && reported % 1000 == 0);
      if (last >= 0 && loan.modified(i) == 1 && loan.modified(last) != 1) {
        scheduled = Double.NaN;
      }
      if (Double.isNaN(scheduled)) {
        scheduled = masked ? Double.NaN : reported;
      } else {
        double rate = loan.rate(last);
        scheduled *=
            loan.shareLeft(
                last, i, compound ? 1200 * Math.expm1(Math.log1p(rate / 100) / 12) : rate);
        double share = 1 - loan.balance(i) / scheduled;
        ahead[i] = share > tolerance && loan.balance(i) > 0 ? share : 0;
      }
      last = i;
    }
    return ahead;
  }
}
