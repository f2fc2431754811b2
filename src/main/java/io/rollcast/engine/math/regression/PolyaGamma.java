package io.rollcast.engine.math.regression;

import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.special.Erf;

/**
 * Exact draws from PG(1, z), by the alternating-series sampler of Polson, Scott and Windle (2013).
 */
final class PolyaGamma {
  /** Where the proposal changes from an inverse Gaussian to an exponential. */
  private static final double SPLIT = 0.64;

  private PolyaGamma() {}

  static double draw(double tilt, RandomGenerator random) {
    double z = Math.min(Math.abs(tilt), 1000) / 2;
    double rate = Math.PI * Math.PI / 8 + z * z / 2;
    double right = Math.PI / (2 * rate) * Math.exp(-rate * SPLIT);
    double left =
        Math.exp(-z) * Erf.erfc((1 - SPLIT * z) / Math.sqrt(2 * SPLIT))
            + Math.exp(z) * Erf.erfc((1 + SPLIT * z) / Math.sqrt(2 * SPLIT));
    while (true) {
      double x =
          random.nextDouble() * (left + right) < right
              ? SPLIT + exponential(random) / rate
              : truncatedInverseGaussian(z, random);
      double bound = term(0, x);
      double height = random.nextDouble() * bound;
      for (int n = 1; ; n += 2) {
        bound -= term(n, x);
        if (height <= bound) {
          return x / 4;
        }
        bound += term(n + 1, x);
        if (height > bound) {
          break;
        }
      }
    }
  }

  private static double term(int n, double x) {
    double half = n + 0.5;
    if (x > SPLIT) {
      return Math.PI * half * Math.exp(-half * half * Math.PI * Math.PI * x / 2);
    }
    double scale = 2 / (Math.PI * x);
    return Math.PI * half * scale * Math.sqrt(scale) * Math.exp(-2 * half * half / x);
  }

  /** With mean 1 / z and shape 1, below the split. */
  private static double truncatedInverseGaussian(double z, RandomGenerator random) {
    while (z < 1 / SPLIT) {
      double e = exponential(random);
      double x = SPLIT / ((1 + SPLIT * e) * (1 + SPLIT * e));
      if (e * e <= 2 * exponential(random) / SPLIT
          && random.nextDouble() < Math.exp(-z * z * x / 2)) {
        return x;
      }
    }
    while (true) {
      double mean = 1 / z;
      double normal = random.nextGaussian();
      double spread = mean * normal * normal;
      double root = mean * (1 + spread / 2 - Math.sqrt(spread + spread * spread / 4));
      double x = random.nextDouble() <= mean / (mean + root) ? root : mean * mean / root;
      if (x <= SPLIT) {
        return x;
      }
    }
  }

  private static double exponential(RandomGenerator random) {
    return -Math.log1p(-random.nextDouble());
  }
}
