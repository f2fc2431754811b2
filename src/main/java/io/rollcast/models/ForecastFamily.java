package io.rollcast.models;

import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.model.varying.ForecastModel;
import io.rollcast.engine.model.varying.ForecastTrainer;
import io.rollcast.engine.model.varying.Forecaster;
import io.rollcast.engine.series.Dynamics;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A family that forecasts its matrix, follows the forecast for a time, and then reverts. */
abstract class ForecastFamily implements Family {
  private static final int MAX_DRAWS = 999;

  private final String name;
  private final int usualForecastMonths;
  private final Set<String> fields;

  ForecastFamily(String name, int usualForecastMonths, String... ownFields) {
    this.name = name;
    this.usualForecastMonths = usualForecastMonths;
    fields =
        Family.countFieldsAnd(
            Stream.concat(Stream.of("forecastMonths", "reversionMonths"), Stream.of(ownFields))
                .toArray(String[]::new));
  }

  /** Fills in the family's own defaults. */
  abstract TrainingRequest withDefaults(TrainingRequest given);

  /** Checks a complete specification. */
  abstract Forecaster forecaster(TrainingRequest specification, Economy economy);

  @Override
  public String name() {
    return name;
  }

  @Override
  public Class<ForecastModel> modelType() {
    return ForecastModel.class;
  }

  @Override
  public Set<String> fields() {
    return fields;
  }

  @Override
  public TrainingRequest complete(TrainingRequest given) {
    return withDefaults(given)
        .orElse(Map.of("forecastMonths", usualForecastMonths, "reversionMonths", 12));
  }

  @Override
  public Trainer trainer(
      TrainingRequest specification, Map<String, Covariate.Type> attributes, Economy economy) {
    return new ForecastTrainer(
        specification.stateScheme(),
        forecaster(specification, economy),
        whole("forecastMonths", specification.forecastMonths(), 1, 120),
        whole("reversionMonths", specification.reversionMonths(), 0, 600),
        seed(specification));
  }

  static int whole(String field, @Nullable Integer value, int min, int max) {
    return (int) Require.between(field, Require.required(field, value), min, max);
  }

  static long seed(TrainingRequest specification) {
    return Require.required("seed", specification.seed());
  }

  static Dynamics dynamics(TrainingRequest specification) {
    return Dynamics.valueOf(
        Require.oneOf("dynamics", specification.dynamics(), "static", "tvp", "gas")
            .toUpperCase(Locale.ROOT));
  }

  /** A static model has nothing to test, and so takes no draws. */
  static TrainingRequest withDraws(TrainingRequest given, int usualDraws) {
    if (dynamics(given) != Dynamics.STATIC) {
      return given.orElse(Map.of("bootstrapDraws", usualDraws));
    }
    given.refuse("when dynamics is static", "bootstrapDraws");
    return given;
  }

  static int draws(TrainingRequest specification) {
    return whole(
        "bootstrapDraws",
        Objects.requireNonNullElse(specification.bootstrapDraws(), 0),
        0,
        MAX_DRAWS);
  }
}
