package io.rollcast.modelling.training.families;

import io.rollcast.engine.Require;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.modelling.models.TrainingRequest;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the fields that several families share. */
final class Fields {
  /** Those of every family with covariates. */
  static final Set<String> REGRESSION =
      and(
          Family.LOANS,
          "covariates",
          "penalty",
          "penaltyStrength",
          "missing",
          "minEvents",
          "housePriceVolatility");

  private Fields() {}

  static Set<String> and(Set<String> fields, String... more) {
    return Stream.concat(fields.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet());
  }

  /** A constant's name in requests. */
  static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The constant that a field names; the first where it is left out. */
  static <E extends Enum<E>> E choice(String field, @Nullable String value, Class<E> type) {
    String[] keys = Stream.of(type.getEnumConstants()).map(Fields::key).toArray(String[]::new);
    return Enum.valueOf(type, Require.oneOf(field, value, keys).toUpperCase(Locale.ROOT));
  }

  static long seed(TrainingRequest request) {
    return Require.required("seed", request.seed());
  }

  static boolean adjacent(TrainingRequest request) {
    return Require.oneOf("moves", request.moves(), "all", "adjacent").equals("adjacent");
  }

  /** Fills in what a regression has besides its terms and its penalty. */
  static TrainingRequest withRegression(TrainingRequest given) {
    Regression usual = Regression.DEFAULT;
    return given.orElse(
        Map.of(
            "missing",
            "impute",
            "minEvents",
            usual.minEvents(),
            "housePriceVolatility",
            usual.volatility()));
  }

  /** Fills in the penalty; {@code usual} is the family's default. */
  static TrainingRequest withPenalty(TrainingRequest given, String usual) {
    TrainingRequest filled =
        given.orElse(Map.of("penalty", given.penaltyStrength() != null ? "ridge" : usual));
    if ("none".equals(filled.penalty())) {
      given.refuse("when penalty is none", "penaltyStrength");
      return filled;
    }
    return filled.orElse(Map.of("penaltyStrength", Regression.DEFAULT.ridge()));
  }

  static Regression regression(TrainingRequest request) {
    Regression usual = Regression.DEFAULT;
    Regression read =
        new Regression(
            request.covariates(),
            Require.oneOf("missing", request.missing(), "impute", "drop").equals("drop"),
            Objects.requireNonNullElse(request.housePriceVolatility(), usual.volatility()),
            Objects.requireNonNullElse(request.minEvents(), usual.minEvents()),
            0);
    return Require.oneOf("penalty", request.penalty(), "ridge", "none").equals("none")
        ? read
        : read.withRidge(Objects.requireNonNullElse(request.penaltyStrength(), usual.ridge()));
  }
}
