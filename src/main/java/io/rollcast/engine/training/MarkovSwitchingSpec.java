package io.rollcast.engine.training;

import io.rollcast.engine.Require;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.varying.ForecastTrainer;
import io.rollcast.engine.model.varying.Signal;
import io.rollcast.engine.model.varying.SwitchingForecaster;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.series.switching.MarkovSwitching;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A matrix for each hidden regime of one series (Hamilton, 1989).
 *
 * @param indicator the macro series that shows the regime; null for a move's monthly rate
 * @param rateOf that move; null for payoffs
 * @param starts seeded starting points, since the likelihood has several peaks
 * @param bootstrapDraws for the test against a static model; 0 skips it
 * @param reversion how long the forecast holds, and how it returns to the pooled matrix
 */
public record MarkovSwitchingSpec(
    StateScheme scheme,
    @Nullable Indicator indicator,
    @Nullable Move rateOf,
    int regimes,
    Dynamics dynamics,
    int starts,
    int bootstrapDraws,
    Reversion reversion,
    long seed)
    implements TimeVaryingSpec {
  /**
   * A move between named states.
   *
   * @param from null for every live state
   * @param to null for a payoff of any cause
   */
  public record Move(@Nullable String from, @Nullable String to) implements Serializable {}

  public MarkovSwitchingSpec {
    Require.between("regimes", regimes, 2, 5);
    if (indicator != null) {
      Require.absent("rateOf", rateOf, "with series");
      SpecChecks.indicator(indicator);
    } else {
      signal(scheme, rateOf); // refuses a state that the scheme lacks
    }
    Require.between("starts", starts, 1, 100);
    SpecChecks.bootstrap(dynamics, bootstrapDraws);
    SpecChecks.reversion(reversion);
  }

  public static MarkovSwitchingSpec of(StateScheme scheme) {
    return new MarkovSwitchingSpec(
        scheme, null, null, 2, Dynamics.STATIC, 10, 0, new Reversion(12, 12), 1);
  }

  @Override
  public CountTrainer trainer(Economy economy) {
    Signal signal =
        indicator == null
            ? signal(scheme, rateOf)
            : Signal.of(indicator, indicator.require(economy));
    MarkovSwitching.Form form = new MarkovSwitching.Form(regimes, dynamics, starts);
    return new ForecastTrainer(
        scheme, new SwitchingForecaster(signal, form, bootstrapDraws, seed), reversion, seed);
  }

  private static Signal signal(StateScheme scheme, @Nullable Move move) {
    return Signal.ofMove(
        scheme, move == null ? null : move.from(), move == null ? null : move.to());
  }
}
