package io.rollcast.models;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.varying.ArimaForecaster;
import io.rollcast.engine.model.varying.Forecaster;
import io.rollcast.engine.series.Arima;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class ArimaFamily extends ForecastFamily {
  private static final int MAX_TERMS = 5;

  ArimaFamily() {
    super("arima", 12, "order");
  }

  @Override
  TrainingRequest withDefaults(TrainingRequest given) {
    return given;
  }

  @Override
  Forecaster forecaster(TrainingRequest specification, Economy economy) {
    List<Integer> order = specification.order();
    if (order != null && order.size() != 3) {
      throw new Refusal(
          "invalid-value", "order must be three numbers, [p, d, q], such as [1, 0, 1].");
    }
    return new ArimaForecaster(
        order == null
            ? null
            : new Arima.ArimaOrder(
                whole("order's p", order.get(0), 0, MAX_TERMS),
                whole("order's d", order.get(1), 0, 2),
                whole("order's q", order.get(2), 0, MAX_TERMS)));
  }
}
