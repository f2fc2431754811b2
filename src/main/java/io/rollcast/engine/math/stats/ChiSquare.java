package io.rollcast.engine.math.stats;

import io.rollcast.engine.math.linear.Information;
import io.rollcast.engine.math.linear.Kernels;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;

/** A test statistic, against the chi-square distribution. */
public record ChiSquare(double statistic, double degreesOfFreedom, double pValue) {
  /** Null without a degree of freedom, where there is nothing to test. */
  public static @Nullable ChiSquare of(double statistic, double degreesOfFreedom) {
    if (degreesOfFreedom <= 0 || !Double.isFinite(statistic)) {
      return null;
    }
    double value = Math.max(0, statistic);
    return new ChiSquare(
        value, degreesOfFreedom, Gamma.regularizedGammaQ(degreesOfFreedom / 2, value / 2));
  }

  /**
   * The quadratic form {@code v' inverse(m) v}, as in Wald and score tests. Null if m is singular.
   */
  public static @Nullable ChiSquare ofQuadraticForm(
      double[] v, double[][] m, int degreesOfFreedom) {
    try {
      return of(Kernels.dot(new Information(m).solve(v), v, v.length), degreesOfFreedom);
    } catch (Information.Singular e) {
      return null;
    }
  }
}
