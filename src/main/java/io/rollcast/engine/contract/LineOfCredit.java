package io.rollcast.engine.contract;

/**
 * The drawn part of a line: interest, or any larger stated payment, while it can be drawn on, and
 * level instalments after. Later draws are no part of it, since undrawn credit is reserved for
 * apart (ASC 326-20-30-11).
 */
public record LineOfCredit(LoanContract base, int drawInstalments) implements Amendment {

  @Override
  public void amend(Amortisation plan) {
    plan.drawFor = drawInstalments;
  }
}
