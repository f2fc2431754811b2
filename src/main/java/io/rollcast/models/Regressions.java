package io.rollcast.models;

import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.model.logit.LogitSettings;
import io.rollcast.platform.Limits;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The fields that every family with covariates reads in the same way. */
final class Regressions {
  private Regressions() {}

  /** Fills in the penalty; {@code usual} is the family's default. */
  static TrainingRequest withPenalty(TrainingRequest given, String usual) {
    String penalty =
        given.penalty() != null
            ? given.penalty()
            : given.penaltyStrength() != null ? "ridge" : usual;
    if (penalty.equals("none")) {
      given.refuse("when penalty is none", "penaltyStrength");
      return given.orElse(Map.of("penalty", penalty));
    }
    return given.orElse(Map.of("penalty", penalty, "penaltyStrength", LogitSettings.DEFAULT_RIDGE));
  }

  /** The ridge's precision; 0 for none. */
  static double ridge(TrainingRequest specification) {
    return Require.oneOf("penalty", specification.penalty(), "ridge", "none").equals("none")
        ? 0
        : Require.between(
            "penaltyStrength",
            Objects.requireNonNullElse(
                specification.penaltyStrength(), LogitSettings.DEFAULT_RIDGE),
            1e-6,
            1e9);
  }

  static boolean dropMissing(TrainingRequest specification) {
    return Require.oneOf("missing", specification.missing(), "impute", "drop").equals("drop");
  }

  static double volatility(TrainingRequest specification) {
    return Require.between(
        "housePriceVolatility",
        Objects.requireNonNullElse(
            specification.housePriceVolatility(), Catalogue.DEFAULT_VOLATILITY),
        1,
        100);
  }

  static int minEvents(TrainingRequest specification) {
    return (int)
        Require.between(
            "minEvents",
            Objects.requireNonNullElse(specification.minEvents(), LogitSettings.DEFAULT_MIN_EVENTS),
            0,
            Integer.MAX_VALUE);
  }

  static void checkCount(List<String> terms, Limits limits) {
    Limits.check("The number of terms", terms.size(), limits.terms(), "terms");
  }
}
