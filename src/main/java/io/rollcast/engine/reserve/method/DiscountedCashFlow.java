package io.rollcast.engine.reserve.method;

import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.severity.Exposure;
import java.util.Arrays;
import java.util.List;

/**
 * Amortised cost less the present value of expected principal, interest and recoveries, at the
 * loan's effective rate (ASC 326-20-30-4). docs/reserves.md works a case by hand.
 */
public record DiscountedCashFlow(TransitionModel model, SeveritySpec severity)
    implements ReserveMethod {
  public DiscountedCashFlow {
    severity.requireSuits(model);
  }

  /**
   * Opens each allowance at its loan's amortised cost, and takes off the present value of each
   * step's cash, in currency units. Cash t months ahead is worth (1 + r / 1200)^-t, for an
   * effective rate of r percent a year.
   */
  static ExpectedCashFlows.Ledger into(double[] allowances, List<Exposure> loans) {
    Arrays.setAll(allowances, loan -> loans.get(loan).amortisedCost());
    double[] logGrowth =
        loans.stream().mapToDouble(loan -> Math.log1p(loan.effectiveRate() / 1200)).toArray();
    return (loan, month, principal, interest, defaulted, loss, recoveryMonth) -> {
      double payments = principal + interest;
      double recovery = defaulted - loss;
      allowances[loan] -=
          payments * Math.exp(-month * logGrowth[loan])
              + recovery * Math.exp(-recoveryMonth * logGrowth[loan]);
    };
  }
}
