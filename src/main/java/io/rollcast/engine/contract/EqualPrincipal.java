package io.rollcast.engine.contract;

/** Each instalment repays the same principal, with the interest on top. */
public record EqualPrincipal(LoanContract base) implements Amendment {

  @Override
  public void amend(Amortisation plan) {
    plan.equalPrincipal = true;
  }
}
