package io.rollcast.engine.reserve.method;

import io.rollcast.engine.model.TransitionModel;

/**
 * Amortised cost less the present value of expected principal, interest and recoveries, at the
 * loan's effective rate (ASC 326-20-30-4). docs/reserves.md works a case by hand.
 */
public record DiscountedCashFlow(TransitionModel model, SeveritySpec severity)
    implements ReserveMethod {
  public DiscountedCashFlow {
    severity.requireSuits(model);
  }
}
