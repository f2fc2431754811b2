package io.rollcast.engine.reserve.method;

import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.severity.Exposure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives named loans the allowances that were decided for them, up to their cost. Not public API.
 *
 * @param byLoan in currency units, by id
 */
public record GivenAllowances(Map<String, Double> byLoan, boolean withAccruedInterest)
    implements LoanMeasure {
  public static final String KEY = "individual";

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public @Nullable String obstacle(Exposure loan) {
    return Double.isNaN(loan.balance()) ? "has no known balance" : null;
  }

  @Override
  public ExpectedCashFlows.Measured measure(
      List<Exposure> loans, Outlook outlook, ExpectedCashFlows.Ledger ledger) {
    double[] allowances = new double[loans.size()];
    for (int i = 0; i < allowances.length; i++) {
      double cost = amortisedCost(loans.get(i));
      allowances[i] = Math.min(cost, Objects.requireNonNull(byLoan.get(loans.get(i).loanId())));
      ledger.post(i, 0, 0, 0, cost, allowances[i], 0);
    }
    return ExpectedCashFlows.Measured.withoutModel(loans, allowances, 0);
  }
}
