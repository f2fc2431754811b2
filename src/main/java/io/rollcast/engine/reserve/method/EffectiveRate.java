package io.rollcast.engine.reserve.method;

import io.rollcast.engine.contract.LevelPayment;
import io.rollcast.engine.contract.PaymentSchedule;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.ContractTerms;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.projection.block.BlockBalances;
import io.rollcast.engine.severity.CostBasis;
import io.rollcast.engine.severity.Exposure;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a loan's cash is discounted at (ASC 326-20-30-4): the contract's own yield, month by month,
 * plus a spread for any premium or discount. Rates are a month's, as fractions.
 */
public final class EffectiveRate {
  private static final double LOWEST_SPREAD = -0.5;
  private static final double HIGHEST_SPREAD = 10;

  /** The contract's yields by months ahead, from 1; the last holds from then on. */
  private final double[] yields;

  private final double spread;

  private EffectiveRate(double[] yields, double spread) {
    this.yields = yields;
    this.spread = spread;
  }

  /** Whether {@link #of} has a spread to solve for. */
  static boolean isSolved(Exposure loan) {
    return Math.abs(loan.basis().price() - 1) > 1e-12
        && loan.basis().price() > 0
        && BlockBalances.isKnown(loan.position())
        && Double.isNaN(CostBasis.givenEffectiveRate(loan.position()));
  }

  /**
   * As the loan gives it, or else the rate at which its instalments are worth its cost before any
   * charge-off. That allows for prepayments, so that a premium is no credit loss (ASC
   * 326-20-30-4A).
   *
   * @param prepaying by months ahead, the share of the balance then left that is paid off
   */
  static EffectiveRate of(Exposure loan, Outlook outlook, double[] prepaying) {
    LoanMonth at = loan.position();
    double given = CostBasis.givenEffectiveRate(at) / 1200;
    double[] yields = {at.loan().rate(at.index()) / 1200};
    if (!BlockBalances.isKnown(at)) {
      return new EffectiveRate(new double[] {DerivedHistory.orElse(given, yields[0])}, 0);
    }
    int behind = loan.inDefault() ? at.monthsBehind() : loan.measuredAs().monthsBehind();
    PaymentSchedule schedule = at.schedule(behind, outlook);
    if (!(schedule instanceof LevelPayment)) {
      int last = schedule.instalments();
      yields =
          IntStream.rangeClosed(Math.min(behind + 1, last), last)
              .mapToDouble(k -> schedule.interest(k) / schedule.owedAfter(k - 1))
              .toArray();
    }
    if (!Double.isNaN(given)) {
      return ContractTerms.isAdjustable(at.loan().history(), at.index())
          ? new EffectiveRate(yields, given - yields[0])
          : new EffectiveRate(new double[] {given}, 0);
    }
    return new EffectiveRate(
        yields,
        isSolved(loan) ? solve(yields, cash(schedule, prepaying), loan.basis().price()) : 0);
  }

  /** The same with the index held still, and one share paid off in every month. */
  static EffectiveRate steady(Exposure loan, double prepaying) {
    double[] shares = new double[isSolved(loan) ? 12 * YearlyLosses.MAX_YEARS : 0];
    Arrays.fill(shares, prepaying);
    return of(loan, Outlook.FLAT, shares);
  }

  /** By months ahead, with no defaults. */
  private static double[] cash(PaymentSchedule schedule, double[] prepaying) {
    double[] cash = new double[schedule.instalments() + 1];
    double left = 1;
    for (int k = 1; k < cash.length; k++) {
      double leaving = k < prepaying.length ? prepaying[k] : 0;
      cash[k] = left * (schedule.payment(k) + leaving * schedule.owedAfter(k));
      left *= 1 - leaving;
    }
    return cash;
  }

  /** Worth falls as the spread rises, so bisection finds it; 60 halvings exhaust a double. */
  private static double solve(double[] yields, double[] cash, double price) {
    double low = LOWEST_SPREAD;
    double high = HIGHEST_SPREAD;
    for (int halving = 0; halving < 60; halving++) {
      double middle = (low + high) / 2;
      if (new EffectiveRate(yields, middle).presentValue(cash) > price) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }

  /** In percent a year, in the first month; NaN where unknown. */
  public double annual() {
    // Rounding undoes the division by 1200, so that a note rate comes back as it was given.
    return Math.rint(1200 * in(1) * 1e12) / 1e12;
  }

  /** What 1 is worth that comes so many months ahead. */
  public double discountFactor(int monthsAhead) {
    double factor = 1;
    for (int month = 1; month <= monthsAhead; month++) {
      factor /= 1 + in(month);
    }
    return factor;
  }

  /** Of amounts by months ahead, from 0. */
  double presentValue(double[] cash) {
    double worth = 0;
    for (int month = cash.length - 1; month > 0; month--) {
      worth = (worth + cash[month]) / (1 + in(month));
    }
    return worth + cash[0];
  }

  private double in(int month) {
    return yields[Math.min(month, yields.length) - 1] + spread;
  }
}
