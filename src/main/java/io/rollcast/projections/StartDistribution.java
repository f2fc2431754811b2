package io.rollcast.projections;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.TransitionModel;
import java.util.Map;

/** A portfolio given as shares by state. */
final class StartDistribution {
  private static final double ROUNDING = 1e-6;

  private StartDistribution() {}

  /** The shares in the scheme's order. */
  static double[] shares(Map<String, Double> given, TransitionModel model) {
    if (!model.inputs().isEmpty()) {
      throw new Refusal(
          "needs-loans",
          "The model has covariates, which a startDistribution lacks. Give loans or a dataset, or"
              + " use a family without them, such as empirical.");
    }
    double[] shares = new double[model.scheme().size()];
    given.forEach(
        (state, share) ->
            shares[model.scheme().require(state)] =
                Require.between("The share of " + state, share, 0, 1));
    double sum = Kernels.sum(shares, shares.length);
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new Refusal(
          "invalid-value",
          "startDistribution sums to " + Words.number(sum) + ". Give fractions that sum to 1.");
    }
    return shares;
  }
}
