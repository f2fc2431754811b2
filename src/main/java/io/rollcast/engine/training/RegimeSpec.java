package io.rollcast.engine.training;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.varying.RegimeTrainer;
import io.rollcast.engine.state.StateScheme;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A matrix for each range of a macro indicator.
 *
 * @param thresholds where each higher regime begins, in the indicator's units; if empty, the
 *     quantiles that share the training months among the regimes
 * @param regimes with thresholds, taken to be one more than their number
 */
public record RegimeSpec(
    StateScheme scheme, Indicator indicator, List<Double> thresholds, int regimes, long seed)
    implements TimeVaryingSpec {
  public RegimeSpec {
    SpecChecks.indicator(indicator);
    thresholds = List.copyOf(thresholds);
    regimes =
        thresholds.isEmpty()
            ? (int) Require.between("regimes", regimes, 2, 5)
            : rising(thresholds).size() + 1;
  }

  /** Two regimes of the national unemployment rate. */
  public static RegimeSpec of(StateScheme scheme) {
    Indicator unemployment =
        new Indicator(
            PublishedSeries.UNEMPLOYMENT, PublishedSeries.NATION, Indicator.Kind.LEVEL, 0);
    return new RegimeSpec(scheme, unemployment, List.of(), 2, 1);
  }

  public RegimeSpec withThresholds(List<Double> others) {
    return new RegimeSpec(scheme, indicator, rising(others), regimes, seed);
  }

  @Override
  public CountTrainer trainer(Economy economy) {
    return new RegimeTrainer(
        scheme, indicator, indicator.require(economy), thresholds, regimes, seed);
  }

  private static List<Double> rising(List<Double> thresholds) {
    Require.between("The number of thresholds", thresholds.size(), 1, 9);
    thresholds.forEach(threshold -> Require.between("A threshold", threshold, -1e15, 1e15));
    if (IntStream.range(1, thresholds.size())
        .anyMatch(i -> thresholds.get(i) <= thresholds.get(i - 1))) {
      throw new Refusal("invalid-value", "thresholds must rise, as [0, 2] does.");
    }
    return thresholds;
  }
}
