package io.rollcast.engine.contract;

/**
 * Principal that bears no interest, and is due when the loan ends.
 *
 * @param share of the opening balance
 */
public record DeferredPrincipal(LoanContract base, double share) implements Amendment {

  @Override
  public void amend(Amortisation plan) {
    plan.deferred = share;
  }
}
