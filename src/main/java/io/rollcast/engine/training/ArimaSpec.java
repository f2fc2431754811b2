package io.rollcast.engine.training;

import io.rollcast.engine.Require;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.varying.ArimaForecaster;
import io.rollcast.engine.model.varying.ForecastTrainer;
import io.rollcast.engine.series.Arima;
import io.rollcast.engine.state.StateScheme;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts each move's probability with an ARIMA model.
 *
 * @param order null to choose each move's by AICc
 * @param reversion how long the forecast holds, and how it returns to the pooled matrix
 */
public record ArimaSpec(
    StateScheme scheme, Arima.@Nullable ArimaOrder order, Reversion reversion, long seed)
    implements TimeVaryingSpec {
  public ArimaSpec {
    if (order != null) {
      Require.between("order's p", order.p(), 0, 5);
      Require.between("order's d", order.d(), 0, 2);
      Require.between("order's q", order.q(), 0, 5);
    }
    SpecChecks.reversion(reversion);
  }

  public static ArimaSpec of(StateScheme scheme) {
    return new ArimaSpec(scheme, null, new Reversion(12, 12), 1);
  }

  @Override
  public CountTrainer trainer(Economy economy) {
    return new ForecastTrainer(scheme, new ArimaForecaster(order), reversion, seed);
  }
}
