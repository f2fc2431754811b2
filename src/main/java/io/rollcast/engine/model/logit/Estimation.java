package io.rollcast.engine.model.logit;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How a logit's coefficients and their errors are estimated.
 *
 * @param weights {@link #INVERSE_MONTHS_IN_STATE}, a numeric covariate, or null for none
 * @param clustered whether errors allow for correlation within a loan, as weighted ones must
 * @param posteriorDraws of the Polya-Gamma sampler; 0 for the mode and its normal approximation
 * @param seed of those draws, and of an automatic shape's folds
 */
public record Estimation(@Nullable String weights, boolean clustered, int posteriorDraws, long seed)
    implements Serializable {
  public static final Estimation DEFAULT = new Estimation(null, false, 0, 1);

  /** Yang's weights: 1 over the loan's number of transitions out of the state. */
  public static final String INVERSE_MONTHS_IN_STATE = "inverse-months-in-state";

  public Estimation {
    if (weights != null && !clustered) {
      throw new Refusal(
          "inapplicable-field",
          "A weighted fit has no valid model-based standard errors. Leave standardErrors out.");
    }
    if (posteriorDraws != 0) {
      checked(posteriorDraws);
    }
  }

  /** Samples the posterior, for thin data. */
  public Estimation withDraws(int draws) {
    return new Estimation(weights, clustered, checked(draws), seed);
  }

  private static int checked(int draws) {
    return (int) Require.between("draws", draws, 100, 20_000);
  }
}
