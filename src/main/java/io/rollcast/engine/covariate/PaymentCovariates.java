package io.rollcast.engine.covariate;

import static io.rollcast.engine.covariate.Covariate.Motion.BY_STATE;
import static io.rollcast.engine.covariate.Covariate.Motion.MONTHLY;

import io.rollcast.engine.loan.Field;
import java.util.List;

/** Covariates of how promptly a loan has lately been paid. */
public final class PaymentCovariates {
  static final Covariate TIMES_LATE =
      Covariate.numeric(
          Field.TIMES_LATE_12M.key(),
          "months",
          BY_STATE,
          "Of this month-end and the 11 before, those at which the loan was a month or more behind."
              + " Months with no record count as a typical loan's. Used only from states less than"
              + " 2 months behind.",
          PaymentCovariates::timesLate);
  private static final Covariate MONTHS_SINCE_LATE =
      Covariate.numeric(
          Field.MONTHS_SINCE_LATE.key(),
          "months",
          BY_STATE,
          "Since the loan was last known to be a month or more behind: 0 if it is now, and 12 at"
              + " most. Used only from states less than 2 months behind.",
          PaymentCovariates::monthsSinceLate);
  public static final Covariate DAYS_LATE =
      Covariate.numeric(
          "daysLateInMonth",
          "days",
          MONTHLY,
          "The days past due beyond whole months of 30. It is 0 where daysLateKnown is false.",
          (block, row) -> Math.max(0, daysInMonth(block, row)));
  public static final Covariate DAYS_KNOWN =
      Covariate.flag(
          "daysLateKnown",
          MONTHLY,
          "The record gives the days past due. False after a projection's first step.",
          (block, row) -> daysInMonth(block, row) < 0 ? 0 : 1);

  static final List<Covariate> ALL = List.of(TIMES_LATE, MONTHS_SINCE_LATE, DAYS_LATE, DAYS_KNOWN);

  private PaymentCovariates() {}

  /** Whether a covariate is one that a projection follows by {@link LateTier}. */
  public static boolean isTiered(String name) {
    return name.equals(TIMES_LATE.name()) || name.equals(MONTHS_SINCE_LATE.name());
  }

  public static boolean isTiered(Input input) {
    return !input.attribute() && isTiered(input.name());
  }

  /** Whether a projection knows an input in its first step alone. */
  public static boolean isOfFirstStep(Input input) {
    return !input.attribute()
        && (input.name().equals(DAYS_LATE.name()) || input.name().equals(DAYS_KNOWN.name()));
  }

  private static double timesLate(LoanBlock block, int row) {
    return block.tier() != LateTier.OWN
        ? block.tier().timesLate()
        : Math.max(
            Math.min(block.monthsBehind(row), 1),
            block.paymentHistory(row).timesLate(block.monthsAhead()));
  }

  private static double monthsSinceLate(LoanBlock block, int row) {
    if (block.tier() != LateTier.OWN) {
      return block.tier().monthsSinceLate();
    }
    return block.monthsBehind(row) > 0
        ? 0
        : Math.max(1, block.paymentHistory(row).monthsSinceLate(block.monthsAhead()));
  }

  /** -1 where unknown, or where the count of months says otherwise. */
  private static double daysInMonth(LoanBlock block, int row) {
    if (block.monthsAhead() > 0) {
      return -1;
    }
    LoanMonth at = block.position(row);
    double days = at.number(Field.DAYS_PAST_DUE) - 30 * at.monthsBehind();
    return days >= 0 && days < 30 ? days : -1;
  }
}
