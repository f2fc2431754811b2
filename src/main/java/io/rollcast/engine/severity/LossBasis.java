package io.rollcast.engine.severity;

import java.util.Locale;

/**
 * The two ways of counting a default's loss. Stored severity models hold their coefficients in this
 * order, so no constant is ever added or moved.
 */
public enum LossBasis {
  /** Default probability times exposure times severity, summed and not discounted. */
  EXPECTED_LOSS,
  /** Amortised cost less the present value of expected principal, interest and recoveries. */
  DISCOUNTED_CASH_FLOW;

  /** The method's name in requests. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
