package io.rollcast.engine.reserve.method;

import io.rollcast.engine.contract.PaymentSchedule;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.projection.block.BlockBalances;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Measures by {@link RemainingLife}, once the loss rate is known. Not public API. */
public record RunOffLosses(
    double annualLossRate, double annualPrepayRate, boolean withAccruedInterest)
    implements LoanMeasure {

  @Override
  public String key() {
    return RemainingLife.KEY;
  }

  @Override
  public @Nullable String obstacle(Exposure loan) {
    if (Double.isNaN(loan.balance())) {
      return "has no known balance";
    }
    return BlockBalances.isKnown(loan.position())
        ? null
        : "lacks the rate or the remaining term that its lifetime needs";
  }

  /** No scenario moves it: an adjustable rate's index stays where it is. */
  @Override
  public ExpectedCashFlows.Measured measure(
      List<Exposure> loans, Outlook outlook, ExpectedCashFlows.Ledger ledger) {
    double staying = Math.pow(1 - annualPrepayRate, 1.0 / 12);
    double[] allowances = new double[loans.size()];
    for (int i = 0; i < allowances.length; i++) {
      double cost = amortisedCost(loans.get(i));
      PaymentSchedule schedule = loans.get(i).position().schedule(0, Outlook.FLAT);
      double left = cost;
      for (int month = 1; month <= schedule.instalments(); month++) {
        double opening = left * schedule.owedAfter(month - 1);
        double interest = left * schedule.interest(month);
        left *= staying;
        double loss = Math.min(annualLossRate / 12 * opening, cost - allowances[i]);
        allowances[i] += loss;
        ledger.post(
            i, month, opening - left * schedule.owedAfter(month), interest, loss, loss, month);
      }
    }
    return ExpectedCashFlows.Measured.withoutModel(loans, allowances, 1 - staying);
  }

  /** The weighted-average remaining maturity of one loan, in years. */
  public double remainingYears(Exposure loan) {
    double staying = Math.pow(1 - annualPrepayRate, 1.0 / 12);
    PaymentSchedule schedule = loan.position().schedule(0, Outlook.FLAT);
    double months = 0;
    for (int paid = schedule.instalments() - 1; paid >= 0; paid--) {
      months = months * staying + schedule.owedAfter(paid);
    }
    return months / 12;
  }

  @Override
  public List<Warning> cautions(Exposure loan) {
    return loan.inDefault() || loan.position().isNonPerforming()
        ? List.of(LoanMessage.TROUBLED_AT_AVERAGE_RATE.say())
        : List.of();
  }

  @Override
  public @Nullable LoanMeasure shifted(Shift shift) {
    return switch (shift.assumption()) {
      case LOSS_RATE ->
          new RunOffLosses(annualLossRate * shift.size(), annualPrepayRate, withAccruedInterest);
      case PREPAYMENT ->
          new RunOffLosses(
              annualLossRate, Math.min(1, annualPrepayRate * shift.size()), withAccruedInterest);
      default -> null;
    };
  }
}
