package io.rollcast.engine.math.regression;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A Gaussian prior on a logit's coefficients. Centred on zero, it is a ridge penalty.
 *
 * @param mean for each parameter, in natural units
 * @param precision for each parameter, 1 / the variance of the effect of one standard deviation;
 *     for an intercept, of the log-odds at the mean. 0 leaves the coefficient free.
 */
public record Prior(double[] mean, double[] precision) {
  /** Centred on zero, with a precision for each column but the constant. */
  public static Prior ridge(LogitLayout layout, IntToDoubleFunction ofColumn) {
    return new Prior(
        new double[layout.parameters()],
        IntStream.range(0, layout.parameters())
            .map(layout::columnOf)
            .mapToDouble(column -> column == 0 ? 0 : ofColumn.applyAsDouble(column))
            .toArray());
  }

  /** Adds the prior's log density, up to a constant, to a log-likelihood. */
  double penalise(double logLikelihood, double[] beta) {
    double objective = logLikelihood;
    for (int p = 0; p < beta.length; p++) {
      objective -= precision[p] * (beta[p] - mean[p]) * (beta[p] - mean[p]) / 2;
    }
    return objective;
  }

  /** Adds the prior's gradient, in place. */
  double[] penalise(double[] gradient, double[] beta) {
    for (int p = 0; p < beta.length; p++) {
      gradient[p] -= precision[p] * (beta[p] - mean[p]);
    }
    return gradient;
  }

  /** Adds the prior's information, in place. */
  double[][] penalise(double[][] information) {
    for (int p = 0; p < information.length; p++) {
      information[p][p] += precision[p];
    }
    return information;
  }
}
