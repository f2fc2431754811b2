package io.rollcast.models;

import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.varying.Forecaster;
import io.rollcast.engine.model.varying.ScoreDrivenForecaster;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class ScoreDrivenFamily extends ForecastFamily {
  ScoreDrivenFamily() {
    super("score-driven", 12, "dynamics", "minEvents", "bootstrapDraws");
  }

  @Override
  TrainingRequest withDefaults(TrainingRequest given) {
    return withDraws(given.orElse(Map.of("dynamics", "gas", "minEvents", 30)), 199);
  }

  @Override
  Forecaster forecaster(TrainingRequest specification, Economy economy) {
    return new ScoreDrivenForecaster(
        dynamics(specification),
        whole("minEvents", specification.minEvents(), 1, 1_000_000_000),
        draws(specification),
        seed(specification));
  }
}
