package io.rollcast.models;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.model.varying.RegimeModel;
import io.rollcast.engine.model.varying.RegimeTrainer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

@Component
class RegimeFamily implements Family {
  private static final int MAX_THRESHOLDS = 9;

  @Override
  public String name() {
    return "regime";
  }

  @Override
  public Class<RegimeModel> modelType() {
    return RegimeModel.class;
  }

  @Override
  public Set<String> fields() {
    return Family.countFieldsAnd(
        "series", "region", "measure", "overMonths", "thresholds", "regimes");
  }

  @Override
  public TrainingRequest complete(TrainingRequest given) {
    TrainingRequest filled =
        withIndicator(given.orElse(Map.of("series", PublishedSeries.UNEMPLOYMENT)));
    if (given.thresholds() == null) {
      return filled.orElse(Map.of("regimes", 2));
    }
    given.refuse("with thresholds", "regimes");
    return filled;
  }

  @Override
  public Trainer trainer(
      TrainingRequest specification, Map<String, Covariate.Type> attributes, Economy economy) {
    Indicator indicator = indicator(specification);
    List<Double> thresholds =
        specification.thresholds() == null ? List.of() : rising(specification.thresholds());
    return new RegimeTrainer(
        specification.stateScheme(),
        indicator,
        indicator.require(economy),
        thresholds,
        thresholds.isEmpty() ? regimes(specification) : thresholds.size() + 1,
        ForecastFamily.seed(specification));
  }

  private static List<Double> rising(List<Double> thresholds) {
    Require.between("The number of thresholds", thresholds.size(), 1, MAX_THRESHOLDS);
    thresholds.forEach(threshold -> Require.between("A threshold", threshold, -1e15, 1e15));
    if (IntStream.range(1, thresholds.size())
        .anyMatch(i -> thresholds.get(i) <= thresholds.get(i - 1))) {
      throw new Refusal("invalid-value", "thresholds must rise, as [0, 2] does.");
    }
    return thresholds;
  }

  static int regimes(TrainingRequest specification) {
    return ForecastFamily.whole("regimes", specification.regimes(), 2, 5);
  }

  /** Fills in how a named series is read. */
  static TrainingRequest withIndicator(TrainingRequest given) {
    TrainingRequest filled =
        given.orElse(Map.of("region", PublishedSeries.NATION, "measure", "level"));
    if (kind(filled) != Indicator.Kind.LEVEL) {
      return filled.orElse(Map.of("overMonths", 3));
    }
    given.refuse("when measure is level", "overMonths");
    return filled;
  }

  static Indicator indicator(TrainingRequest specification) {
    Indicator.Kind kind = kind(specification);
    return new Indicator(
        Require.required("series", specification.series()),
        Require.required("region", specification.region()),
        kind,
        kind == Indicator.Kind.LEVEL
            ? 0
            : ForecastFamily.whole("overMonths", specification.overMonths(), 1, 120));
  }

  private static Indicator.Kind kind(TrainingRequest specification) {
    return Indicator.Kind.valueOf(
        Require.oneOf("measure", specification.measure(), "level", "change", "growth")
            .toUpperCase(Locale.ROOT));
  }
}
