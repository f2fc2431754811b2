package io.rollcast.engine.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GreyTest {
  @Test
  void givesThePublishedFit() {
    Grey fit = Grey.fit(new double[] {2.874, 3.278, 3.337, 3.390, 3.679});
    assertThat(fit.a()).isCloseTo(-0.0372044, within(1e-7));
    assertThat(fit.b()).isCloseTo(3.065363, within(1e-6));
    assertThat(fit.next()).isCloseTo(3.750656, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "0.02 0.02 0.02 0.02 0.02, 0.02",
    "1 2 3 2, 2.333333333333",
    "0 0 0 0 0 0, 0",
    "0.1 0 0 0 0 0, 0"
  })
  void holdsWhereThereIsNoTrend(String values, double next) {
    Grey fit = Grey.fit(series(values));
    assertThat(fit.next()).isCloseTo(next, within(1e-12));
    assertThat(fit.fault(series(values))).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "0.01 0.001 0.001 0.001 0.02, negative",
    "0.001 0 0 0 0 0.02, unstable",
    "0 0.02 0 0 0 0, unstable",
    "0.01 0 0.001 0.002 0.04 0.04, explosive"
  })
  void namesWhatSparseSeriesDoToIt(String values, String fault) {
    assertThat(Grey.fit(series(values)).fault(series(values))).isEqualTo(fault);
  }

  @Test
  void aSparseSeriesGoesFarBelowZero() {
    assertThat(Grey.fit(series("0.01 0.001 0.001 0.001 0.02")).next())
        .isCloseTo(-2.17, within(0.005));
  }

  private static double[] series(String values) {
    return Stream.of(values.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
