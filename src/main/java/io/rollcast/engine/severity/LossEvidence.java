package io.rollcast.engine.severity;

import io.rollcast.engine.reference.UnlikeLenders;
import org.apache.commons.math3.special.Gamma;

/**
 * What a lender's resolved defaults say of its mean severity, beside what the reference expects.
 *
 * <p>A loss's variance is taken as a multiple of its mean (quasi-Poisson), since most lose nothing
 * and a few lose much. So one heavy loss, or a run of cures, is weak evidence. A gamma prior then
 * weighs each side by its precision. The prior is a mixture, for {@link UnlikeLenders}.
 *
 * @param mean their loss over their exposure
 * @param variance of one default's severity about that
 * @param count of equal defaults that would say as much: fewer, where exposures differ
 * @param withLoss the defaults that lost anything, which alone show how losses scatter
 */
public record LossEvidence(double mean, double variance, double count, long withLoss) {
  /** A gamma's shape. A lender that is like the reference strays from it by 0.35 times its LGD. */
  private static final double ALIKE = 8;

  /** Another's LGD is exponential, with a mean of this, or of the reference's if that is more. */
  private static final double UNLIKE_MEAN = 0.25;

  /** Variance over mean, if a sale loses 35% give or take 19, and other defaults lose nothing. */
  private static final double USUAL_DISPERSION = 0.45;

  /** The lender's own losses that the usual dispersion counts as. */
  private static final double USUAL_LOSSES = 1;

  /** Keeps the prior proper where the reference expects no loss at all. */
  private static final double LEAST_EXPECTED = 1e-4;

  /** Variance over mean: the usual one, moved towards the lender's own by each of its losses. */
  public static double dispersion(double mean, double variance, long withLoss) {
    double seen = mean > 0 ? (double) Math.max(0, withLoss - 1) : 0;
    return (USUAL_LOSSES * USUAL_DISPERSION + (seen > 0 ? seen * variance / mean : 0))
        / (USUAL_LOSSES + seen);
  }

  /** The share, from 0 to 1, of the gap from {@code expected} to the mean that is believed. */
  double weight(double expected) {
    double own = Math.max(0, mean);
    double reference = Math.max(LEAST_EXPECTED, expected);
    double trials = count / dispersion(mean, variance, withLoss);
    Prior alike = new Prior(ALIKE, ALIKE / reference);
    Prior unlike = new Prior(1, 1 / Math.max(UNLIKE_MEAN, reference));
    if (Math.abs(own - reference) < 1e-9) {
      return trials / (alike.rate + trials);
    }
    double chance =
        UnlikeLenders.chance(unlike.logEvidence(own, trials) - alike.logEvidence(own, trials));
    double believed = (1 - chance) * alike.mean(own, trials) + chance * unlike.mean(own, trials);
    return Math.max(0, Math.min(1, (believed - reference) / (own - reference)));
  }

  private record Prior(double shape, double rate) {
    double mean(double own, double trials) {
      return (shape + own * trials) / (rate + trials);
    }

    /** The log of the marginal likelihood, less what every prior shares. */
    double logEvidence(double own, double trials) {
      double after = shape + own * trials;
      return Gamma.logGamma(after)
          - Gamma.logGamma(shape)
          + shape * Math.log(rate)
          - after * Math.log(rate + trials);
    }
  }
}
