package io.rollcast.engine.contract;

/** No principal falls due with the first so many instalments. */
public record InterestOnly(LoanContract base, int instalments) implements Amendment {

  @Override
  public void amend(Amortisation plan) {
    plan.interestOnlyFor = instalments;
  }
}
