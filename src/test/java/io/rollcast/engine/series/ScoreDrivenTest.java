package io.rollcast.engine.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.math.optimise.Objective;
import io.rollcast.engine.math.stats.Bootstrap;
import io.rollcast.engine.math.stats.Multinomials;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScoreDrivenTest {
  /** The recursion as the paper writes it, apart from the filter. */
  private static BinomialFilter simulate(
      int periods, long trials, double w, double a, double b, SplittableRandom random) {
    long[] events = new long[periods];
    long[] sizes = new long[periods];
    double f = w;
    for (int t = 0; t < periods; t++) {
      double p = 1 / (1 + Math.exp(-f));
      sizes[t] = t % 17 == 5 ? 0 : trials;
      events[t] = Multinomials.draw(sizes[t], new double[] {p, 1 - p}, random)[0];
      double n = (double) sizes[t];
      double score = n == 0 ? 0 : ((double) events[t] - n * p) / Math.sqrt(n * p * (1 - p));
      f = (1 - b) * w + a * score + b * f;
    }
    return new BinomialFilter(events, sizes);
  }

  private static ScoreDriven fit(BinomialFilter counts, Dynamics dynamics) {
    return new ScoreDriven(counts.events(), counts.trials(), dynamics);
  }

  @Test
  void withNoReactionItIsThePooledRate() {
    BinomialFilter counts = simulate(50, 800, -3, 0.1, 0.9, new SplittableRandom(1));
    long events = Multinomials.total(counts.events());
    long others = Multinomials.total(counts.trials()) - events;
    double pooled = (double) events / (double) (events + others);
    for (double b : new double[] {0, 0.7, 1}) {
      BinomialFilter.Pass pass = counts.run(Math.log(pooled / (1 - pooled)), 0, b, 3);
      assertThat(pass.logLikelihood())
          .isCloseTo(Multinomials.logLikelihood(new long[] {events, others}), within(1e-8));
      assertThat(pass.rates())
          .containsExactly(fit(counts, Dynamics.STATIC).rates(3), within(1e-15));
    }
  }

  /** At the larger A, steps stop at the month's own rate. */
  @ParameterizedTest
  @CsvSource({"0.05, 0.8, false", "0.03, 1, false", "0.17, 0.6, true"})
  void theGradientMatchesFiniteDifferences(double a, double b, boolean stops) {
    BinomialFilter counts = simulate(60, 800, -3, 0.1, 0.9, new SplittableRandom(2));
    Objective likelihood = at -> counts.run(at[0], at[1], at[2], 0).logLikelihood();
    BinomialFilter.Pass pass = counts.run(-2.9, a, b, 0);
    assertThat(pass.stopped() > 0).isEqualTo(stops);
    assertThat(pass.gradient())
        .containsExactly(likelihood.gradient(new double[] {-2.9, a, b}), within(1e-3));
  }

  @Test
  void theStepIsTheScoreOverTheRootOfItsInformation() {
    BinomialFilter month = new BinomialFilter(new long[] {31}, new long[] {400});
    Objective likelihood = at -> month.run(at[0], 0, 0, 0).logLikelihood();
    double score = likelihood.gradient(new double[] {-3})[0];
    double information =
        (2 * likelihood.at(new double[] {-3})
                - likelihood.at(new double[] {-2.999})
                - likelihood.at(new double[] {-3.001}))
            / 1e-6;
    double next = month.run(-3, 0.05, 1, 1).rates()[1];
    assertThat(Math.log(next / (1 - next)))
        .isCloseTo(-3 + 0.05 * score / Math.sqrt(information), within(1e-6));
  }

  @Test
  void aShockCannotThrowTheRatePastItself() {
    BinomialFilter counts =
        new BinomialFilter(new long[] {500, 3000}, new long[] {100_000, 100_000});
    assertThat(counts.run(Math.log(0.005 / 0.995), 0.04, 1, 1).rates()[2])
        .isCloseTo(0.03, within(1e-6));
  }

  @Test
  void recoversSimulatedVariation() {
    SplittableRandom random = new SplittableRandom(3);
    List<SeriesParameter> gas =
        fit(simulate(1000, 2000, -3.5, 0.05, 0.85, random), Dynamics.GAS).parameters();
    References.assertRecovered(gas, "w", -3.5);
    References.assertRecovered(gas, "A", 0.05);
    References.assertRecovered(gas, "B", 0.85);
    References.assertRecovered(
        fit(simulate(500, 2000, -3, 0.02, 1, random), Dynamics.TVP).parameters(), "A", 0.02);
  }

  @Test
  void theTestKeepsItsRateOnConstantDataAndRejectsVaryingData() {
    SplittableRandom random = new SplittableRandom(4);
    double[] statistics = new double[600];
    double[] draws = new double[statistics.length];
    for (int run = 0; run < statistics.length; run++) {
      ScoreDriven fit = fit(simulate(60, 500, -4, 0, 0, random), Dynamics.GAS);
      statistics[run] = fit.likelihoodRatio();
      draws[run] = fit.likelihoodRatioIfStatic(random);
    }
    assertThat(References.rejected(statistics, draws)).isBetween(0.06, 0.14);
    double varying = fit(simulate(120, 500, -4, 0.15, 0.9, random), Dynamics.GAS).likelihoodRatio();
    assertThat(Bootstrap.pValue(varying, draws)).isLessThan(0.01);
  }
}
