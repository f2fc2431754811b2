package io.rollcast.engine.model.hazard;

/**
 * How the causes' hazards h, with their sum H, become one period's probabilities. Under either link
 * a stay has the log-probability f(H), and an exit by cause k has log h_k + f(H), for an f that
 * depends only on whether the loan exits.
 */
public enum Link {
  /** Each h is the odds of a cause against staying. */
  LOGIT,
  /**
   * Han and Hausman (1990): the loan stays with exp(-H), and the causes share the rest in
   * proportion to h.
   */
  GROUPED;

  /** Below this H the closed forms lose their digits, and series take over. */
  private static final double SMALL = 1e-3;

  /**
   * No score makes an exit more certain than this leaves it. Without a bound, exp(-H) rules out a
   * stay for any loan a little way outside the training range.
   */
  static final double LEAST_STAY = 1e-4;

  /** H as scores use it: at most that which leaves {@link #LEAST_STAY}. */
  double bounded(double total) {
    return Math.min(total, this == LOGIT ? 1 / LEAST_STAY - 1 : MOST_GROUPED);
  }

  private static final double MOST_GROUPED = -Math.log(LEAST_STAY);

  public double stay(double total) {
    return this == LOGIT ? 1 / (1 + total) : Math.exp(-total);
  }

  /** The probability of leaving by a cause, over its hazard. */
  public double exit(double total) {
    if (this == LOGIT) {
      return 1 / (1 + total);
    }
    return total < SMALL
        ? 1 - total / 2 * (1 - total / 3 * (1 - total / 4 * (1 - total / 5)))
        : (1 - Math.exp(-total)) / total;
  }

  /** f(H). */
  public double log(double total, boolean exits) {
    return this == GROUPED && !exits ? -total : Math.log(exit(total));
  }

  /** The first derivative of f. */
  public double slope(double total, boolean exits) {
    if (this == LOGIT || !exits) {
      return this == LOGIT ? -1 / (1 + total) : -1;
    }
    return total < SMALL ? total / 12 - 0.5 : 1 / Math.expm1(total) - 1 / total;
  }

  /** The second. */
  public double curvature(double total, boolean exits) {
    if (this == LOGIT || !exits) {
      return this == LOGIT ? 1 / ((1 + total) * (1 + total)) : 0;
    }
    return total < SMALL
        ? 1.0 / 12 - total * total / 240
        : 1 / (total * total) + 1 / (Math.expm1(total) * Math.expm1(-total));
  }
}
