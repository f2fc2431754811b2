package io.rollcast.engine.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.engine.Months;
import io.rollcast.engine.math.stats.WeightedQuantiles;
import io.rollcast.engine.projection.IdleAssumptions;
import io.rollcast.engine.warning.ProjectionMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SimulatedEconomiesTest {
  private static final int NOW = Months.of(2024, 12);

  private static double mean(SimulatedEconomies economies, ToDoubleFunction<Outlook> figure) {
    return economies.draws().stream()
        .mapToDouble(
            draw -> draw.weight() * figure.applyAsDouble(economies.around(Outlook.FLAT, draw)))
        .sum();
  }

  /** Growth is an AR(1), so the variance of its sum is a sum of squared geometric series. */
  @Test
  void pricesScatterAsTheLawSaysAndTheOtherSeriesKeepTheirMeans() {
    SimulatedEconomies many =
        SimulatedEconomies.forBands(new Simulation(4000, 3, 1), Economy.EMPTY, NOW);
    Volatility.Law law = Volatility.STATED.housePrices();
    double variance =
        IntStream.rangeClosed(1, 5)
            .mapToDouble(
                n ->
                    Math.pow(
                        law.shock()
                            * (1 - Math.pow(law.persistence(), n))
                            / (1 - law.persistence()),
                        2))
            .sum();

    assertThat(mean(many, path -> 1)).isCloseTo(1, within(1e-12));
    assertThat(mean(many, path -> Math.log(path.housePriceFactor(60)))).isCloseTo(0, within(0.005));
    assertThat(mean(many, path -> Math.pow(Math.log(path.housePriceFactor(60)), 2)))
        .isCloseTo(variance, withinPercentage(5));
    assertThat(mean(many, path -> path.unemploymentChange(60))).isCloseTo(0, within(0.1));
    assertThat(mean(many, path -> path.mortgageRateChange(60))).isCloseTo(0, within(0.1));
    assertThat(
            mean(many, path -> path.unemploymentChange(60) * Math.log(path.housePriceFactor(60))))
        .isNegative();
  }

  /** Twenty simulated states, whose yearly growth has a persistence of 0.5 and shocks of 0.05. */
  @Test
  void aKnownLawIsRecoveredFromItsHistory() {
    Random random = new Random(5);
    double[] national = random.doubles(37).map(each -> random.nextGaussian()).toArray();
    List<PublishedSeries> states = new ArrayList<>();
    for (char state = 'A'; state < 'U'; state++) {
      double[] index = new double[12 * national.length];
      double growth = 0;
      double level = 0;
      for (int year = 0; year < national.length; year++) {
        growth = 0.5 * growth + 0.05 * (0.3 * national[year] + 0.954 * random.nextGaussian());
        level += 0.03 + growth;
        // One step a year, so that any twelve months hold exactly one year's growth.
        Arrays.fill(index, 12 * year, 12 * year + 12, 100 * Math.exp(level));
      }
      states.add(
          new PublishedSeries("hpi", "A" + state, "simulated", 1, NOW - index.length + 1, index));
    }

    Volatility fitted = Volatility.of(new Economy(states, Map.of()), NOW);

    assertThat(fitted.housePrices().persistence()).isCloseTo(0.5, within(0.1));
    assertThat(fitted.housePrices().shock()).isCloseTo(0.05, within(0.005));
    assertThat(fitted.nationalShare()).isCloseTo(0.09 + 0.91 / 20, within(0.06));
    assertThat(fitted.estimated()).containsExactly("hpi");
    assertThat(fitted.unemployment()).isEqualTo(Volatility.STATED.unemployment());
    assertThat(Volatility.of(new Economy(states, Map.of()), NOW - 240))
        .isEqualTo(Volatility.STATED);
  }

  @Test
  void steadyGrowthHasNoVolatility() {
    double[] index = IntStream.range(0, 400).mapToDouble(month -> Math.pow(1.003, month)).toArray();
    Economy steady =
        new Economy(
            List.of(new PublishedSeries("hpi", "US", "simulated", 1, NOW - 399, index)), Map.of());

    assertThat(Volatility.of(steady, NOW).housePrices().shock()).isCloseTo(0, within(1e-12));
    assertThat(IdleAssumptions.ofSimulation(Set.of("hpi"), Volatility.of(steady, NOW)))
        .containsExactly(ProjectionMessage.HISTORY_SMOOTH.say());
  }

  @Test
  void anotherQuarterHasTheSameDrawsAndAnotherSeedOthers() {
    List<SimulatedEconomies.Draw> draws =
        SimulatedEconomies.forLosses(Simulation.DEFAULT, Economy.EMPTY, NOW).draws();

    assertThat(SimulatedEconomies.forLosses(Simulation.DEFAULT, Economy.EMPTY, NOW + 3).draws())
        .isEqualTo(draws)
        .hasSize(40);
    assertThat(SimulatedEconomies.forLosses(new Simulation(40, 2, 1), Economy.EMPTY, NOW).draws())
        .doesNotContainAnyElementsOf(draws);
  }

  /** Hyndman and Fan's (1996) definition 5 puts the k-th of n at (k - 0.5) / n. */
  @Test
  void weightedQuantilesInterpolateBetweenTheMiddlesOfTheWeights() {
    WeightedQuantiles equal =
        new WeightedQuantiles(new double[] {40, 10, 30, 20}, new double[] {0.25, 0.25, 0.25, 0.25});

    assertThat(List.of(equal.at(0.05), equal.at(0.25), equal.at(0.5), equal.at(0.99)))
        .containsExactly(10.0, 15.0, 25.0, 40.0);
    assertThat(
            new WeightedQuantiles(new double[] {0, 100, 7}, new double[] {0.75, 0.25, 0}).at(0.5))
        .isEqualTo(25);
  }
}
