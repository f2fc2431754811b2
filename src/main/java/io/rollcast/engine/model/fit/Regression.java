package io.rollcast.engine.model.fit;

import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Catalogue;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The covariates' part of a logit or a hazard.
 *
 * @param terms such as {@code spline(currentLtv, 4)}; null for the default covariates, as far as
 *     the data have them
 * @param dropMissing whether a row with an unknown covariate is dropped, or the value imputed
 * @param volatility of house prices, in percent a year
 * @param minEvents a move seen fewer times gets an intercept only
 * @param ridge the prior precision of the effect of one standard deviation; 0 for none
 */
public record Regression(
    @Nullable List<String> terms,
    boolean dropMissing,
    double volatility,
    int minEvents,
    double ridge)
    implements Serializable {
  /** One standard deviation of a covariate is expected to move log-odds by about 1 or less. */
  public static final Regression DEFAULT =
      new Regression(null, false, Catalogue.DEFAULT_VOLATILITY, 30, 1);

  public Regression {
    terms = terms == null ? null : List.copyOf(terms);
    Require.between("minEvents", minEvents, 0, Integer.MAX_VALUE);
    Require.between("housePriceVolatility", volatility, 1, 100);
    if (ridge != 0) {
      checked(ridge);
    }
  }

  public Regression withTerms(String... others) {
    return new Regression(List.of(others), dropMissing, volatility, minEvents, ridge);
  }

  public Regression withRidge(double precision) {
    return new Regression(terms, dropMissing, volatility, minEvents, checked(precision));
  }

  public Regression withoutRidge() {
    return new Regression(terms, dropMissing, volatility, minEvents, 0);
  }

  private static double checked(double ridge) {
    return Require.between("penaltyStrength", ridge, 1e-6, 1e9);
  }
}
