package io.rollcast.models;

import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.varying.Forecaster;
import io.rollcast.engine.model.varying.GreyForecaster;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
class GreyFamily extends ForecastFamily {
  GreyFamily() {
    super("grey", 3, "window");
  }

  @Override
  TrainingRequest withDefaults(TrainingRequest given) {
    return given.orElse(Map.of("window", 6));
  }

  @Override
  Forecaster forecaster(TrainingRequest specification, Economy economy) {
    return new GreyForecaster(whole("window", specification.window(), 4, 120));
  }
}
