package io.rollcast.engine.contract;

/**
 * Level-payment arithmetic. Rates are annual, in percent; a US note charges a twelfth each month.
 */
public final class Amortisation {
  private Amortisation() {}

  /** The present value of 1 a month. */
  public static double annuity(double rate, double instalments) {
    double monthly = rate / 1200;
    return Math.abs(monthly) < 1e-14
        ? instalments
        : -Math.expm1(-instalments * Math.log1p(monthly)) / monthly;
  }

  /** The share of a balance, due in {@code instalments}, that is left after paying {@code paid}. */
  public static double shareLeft(double rate, double instalments, double paid) {
    return paid >= instalments ? 0 : annuity(rate, instalments - paid) / annuity(rate, instalments);
  }
}
