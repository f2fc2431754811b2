package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;

/** Who else has a claim on a loan's property, and who shares its loss. */
public final class Collateral {
  private Collateral() {}

  /**
   * What is owed on earlier liens, for each unit of this loan's balance: as reported, or else from
   * the combined LTV. 0 for a first lien, and NaN where unknown.
   */
  public static double seniorShare(LoanMonth at) {
    if (!at.isJuniorLien()) {
      return 0;
    }
    double balance = at.loan().balance(at.index());
    double combined = at.number(Field.CLTV);
    double senior =
        at.number(Field.SENIOR_BALANCE) > 0
            ? at.number(Field.SENIOR_BALANCE)
            : DerivedHistory.orElse(
                at.number(Field.ORIGINAL_BALANCE) * (combined / at.number(Field.ORIGINAL_LTV) - 1),
                balance * (combined / at.loan().currentLtv(at.index()) - 1));
    return senior > 0 && Double.isFinite(senior / balance) ? senior / balance : Double.NaN;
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
