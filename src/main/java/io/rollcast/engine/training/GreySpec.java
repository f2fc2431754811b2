package io.rollcast.engine.training;

import io.rollcast.engine.Require;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.varying.ForecastTrainer;
import io.rollcast.engine.model.varying.GreyForecaster;
import io.rollcast.engine.state.StateScheme;

/**
 * Forecasts each move's probability with Deng's GM(1,1).
 *
 * @param window the periods that each forecast rests on
 * @param reversion how long the forecast holds, and how it returns to the pooled matrix
 */
public record GreySpec(StateScheme scheme, int window, Reversion reversion, long seed)
    implements TimeVaryingSpec {
  public GreySpec {
    Require.between("window", window, 4, 120);
    SpecChecks.reversion(reversion);
  }

  public static GreySpec of(StateScheme scheme) {
    return new GreySpec(scheme, 6, new Reversion(3, 12), 1);
  }

  @Override
  public CountTrainer trainer(Economy economy) {
    return new ForecastTrainer(scheme, new GreyForecaster(window), reversion, seed);
  }
}
