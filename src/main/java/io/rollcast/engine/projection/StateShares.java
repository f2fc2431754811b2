package io.rollcast.engine.projection;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.TransitionModel;
import java.time.YearMonth;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A portfolio whose loans are unknown, for a model with no covariates. Its balances are shares too,
 * and do not amortise.
 *
 * @param shares fractions by state's name, which sum to 1
 * @param month null for none; under a matrix that changes over time, the one after its training
 */
public record StateShares(Map<String, Double> shares, @Nullable YearMonth month, Economy economy) {
  private static final double ROUNDING = 1e-6;

  public static StateShares of(Map<String, Double> shares) {
    return new StateShares(shares, null, Economy.EMPTY);
  }

  /** The month that a projection starts in; {@link Months#NONE} where it needs none. */
  public int start(TransitionModel model) {
    if (month != null) {
      return Months.of(month);
    }
    return model instanceof Dated dated ? dated.nextMonth() : Months.NONE;
  }

  /** The shares in the scheme's order. */
  double[] byState(TransitionModel model) {
    if (!model.inputs().isEmpty()) {
      throw new Refusal(
              "needs-loans",
              "The model has covariates, which a startDistribution or countTable lacks. Give loans"
                  + " or a dataset, or use a family without them, such as empirical.")
          .at(
              "model",
              "It reads each loan's traits, which counts lack. Choose a model that was trained on a"
                  + " count table.");
    }
    double[] byState = new double[model.scheme().size()];
    shares.forEach(
        (state, share) ->
            byState[model.scheme().require(state)] =
                Require.between("The share of " + state, share, 0, 1));
    double sum = Kernels.sum(byState, byState.length);
    if (Math.abs(sum - 1) > ROUNDING) {
      throw new Refusal(
          "invalid-value",
          "startDistribution sums to " + Words.number(sum) + ". Give fractions that sum to 1.");
    }
    return byState;
  }
}
