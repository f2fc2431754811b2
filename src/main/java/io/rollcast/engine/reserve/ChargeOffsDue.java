package io.rollcast.engine.reserve;

import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.reserve.method.CollateralShortfall;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.severity.Collateral;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.List;

/**
 * The shortfalls on home loans that a bank must by now have charged off, under the Uniform Retail
 * Credit Classification policy (65 FR 36903). Mergeable.
 */
final class ChargeOffsDue implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int DAYS = 180;

  private long loans;
  private double balance;
  private double shortfall;

  /** Only a collateral pool says what a sale costs, so any other's shortfall is the least one. */
  void add(Exposure loan, LoanMeasure measure) {
    LoanMonth at = loan.position();
    if (at.daysLate() < DAYS
        || !LoanClass.of(at.loan().history(), at.index()).onHome()
        || !Double.isFinite(Collateral.value(at) - Collateral.seniorBalance(at))) {
      return;
    }
    double costToSell = measure instanceof CollateralShortfall pool ? pool.costToSell() : 0;
    double due = new CollateralShortfall(costToSell, 1, false).shortfall(loan);
    if (due >= 0.005) {
      loans++;
      balance += loan.balance();
      shortfall += due;
    }
  }

  void merge(ChargeOffsDue next) {
    loans += next.loans;
    balance += next.balance;
    shortfall += next.shortfall;
  }

  List<Warning> warnings() {
    return loans == 0
        ? List.of()
        : List.of(
            ReserveMessage.CHARGE_OFF_DUE.say(
                Slot.loans(loans), Slot.balance(balance), Slot.exposure(shortfall)));
  }
}
