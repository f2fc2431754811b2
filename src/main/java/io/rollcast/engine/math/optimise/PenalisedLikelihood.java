package io.rollcast.engine.math.optimise;

import java.util.Arrays;

/** A penalised log-likelihood. */
@FunctionalInterface
public interface PenalisedLikelihood {
  Local at(double[] parameters);

  /**
   * Its value and derivatives at one point.
   *
   * @param logLikelihood without the penalty, which everything else includes
   * @param information minus the Hessian
   * @param missing the information that not knowing the classes takes away; empty where there is
   *     one class
   */
  record Local(
      double logLikelihood,
      double value,
      double[] gradient,
      double[][] information,
      double[][] missing) {
    /**
     * The same, less half of {@code precision} times the square of each of some parameters. It
     * writes to this one's arrays.
     */
    public Local ridge(double[] parameters, int[] indexes, double precision) {
      double penalty = 0;
      for (int p : indexes) {
        penalty += precision * parameters[p] * parameters[p] / 2;
        gradient[p] -= precision * parameters[p];
        information[p][p] += precision;
      }
      return new Local(logLikelihood, value - penalty, gradient, information, missing);
    }

    /**
     * As {@link #ridge}, about the mean of the parameters and one more that is 0, so that no class
     * is special.
     */
    public Local centredRidge(double[] parameters, int[] indexes, double precision) {
      int count = indexes.length + 1;
      double mean = Arrays.stream(indexes).mapToDouble(p -> parameters[p]).sum() / count;
      for (int p : indexes) {
        gradient[p] += precision * mean;
        for (int q : indexes) {
          information[p][q] -= precision / count;
        }
      }
      return new Local(
              logLikelihood,
              value + precision * count * mean * mean / 2,
              gradient,
              information,
              missing)
          .ridge(parameters, indexes, precision);
    }
  }
}
