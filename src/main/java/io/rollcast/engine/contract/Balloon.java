package io.rollcast.engine.contract;

/**
 * Instalments are sized for a longer term than the loan has, and the rest is due with the last. No
 * renewal is assumed (ASC 326-20-30-6).
 *
 * @param amortisesOver the instalments that would repay it
 */
public record Balloon(LoanContract base, int amortisesOver) implements Amendment {

  @Override
  public void amend(Amortisation plan) {
    plan.amortisesOver = amortisesOver;
  }
}
