package io.rollcast.engine.model.logit;

import io.rollcast.engine.state.StateScheme;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to fit.
 *
 * @param pooled one equation for all live states together, as in Wesseling (2018)
 * @param minEvents a move seen fewer times gets an intercept only
 */
public record LogitSettings(
    StateScheme scheme,
    boolean adjacent,
    boolean pooled,
    int minEvents,
    Formula formula,
    Estimation estimation,
    @Nullable Anchor anchor) {
  /** One standard deviation of a covariate is expected to move log-odds by about 1 or less. */
  public static final double DEFAULT_RIDGE = 1;

  public static final int DEFAULT_MIN_EVENTS = 30;

  /** Yang's weights: 1 over the loan's number of transitions out of the state. */
  public static final String INVERSE_MONTHS_IN_STATE = "inverse-months-in-state";

  /**
   * The terms.
   *
   * @param terms null for the default covariates, as far as the data have them
   * @param byState terms that take their place for some from-states
   * @param auto whether to search for curves, interactions and the penalty
   * @param dropMissing whether a row with an unknown covariate is dropped, or the value imputed
   * @param volatility of house prices, in percent a year
   */
  public record Formula(
      @Nullable List<String> terms,
      Map<String, List<String>> byState,
      boolean auto,
      boolean dropMissing,
      double volatility) {}

  /**
   * How coefficients and their errors are estimated.
   *
   * @param ridge the prior precision of the effect of one standard deviation; 0 for none
   * @param weights {@link #INVERSE_MONTHS_IN_STATE}, a numeric covariate, or null for none
   * @param clustered whether errors allow for correlation within a loan
   * @param posteriorDraws 0 for the mode and its normal approximation
   */
  public record Estimation(
      double ridge, @Nullable String weights, boolean clustered, int posteriorDraws, long seed) {}

  /**
   * Another model, whose terms are taken over and on whose coefficients the prior is centred.
   *
   * @param spread the prior standard deviation of the difference in log-odds, both at the mean and
   *     from all slopes together
   */
  public record Anchor(LogitModel model, double spread) {}
}
