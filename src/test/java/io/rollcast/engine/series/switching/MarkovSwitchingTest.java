package io.rollcast.engine.series.switching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.SharedData;
import io.rollcast.engine.math.optimise.BfgsSolver;
import io.rollcast.engine.math.optimise.Objective;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.series.References;
import io.rollcast.engine.series.SeriesParameter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class MarkovSwitchingTest {
  private static MarkovSwitching fit(double[] series, int regimes, Dynamics dynamics, int starts) {
    return new MarkovSwitching(
        series,
        new MarkovSwitching.Form(regimes, dynamics, starts),
        new SplittableRandom(1),
        () -> {});
  }

  private static Switching random(int regimes, SplittableRandom random) {
    double[] point =
        random.doubles(Switching.parameters(regimes, Dynamics.STATIC), -2, 0).toArray();
    for (int i = 0; i < regimes; i++) {
      point[i] = 1.5 * i + random.nextDouble();
    }
    point[regimes] = -0.2;
    return Switching.unpack(point, regimes, Dynamics.STATIC);
  }

  @Test
  void givesTheFederalFundsFit() throws IOException {
    double[] rate =
        Files.readAllLines(SharedData.file("textbook/fedfunds.csv")).stream()
            .skip(1)
            .mapToDouble(Double::parseDouble)
            .toArray();
    SwitchingFit fit = fit(rate, 2, Dynamics.STATIC, 10).fit();
    assertThat(fit.logLikelihood()).isCloseTo(-508.63592, within(1e-5));
    assertThat(References.named(fit.parameters(), "mean[1]").estimate())
        .isCloseTo(3.7088, within(1e-4));
    assertThat(References.named(fit.parameters(), "mean[2]").estimate())
        .isCloseTo(9.5568, within(1e-4));
    assertThat(fit.identified()).isTrue();
  }

  @Test
  void matchesStatsmodels() {
    JsonNode cases = References.read("switching.json");
    assertThat(cases.size()).isEqualTo(2);
    for (JsonNode theirs : cases) {
      MarkovSwitching ours =
          fit(
              References.numbers(theirs.path("series")),
              theirs.path("regimes").asInt(),
              Dynamics.STATIC,
              10);
      SwitchingFit fit = ours.fit();
      assertThat(fit.logLikelihood())
          .isCloseTo(theirs.path("logLikelihood").asDouble(), within(1e-6));
      assertThat(fit.bic()).isCloseTo(theirs.path("bic").asDouble(), within(1e-5));
      theirs
          .path("parameters")
          .forEachEntry(
              (name, figures) -> {
                SeriesParameter own = References.named(fit.parameters(), name);
                assertThat(own.estimate())
                    .as(name)
                    .isCloseTo(figures.get(0).asDouble(), within(1e-4));
                assertThat(own.standardError())
                    .as(name)
                    .isCloseTo(figures.get(1).asDouble(), withinPercentage(0.5));
              });
      Map.of(
              "filtered",
              ours.filtered(),
              "smoothed",
              ours.smoothed(),
              "predicted",
              ours.predicted(0))
          .forEach(
              (name, probabilities) ->
                  assertThat(Stream.of(probabilities).mapToDouble(period -> period[0]).toArray())
                      .as(name)
                      .containsExactly(References.numbers(theirs.path(name)), within(1e-4)));
    }
  }

  @Test
  void theErrorsAreThoseOfTheOneStepPredictions() {
    double[] series = References.numbers(References.read("switching.json").get(0).path("series"));
    MarkovSwitching model = fit(series, 2, Dynamics.STATIC, 2);
    SwitchingFit fit = model.fit();
    double[] means =
        fit.parameters().stream().limit(2).mapToDouble(SeriesParameter::estimate).toArray();
    double[][] predicted = model.predicted(0);
    double[] misses =
        IntStream.range(0, 120)
            .mapToDouble(t -> series[t] - BfgsSolver.dot(predicted[t], means))
            .toArray();
    double[] changes =
        IntStream.range(1, 120).mapToDouble(t -> series[t] - series[t - 1]).toArray();
    assertThat(fit.mae()).isCloseTo(Arrays.stream(misses).map(Math::abs).sum() / 120, within(1e-9));
    assertThat(fit.mse()).isCloseTo(BfgsSolver.dot(misses, misses) / 120, within(1e-9));
    assertThat(fit.mase())
        .isCloseTo(fit.mae() * 119 / Arrays.stream(changes).map(Math::abs).sum(), within(1e-9));
    assertThat(fit.msse())
        .isCloseTo(fit.mse() * 119 / BfgsSolver.dot(changes, changes), within(1e-9));
    assertThat(fit.aicc()).isCloseTo(-2 * fit.logLikelihood() + 10 + 60.0 / 114, within(1e-9));
  }

  /** The tiny A takes the filter through the whole recursion. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5})
  void withNoReactionTheMovingModelsAreTheStaticOne(int regimes) {
    SplittableRandom random = new SplittableRandom(regimes);
    Switching model = random(regimes, random);
    double[] series = model.simulate(new double[80], random);
    series[30] = Double.NaN;
    double still = HamiltonFilter.logLikelihood(model, series);
    for (double b : new double[] {0.5, 1}) {
      assertThat(HamiltonFilter.logLikelihood(model.moving(0, b), series)).isEqualTo(still);
      assertThat(HamiltonFilter.logLikelihood(model.moving(1e-12, b), series))
          .isCloseTo(still, within(1e-8));
      assertThat(new HamiltonFilter(model.moving(0.3, b), series).logLikelihood)
          .isEqualTo(HamiltonFilter.logLikelihood(model.moving(0.3, b), series))
          .isNotEqualTo(still);
    }
  }

  /** The scaling is checked against a fine grid and a singular value decomposition. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 5})
  void theScoreMatchesFiniteDifferences(int regimes) {
    SplittableRandom random = new SplittableRandom(regimes);
    Switching model = random(regimes, random);
    double[] before = random(regimes, random).stationary();
    RealMatrix information = MatrixUtils.createRealMatrix(regimes * regimes, regimes * regimes);
    double[] logits = Stream.of(model.logits()).flatMapToDouble(Arrays::stream).toArray();
    for (int node = -60; node < 140; node++) {
      Objective logDensity = logDensity(model, before, node / 10.0);
      RealVector score = MatrixUtils.createRealVector(logDensity.gradient(logits));
      information =
          information.add(
              score.outerProduct(score).scalarMultiply(Math.exp(logDensity.at(logits)) / 10));
    }
    SingularValueDecomposition parts = new SingularValueDecomposition(information);
    double[] expected = logDensity(model, before, 1.3).gradient(logits);
    RealVector scaled = MatrixUtils.createRealVector(new double[logits.length]);
    for (int k = 0; k < regimes - 1; k++) {
      RealVector direction = parts.getU().getColumnVector(k);
      scaled =
          scaled.add(
              direction.mapMultiply(
                  BfgsSolver.dot(direction.toArray(), expected)
                      / Math.sqrt(parts.getSingularValues()[k])));
    }

    double[] densities = new double[regimes];
    HamiltonFilter.densities(model, 1.3, densities);
    double[] predicted = MatrixUtils.createRealMatrix(model.chain()).preMultiply(before);
    SwitchingScore score = new SwitchingScore(model);
    assertThat(score.plain(before, model.chain(), predicted, densities))
        .containsExactly(expected, within(1e-8));
    assertThat(score.scaled(before, model.chain(), predicted, densities))
        .containsExactly(scaled.toArray(), within(2e-3));
  }

  private static Objective logDensity(Switching model, double[] before, double value) {
    int regimes = model.regimes();
    return logits -> {
      double density = 0;
      for (int i = 0; i < regimes; i++) {
        double odds = 0;
        double weighted = 0;
        for (int j = 0; j < regimes; j++) {
          double each = i == j ? 1 : Math.exp(logits[i * regimes + j]);
          odds += each;
          weighted +=
              each * Math.exp(-Math.pow((value - model.means()[j]) / model.deviation(), 2) / 2);
        }
        density += before[i] * weighted / odds;
      }
      return Math.log(density / (Math.sqrt(2 * Math.PI) * model.deviation()));
    };
  }

  @Test
  void recoversSimulatedVariation() {
    SplittableRandom random = new SplittableRandom(6);
    Switching truth =
        Switching.still(new double[] {2, 5}, 1, new double[][] {{0, -1}, {-1, 0}}).moving(0.5, 0.9);
    SwitchingScore score = new SwitchingScore(truth);
    double[][] logits = {{0, -1}, {-1, 0}};
    double[] before = truth.stationary();
    double[] series = new double[2500];
    double[] densities = new double[2];
    for (int t = 0; t < series.length; t++) {
      double[][] chain = Switching.chain(logits, new double[2][2]);
      double[] predicted = MatrixUtils.createRealMatrix(chain).preMultiply(before);
      series[t] = (random.nextDouble() < predicted[0] ? 2 : 5) + random.nextGaussian();
      HamiltonFilter.densities(truth, series[t], densities);
      double[] step = score.scaled(before, chain, predicted, densities);
      logits[0][1] = -0.1 + 0.5 * step[1] + 0.9 * logits[0][1];
      logits[1][0] = -0.1 + 0.5 * step[2] + 0.9 * logits[1][0];
      double first = predicted[0] * densities[0] / BfgsSolver.dot(predicted, densities);
      before = new double[] {first, 1 - first};
    }
    MarkovSwitching model = fit(series, 2, Dynamics.GAS, 2);
    SwitchingFit fit = model.fit();
    assertThat(fit.problems()).isEmpty();
    Map.of(
            "mean[1]",
            2.0,
            "mean[2]",
            5.0,
            "variance",
            1.0,
            "A[1]",
            0.5,
            "A[2]",
            0.5,
            "B[1]",
            0.9,
            "B[2]",
            0.9)
        .forEach((name, value) -> References.assertRecovered(fit.parameters(), name, value));
    assertThat(model.likelihoodRatio()).isGreaterThan(50);
  }

  @Test
  void theTestKeepsItsRateOnStaticData() {
    SplittableRandom random = new SplittableRandom(7);
    Switching truth =
        Switching.still(new double[] {0, 3}, 1, new double[][] {{0, -1.5}, {-1.5, 0}});
    double[] statistics = new double[150];
    double[] draws = new double[statistics.length];
    for (int run = 0; run < statistics.length; run++) {
      MarkovSwitching fit = fit(truth.simulate(new double[60], random), 2, Dynamics.TVP, 1);
      statistics[run] = fit.likelihoodRatio();
      draws[run] = fit.likelihoodRatioIfStatic(random, () -> {});
    }
    assertThat(References.rejected(statistics, draws)).isBetween(0.03, 0.18);
  }

  @Test
  void anUnidentifiedModelSaysSoAndGivesNoErrors() {
    SplittableRandom random = new SplittableRandom(8);
    double[] noise = DoubleStream.generate(random::nextGaussian).limit(100).toArray();
    assertUnidentified(noise, 2, "single regime");
    noise[40] = 1e6;
    assertUnidentified(noise, 2, "fewer than two periods");
    assertUnidentified(
        IntStream.range(0, 60).mapToDouble(t -> t % 20 < 10 ? 0 : 0.01).toArray(), 3, "floor");
  }

  private static void assertUnidentified(double[] series, int regimes, String reason) {
    SwitchingFit fit = fit(series, regimes, Dynamics.STATIC, 10).fit();
    assertThat(fit.identified()).isFalse();
    assertThat(fit.problems()).anyMatch(problem -> problem.contains(reason));
    assertThat(fit.logLikelihood()).isFinite();
    assertThat(fit.parameters())
        .allMatch(each -> each.standardError() == null && Double.isFinite(each.estimate()));
  }
}
