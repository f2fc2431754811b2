package io.rollcast.engine.math.stats;

import org.apache.commons.math3.special.Beta;

/** Some events in some trials. */
public record Binomial(long events, long trials) {
  /** The normal quantile of a two-sided 95% interval. */
  public static final double Z_975 = 1.959963984540054;

  /** Wilson's 95% interval for the rate, which stays sound with few events or none. */
  public double[] interval() {
    double n = (double) trials;
    double rate = (double) events / n;
    double spread = Z_975 * Z_975 / n;
    double half = Z_975 * Math.sqrt(rate * (1 - rate) / n + spread / (4 * n));
    return new double[] {
      events == 0 ? 0 : (rate + spread / 2 - half) / (1 + spread),
      events == trials ? 1 : (rate + spread / 2 + half) / (1 + spread)
    };
  }

  /** The chance of this many events or more at a predicted rate. */
  public double atLeast(double rate) {
    return events == 0 ? 1 : beta(rate, (double) events, (double) (trials - events + 1));
  }

  /** The posterior chance, under Jeffreys' prior, that the true rate is below a predicted one. */
  public double jeffreys(double rate) {
    return beta(rate, (double) events + 0.5, (double) (trials - events) + 0.5);
  }

  /** Twice the smaller tail. */
  public double twoSided(double rate) {
    return Math.min(
        1, 2 * Math.min(atLeast(rate), new Binomial(trials - events, trials).atLeast(1 - rate)));
  }

  private static double beta(double x, double a, double b) {
    return x <= 0 ? 0 : x >= 1 ? 1 : Beta.regularizedBeta(x, a, b);
  }
}
