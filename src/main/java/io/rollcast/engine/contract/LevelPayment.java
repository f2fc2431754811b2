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
  public PaymentSchedule schedule(IntToDoubleFunction indexMove) {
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
  public double interest(int instalment) {
    return owedAfter(instalment - 1) * rate / 1200;
  }

  @Override
  public double price(double marketRate, int paid) {
    double left = Math.max(1, months - paid);
    return 100 * annuity(marketRate, left) / annuity(rate, left);
  }

  /** The present value of 1 a month: (1 - (1 + i)^-n) / i, for a monthly rate i = rate / 1200. */
  private static double annuity(double rate, double months) {
    double monthly = rate / 1200;
    return Math.abs(monthly) < 1e-14
        ? months
        : -Math.expm1(-months * Math.log1p(monthly)) / monthly;
  }
}
