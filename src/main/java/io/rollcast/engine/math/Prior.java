package io.rollcast.engine.math;

import java.util.Arrays;

/**
 * A Gaussian prior on a logit's coefficients. Centred on zero, it is a ridge penalty.
 *
 * @param mean for each parameter, in natural units
 * @param precision for each column, 1 / the variance of the effect of one standard deviation; for
 *     column 0, of the log-odds at the mean. 0 leaves the coefficient free.
 */
public record Prior(double[] mean, double[] precision) {
  /** The same precision for every column but the constant. */
  public static Prior ridge(LogitLayout layout, int columns, double strength) {
    double[] precision = new double[columns];
    Arrays.fill(precision, 1, columns, strength);
    return new Prior(new double[layout.parameters()], precision);
  }
}
