package io.rollcast.engine.covariate;

import io.rollcast.engine.contract.PaymentSchedule;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import java.util.List;

/** Covariates that come from a loan's contract. */
final class ContractCovariates {
  private static final int LOOK_BACK = 12;

  static final List<Covariate> ALL =
      List.of(
          Covariate.numeric(
              "paymentShock",
              LoanCovariates.PERCENT,
              Covariate.Motion.MONTHLY,
              "The rise in the next instalment over that of 12 months before; 0 if there is none.",
              ContractCovariates::paymentShock),
          Covariate.category(
              "contract",
              Covariate.Motion.FIXED,
              "The kind of contract, such as level-payment or adjustable + interest-only.",
              (block, row) -> block.position(row).terms().kind()),
          Covariate.numeric(
              "lien",
              "rank",
              Covariate.Motion.FIXED,
              "The order of the claim on the property. Unless reported, 2 if a senior balance or"
                  + " the class shows one ahead, and else 1.",
              (block, row) -> lien(block.position(row))));

  private ContractCovariates() {}

  static double lien(LoanMonth at) {
    double stated = at.number(Field.LIEN);
    if (!Double.isNaN(stated)) {
      return stated;
    }
    LoanHistory history = at.loan().history();
    boolean junior =
        at.number(Field.SENIOR_BALANCE) > 0
            || at.isLineOfUnknownLien()
            || (LoanClass.stated(history, at.index()) == LoanClass.JUNIOR_LIEN
                && !history.hasEarlierRules(at.index()));
    return junior ? 2 : 1;
  }

  private static double paymentShock(LoanBlock block, int row) {
    double rise =
        instalment(block, row, block.monthsAhead())
            / instalment(block, row, block.monthsAhead() - LOOK_BACK);
    // Less than this is the rounding of a balance or a payment.
    return rise > 1.001 && Double.isFinite(rise) ? 100 * (rise - 1) : 0;
  }

  /**
   * In currency units. Before the first record it is that one's, and a balloon is no instalment.
   */
  private static double instalment(LoanBlock block, int row, int monthsAhead) {
    LoanMonth at = block.position(row);
    if (monthsAhead <= 0) {
      return at.loan()
          .instalment(Math.max(0, at.loan().history().indexUpTo(at.month() + monthsAhead)));
    }
    PaymentSchedule schedule = block.schedule(row);
    int next = Math.min(at.monthsBehind() + monthsAhead + 1, schedule.instalments() - 1);
    return next < 1 ? Double.NaN : at.loan().balance(at.index()) * schedule.payment(next);
  }
}
