package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;

/** Who shares a loan's loss. */
public final class Collateral {
  private Collateral() {}

  /** The part of a loss that is the lender's own. */
  public static double unguaranteedShare(LoanMonth at) {
    return 1 - DerivedHistory.orElse(at.number(Field.GUARANTEED_SHARE), 0);
  }

  /** The most that mortgage insurance pays, as a fraction of the balance. */
  public static double insuredShare(LoanMonth at) {
    return DerivedHistory.orElse(at.number(Field.MORTGAGE_INSURANCE), 0) / 100;
  }
}
