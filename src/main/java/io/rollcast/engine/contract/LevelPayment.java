package io.rollcast.engine.contract;

import java.util.function.IntToDoubleFunction;

/**
 * A fixed rate, and equal instalments that repay the balance exactly: an ordinary annuity.
 *
 * @param rate in percent a year
 * @param months the instalments to be paid; NaN where not known
 */
public record LevelPayment(double rate, double months) implements LoanContract, PaymentSchedule {

  @Override
  public PaymentSchedule schedule(IntToDoubleFunction indexRate) {
    return this;
  }

  @Override
  public int instalments() {
    return (int) months;
  }

  @Override
  public double rate(int instalment) {
    return rate;
  }

  @Override
  public double payment(int instalment) {
    return 1 / annuity(rate, months);
  }

  @Override
  public double owedAfter(int paid) {
    return paid >= months ? 0 : annuity(rate, months - paid) / annuity(rate, months);
  }

  @Override
  public double price(double marketRate) {
    return 100 * annuity(marketRate, months) / annuity(rate, months);
  }

  /** The present value of 1 a month: (1 - (1 + i)^-n) / i, for a monthly rate i = rate / 1200. */
  private static double annuity(double rate, double months) {
    double monthly = rate / 1200;
    return Math.abs(monthly) < 1e-14
        ? months
        : -Math.expm1(-months * Math.log1p(monthly)) / monthly;
  }
}
