package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;

/** What secures a loan, and who shares its loss. */
public final class Collateral {
  /** How long an appraisal stands for today's value. */
  public static final int FRESH_MONTHS = 12;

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

  /**
   * The most that a sale can be expected to recover of what was charged off, in currency units.
   * Only an appraisal of the last year is evidence against a charge-off. An undated one is taken as
   * today's, unless it gives the original LTV.
   */
  public static double recoverable(LoanMonth at, CostBasis basis) {
    double value = at.number(Field.COLLATERAL_VALUE);
    double valued = at.number(Field.VALUATION_MONTH);
    boolean old =
        Double.isNaN(valued)
            ? at.loan().valueGivesOriginalLtv(at.index())
            : at.month() - valued > FRESH_MONTHS;
    return value > 0 && !old && !at.loan().history().hasEarlierRules(at.index())
        ? basis.writeDowns().total()
        : 0;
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
