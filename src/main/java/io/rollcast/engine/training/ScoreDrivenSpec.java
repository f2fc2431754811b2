package io.rollcast.engine.training;

import io.rollcast.engine.Require;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.varying.ForecastTrainer;
import io.rollcast.engine.model.varying.ScoreDrivenForecaster;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.state.StateScheme;

/**
 * Lets each move's logit follow its score (Creal, Koopman and Lucas, 2013).
 *
 * @param minEvents a move seen fewer times does not vary
 * @param bootstrapDraws for the test against a static model; 0 skips it
 * @param reversion how long the forecast holds, and how it returns to the pooled matrix
 */
public record ScoreDrivenSpec(
    StateScheme scheme,
    Dynamics dynamics,
    int minEvents,
    int bootstrapDraws,
    Reversion reversion,
    long seed)
    implements TimeVaryingSpec {
  public ScoreDrivenSpec {
    Require.between("minEvents", minEvents, 1, 1_000_000_000);
    SpecChecks.bootstrap(dynamics, bootstrapDraws);
    SpecChecks.reversion(reversion);
  }

  public static ScoreDrivenSpec of(StateScheme scheme) {
    return new ScoreDrivenSpec(scheme, Dynamics.GAS, 30, 199, new Reversion(12, 12), 1);
  }

  @Override
  public CountTrainer trainer(Economy economy) {
    return new ForecastTrainer(
        scheme,
        new ScoreDrivenForecaster(dynamics, minEvents, bootstrapDraws, seed),
        reversion,
        seed);
  }
}
