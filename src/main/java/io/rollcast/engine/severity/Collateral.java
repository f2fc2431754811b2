package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;

/** What secures a loan, and who shares its loss. */
public final class Collateral {
  private Collateral() {}

  /**
   * In currency units: as appraised, or else as the current LTV implies. Not finite where unknown.
   */
  public static double value(LoanMonth at) {
    double appraised = at.number(Field.COLLATERAL_VALUE);
    return appraised > 0
        ? appraised
        : 100 * at.loan().balance(at.index()) / at.loan().currentLtv(at.index());
  }

  /** What is owed on the liens ahead of the loan, in currency units; NaN where unknown. */
  public static double seniorBalance(LoanMonth at) {
    double given = at.number(Field.SENIOR_BALANCE);
    return given > 0 ? given : at.seniorShare() * at.loan().balance(at.index());
  }

  /** The part of a loss that is the lender's own. */
  public static double unguaranteedShare(LoanMonth at) {
    return 1 - DerivedHistory.orElse(at.number(Field.GUARANTEED_SHARE), 0);
  }

  /** The most that mortgage insurance pays, as a fraction of the balance. */
  public static double insuredShare(LoanMonth at) {
    return DerivedHistory.orElse(at.number(Field.MORTGAGE_INSURANCE), 0) / 100;
  }
}
