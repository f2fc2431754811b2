package io.rollcast.engine.contract;

/**
 * An instalment that the note fixes. It is paid until nothing is owed, the loan matures, or the
 * payment is recast.
 *
 * @param payment principal and interest, per unit of opening balance
 */
public record StatedPayment(LoanContract base, double payment) implements Amendment {

  @Override
  public void amend(Amortisation plan) {
    plan.statedPayment = payment;
  }
}
