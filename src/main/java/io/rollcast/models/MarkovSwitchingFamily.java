package io.rollcast.models;

import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.model.varying.Forecaster;
import io.rollcast.engine.model.varying.Signal;
import io.rollcast.engine.model.varying.SwitchingForecaster;
import io.rollcast.engine.series.switching.MarkovSwitching;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;

@Component
class MarkovSwitchingFamily extends ForecastFamily {
  MarkovSwitchingFamily() {
    super(
        "markov-switching",
        12,
        "regimes",
        "dynamics",
        "starts",
        "bootstrapDraws",
        "rateOf",
        "series",
        "region",
        "measure",
        "overMonths");
  }

  /** A draw refits the model, which takes many times longer with each regime. */
  @Override
  TrainingRequest withDefaults(TrainingRequest given) {
    TrainingRequest filled = given.orElse(Map.of("regimes", 2, "dynamics", "static", "starts", 10));
    filled = withDraws(filled, RegimeFamily.regimes(filled) == 2 ? 99 : 19);
    if (given.series() == null) {
      given.refuse("without series", "region", "measure", "overMonths");
      return filled;
    }
    given.refuse("with series", "rateOf");
    return RegimeFamily.withIndicator(filled);
  }

  @Override
  Forecaster forecaster(TrainingRequest specification, Economy economy) {
    return new SwitchingForecaster(
        signal(specification, economy),
        new MarkovSwitching.Form(
            RegimeFamily.regimes(specification),
            dynamics(specification),
            whole("starts", specification.starts(), 1, 100)),
        draws(specification),
        seed(specification));
  }

  private static Signal signal(TrainingRequest specification, Economy economy) {
    if (specification.series() != null) {
      Indicator indicator = RegimeFamily.indicator(specification);
      return Signal.of(indicator, indicator.require(economy));
    }
    TrainingRequest.RateOf move =
        Objects.requireNonNullElse(specification.rateOf(), new TrainingRequest.RateOf(null, null));
    return Signal.ofMove(specification.stateScheme(), move.from(), move.to());
  }
}
