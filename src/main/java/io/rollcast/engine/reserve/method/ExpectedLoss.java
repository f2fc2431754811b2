package io.rollcast.engine.reserve.method;

import io.rollcast.engine.model.TransitionModel;

/**
 * Default probability times exposure times severity, summed over a loan's contractual life and not
 * discounted (ASC 326-20-30-3). docs/reserves.md works a case by hand.
 */
public record ExpectedLoss(TransitionModel model, SeveritySpec severity) implements ReserveMethod {
  public ExpectedLoss {
    severity.requireSuits(model);
  }
}
