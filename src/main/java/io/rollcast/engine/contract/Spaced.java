package io.rollcast.engine.contract;

/**
 * Principal falls due only every so many months, counted back from maturity. Interest is taken as
 * it accrues, and a {@link StatedPayment} is an instalment's share of one month.
 */
public record Spaced(LoanContract base, int monthsApart) implements Amendment {

  @Override
  public void amend(Amortisation plan) {
    plan.monthsApart = monthsApart;
  }
}
