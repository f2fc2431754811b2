package io.rollcast.engine.math.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HomogeneityTest {
  /**
   * scipy's chi2_contingency([[30, 10, 20], [20, 25, 15]], lambda_="log-likelihood"). The empty
   * period and the unseen outcome give no degree of freedom.
   */
  @Test
  void matchesTheGTest() {
    long[][] table = {{30, 10, 0, 20}, {0, 0, 0, 0}, {20, 25, 0, 15}};
    Homogeneity test = Objects.requireNonNull(Homogeneity.of(Map.of("A", table), 1));
    assertThat(test.statistic()).isCloseTo(9.3717181035, within(1e-9));
    assertThat(test.degreesOfFreedom()).isEqualTo(2);
    assertThat(test.pValue()).isCloseTo(0.0092248066, within(1e-9));
    assertThat(test.simulatedPValue()).isNull();
  }

  @Test
  void oneOutcomeOrOnePeriodLeavesNothingToTest() {
    assertThat(Homogeneity.of(Map.of("A", new long[][] {{5, 0}, {7, 0}}), 1)).isNull();
    assertThat(Homogeneity.of(Map.of("A", new long[][] {{5, 3}}), 1)).isNull();
    assertThat(Homogeneity.of(Map.of("A", new long[0][]), 1)).isNull();
  }

  @Test
  void inThinTablesTheSimulatedPValueKeepsItsRateAndTheChiSquareDoesNot() {
    SplittableRandom random = new SplittableRandom(5);
    int simulated = 0;
    int asymptotic = 0;
    for (int run = 0; run < 200; run++) {
      long[][] table = new long[30][];
      Arrays.setAll(table, t -> Multinomials.draw(4, new double[] {0.4, 0.3, 0.3}, random));
      Homogeneity test = Objects.requireNonNull(Homogeneity.of(Map.of("A", table), run));
      simulated += Objects.requireNonNull(test.simulatedPValue()) <= 0.1 ? 1 : 0;
      asymptotic += test.pValue() <= 0.1 ? 1 : 0;
    }
    assertThat(simulated).isBetween(9, 32);
    assertThat(asymptotic).isGreaterThan(60);
  }

  @ParameterizedTest
  @ValueSource(longs = {7, 150, 40_000})
  void drawsHaveTheMultinomialsMoments(long size) {
    double[] shares = {0.001, 0.75, 0, 0.249, 0};
    SplittableRandom random = new SplittableRandom(size);
    int runs = 40_000;
    long[][] draws = new long[runs][];
    Arrays.setAll(draws, run -> Multinomials.draw(size, shares, random));
    assertThat(Stream.of(draws).allMatch(draw -> Multinomials.total(draw) == size)).isTrue();
    for (int k = 0; k < shares.length; k++) {
      int outcome = k;
      double mean = (double) size * shares[k];
      double variance = mean * (1 - shares[k]);
      assertThat(Stream.of(draws).mapToDouble(draw -> (double) draw[outcome]).sum() / runs)
          .isCloseTo(mean, within(4 * Math.sqrt(variance / runs)));
      assertThat(
              Stream.of(draws).mapToDouble(draw -> Math.pow((double) draw[outcome] - mean, 2)).sum()
                  / runs)
          .isCloseTo(variance, within(4 * Math.sqrt((2 * variance + 1) * variance / runs)));
    }
  }
}
