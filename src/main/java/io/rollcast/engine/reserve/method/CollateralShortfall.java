package io.rollcast.engine.reserve.method;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.severity.Collateral;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures by {@link CollateralDependent}. Not public API.
 *
 * @param valueFactor scales each collateral's value; 1 but in a sensitivity
 */
public record CollateralShortfall(
    double costToSell, double valueFactor, boolean withAccruedInterest) implements LoanMeasure {

  @Override
  public String key() {
    return CollateralDependent.KEY;
  }

  @Override
  public @Nullable String obstacle(Exposure loan) {
    return Double.isNaN(loan.balance()) ? "has no known balance" : null;
  }

  @Override
  public ExpectedCashFlows.Measured measure(
      List<Exposure> loans, Outlook outlook, ExpectedCashFlows.Ledger ledger) {
    double[] allowances = loans.stream().mapToDouble(this::shortfall).toArray();
    for (int i = 0; i < allowances.length; i++) {
      ledger.post(i, 0, 0, 0, amortisedCost(loans.get(i)), allowances[i], 0);
    }
    return ExpectedCashFlows.Measured.withoutModel(loans, allowances, 0);
  }

  /** Below 0 by expected recoveries of what was charged off (ASC 326-20-30-1). */
  public double shortfall(Exposure loan) {
    double cost = amortisedCost(loan);
    double recoverable = Collateral.recoverable(loan.position(), loan.basis());
    if ((cost == 0 && recoverable == 0) || loan.basis().owed() == 0) {
      return 0;
    }
    double left =
        value(loan) * valueFactor * (1 - costToSell) - Collateral.seniorBalance(loan.position());
    double unpaid = cost - (left > 0 ? left : 0);
    return Math.max(0 - recoverable, unpaid)
        * (unpaid > 0 ? Collateral.unguaranteedShare(loan.position()) : 1);
  }

  /** Refuses a loan whose collateral has no known value. */
  private static double value(Exposure loan) {
    double value = Collateral.value(loan.position());
    if (!Double.isFinite(value)) {
      throw new Refusal(
          "no-collateral-value",
          "The loan "
              + Refusal.quote(loan.loanId())
              + " is in a collateral pool, and has no collateralValue or current LTV. Give one,"
              + " give the loan its own allowance, or add \"collateralValue\": {\"min\": 1} to the"
              + " pool's filter.");
    }
    return value;
  }

  @Override
  public List<Warning> cautions(Exposure loan) {
    LoanMonth at = loan.position();
    List<Warning> cautions = new ArrayList<>();
    if (!(at.number(Field.COLLATERAL_VALUE) > 0)) {
      cautions.add(LoanMessage.NO_COLLATERAL_VALUE.say());
    } else if (at.month() - at.number(Field.VALUATION_MONTH) > Collateral.FRESH_MONTHS) {
      cautions.add(LoanMessage.OLD_VALUATION.say());
    } else if (Double.isNaN(at.number(Field.VALUATION_MONTH))
        && !isNewValue(at)
        && shortfall(loan) >= 0) {
      cautions.add(
          at.loan().valueGivesOriginalLtv(at.index())
              ? LoanMessage.VALUATION_AT_ORIGINATION.say()
              : LoanMessage.UNDATED_VALUATION.say());
    }
    if (Double.isNaN(at.number(Field.VALUATION_MONTH)) && shortfall(loan) < 0) {
      cautions.add(LoanMessage.RECOVERY_ON_UNDATED_VALUE.say());
    }
    if (Double.isNaN(Collateral.seniorBalance(at))) {
      cautions.add(LoanMessage.JUNIOR_HAS_NO_COLLATERAL.say());
    }
    if (Collateral.insuredShare(at) > 0) {
      cautions.add(LoanMessage.INSURANCE_NOT_IN_COLLATERAL.say());
    }
    return cautions;
  }

  /** Whether the loan was made, or its tapes changed the value, within the last year. */
  private static boolean isNewValue(LoanMonth at) {
    LoanHistory history = at.loan().history();
    double value = at.number(Field.COLLATERAL_VALUE);
    for (int i = at.index() - 1;
        i >= 0 && at.month() - history.month(i) <= Collateral.FRESH_MONTHS;
        i--) {
      double earlier = history.number(Field.COLLATERAL_VALUE, i);
      if (earlier > 0 && earlier != value) {
        return true;
      }
    }
    return at.month() - at.loan().originationMonth(at.index()) <= Collateral.FRESH_MONTHS;
  }

  @Override
  public @Nullable LoanMeasure shifted(Shift shift) {
    return switch (shift.assumption()) {
      case COLLATERAL_VALUE ->
          new CollateralShortfall(costToSell, shift.size(), withAccruedInterest);
      case COST_TO_SELL ->
          new CollateralShortfall(
              Math.max(0, costToSell + shift.size()), valueFactor, withAccruedInterest);
      default -> null;
    };
  }
}
