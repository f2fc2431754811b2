package io.rollcast.engine.model.hazard;

import io.rollcast.engine.state.StateScheme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to fit.
 *
 * @param scheme one with a single live state
 * @param ties null but for a Cox model, whose slopes come from the partial likelihood
 * @param baselineMonths the least width of a step
 */
public record HazardSettings(
    StateScheme scheme,
    Link link,
    @Nullable Ties ties,
    Baseline.Shape baseline,
    int baselineMonths,
    Regression regression,
    Classes classes) {

  /** How a Cox model treats exits at one age. */
  public enum Ties {
    EFRON,
    BRESLOW
  }

  /**
   * The covariates' part.
   *
   * @param terms null for the default covariates, as far as the data have them
   * @param volatility of house prices, in percent a year
   * @param minEvents a cause seen fewer times gets an intercept only, unless it is the commonest
   * @param ridge the prior precision of the effect of one standard deviation; 0 for none
   */
  public record Regression(
      @Nullable List<String> terms,
      boolean dropMissing,
      double volatility,
      int minEvents,
      double ridge) {}

  /**
   * The hidden classes.
   *
   * @param count their number, or the most to try
   * @param byBic whether to keep the number with the best BIC
   */
  public record Classes(int count, boolean byBic, int starts, long seed) {
    public static final Classes ONE = new Classes(1, false, 1, 0);
  }
}
