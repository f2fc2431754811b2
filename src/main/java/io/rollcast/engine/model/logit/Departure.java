package io.rollcast.engine.model.logit;

import io.rollcast.engine.reference.UnlikeLenders;

/**
 * The evidence that a lender departs from the reference in one direction, towards default or away
 * from it, by more than {@link LenderSpread} allows. It adds up over equations: no one late state
 * may see enough loans to show that they seldom cure, where all together do.
 *
 * @param score the slope of the data's marginal log-likelihood, in a shift of the prior's levels
 * @param information minus its curvature
 */
record Departure(double score, double information) {
  static final Departure NONE = new Departure(0, 0);

  /** The variance of that shift among {@link UnlikeLenders}, in log-odds. A judgement. */
  private static final double VARIANCE = 1;

  Departure plus(Departure other) {
    return new Departure(score + other.score, information + other.information);
  }

  /** The shift to expect: added to the log-odds of worsening, and taken from those of improving. */
  double expected() {
    double shrinking = 1 + VARIANCE * information;
    double ifUnlike = VARIANCE * score / shrinking;
    return UnlikeLenders.chance((score * ifUnlike - Math.log(shrinking)) / 2) * ifUnlike;
  }
}
