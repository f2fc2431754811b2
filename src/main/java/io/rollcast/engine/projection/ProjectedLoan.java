package io.rollcast.engine.projection;

import io.rollcast.engine.projection.block.Flow;
import io.rollcast.engine.projection.block.LoanOutcome;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * One loan's projection, summed over the horizon. Money is expected, in currency units, and NaN
 * where the balance is unknown.
 *
 * @param state the opening one, as is the balance
 * @param probabilities of each state at the horizon, in the scheme's order
 */
public record ProjectedLoan(
    String loanId,
    String state,
    double balance,
    Map<String, String> segment,
    Map<String, Double> probabilities,
    double expectedMonthsOnBook,
    double defaultedBalance,
    double prepaidBalance,
    double scheduledPrincipal,
    double interest,
    double interestLostToPrepayment,
    List<Warning> raised) {
  public List<String> warnings() {
    return Warning.texts(raised);
  }

  static ProjectedLoan of(LoanOutcome loan, StateScheme scheme) {
    ToDoubleFunction<Flow> money =
        flow -> Double.isNaN(loan.balance()) ? Double.NaN : loan.flow(flow);
    return new ProjectedLoan(
        loan.holding().position().loan().history().loanId(),
        scheme.state(loan.holding().state()).name(),
        loan.balance(),
        loan.segment().values(),
        scheme.byName(state -> loan.probabilities()[state]),
        loan.monthsOnBook(),
        money.applyAsDouble(Flow.DEFAULTED),
        money.applyAsDouble(Flow.PREPAID),
        money.applyAsDouble(Flow.SCHEDULED_PRINCIPAL),
        money.applyAsDouble(Flow.INTEREST),
        money.applyAsDouble(Flow.INTEREST_LOST),
        loan.warnings());
  }
}
