package io.rollcast.engine.model.logit;

import io.rollcast.engine.loan.StateScheme;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to fit.
 *
 * @param covariates null for the default ones, as far as the data have them
 * @param ridge the prior precision of the effect of one standard deviation; 0 for none
 * @param dropMissing whether a row with an unknown covariate is dropped, or the value imputed
 * @param minEvents a move seen fewer times gets an intercept only
 */
public record LogitSpecification(
    StateScheme scheme,
    boolean adjacent,
    @Nullable List<String> covariates,
    double ridge,
    boolean dropMissing,
    int minEvents) {

  /** One standard deviation of a covariate is expected to move log-odds by about 1 or less. */
  public static final double DEFAULT_RIDGE = 1;

  public static final int DEFAULT_MIN_EVENTS = 30;
}
