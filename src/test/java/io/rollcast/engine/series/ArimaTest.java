package io.rollcast.engine.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class ArimaTest {
  private final JsonNode reference = References.read("series.json");

  @Test
  void fixedOrdersMatchR() {
    assertThat(reference.path("fixed").size()).isEqualTo(14);
    for (JsonNode theirs : reference.path("fixed")) {
      String name = theirs.path("series") + " " + theirs.path("order");
      double[] series = series(theirs);
      Arima fit = new Arima(series, order(theirs));
      assertThat(fit.converged()).isTrue();
      assertThat(fit.logLikelihood())
          .as(name)
          .isCloseTo(theirs.path("logLikelihood").asDouble(), within(1e-4));
      assertThat(fit.variance())
          .as(name)
          .isCloseTo(theirs.path("variance").asDouble(), withinPercentage(0.01));
      List<SeriesParameter> coefficients = fit.coefficients();
      assertThat(coefficients).hasSize(theirs.path("coefficients").size());
      for (int i = 0; i < coefficients.size(); i++) {
        double error = theirs.path("standardErrors").get(i).asDouble();
        assertThat(coefficients.get(i).estimate())
            .as(name)
            .isCloseTo(theirs.path("coefficients").get(i).asDouble(), within(error / 1000));
        assertThat(coefficients.get(i).standardError())
            .as(name)
            .isCloseTo(error, withinPercentage(1));
      }
      assertThat(Arrays.copyOfRange(fit.predictions(6), series.length, series.length + 6))
          .as(name)
          .containsExactly(References.numbers(theirs.path("forecasts")), within(1e-6));
    }
  }

  @Test
  void choosesTheOrdersThatAutoArimaDoes() {
    assertThat(reference.path("chosen").size()).isEqualTo(4);
    for (JsonNode theirs : reference.path("chosen")) {
      Arima fit = Arima.choose(series(theirs));
      assertThat(fit.order()).isEqualTo(order(theirs));
      assertThat(fit.aicc()).isCloseTo(theirs.path("aicc").asDouble(), within(0.01));
    }
  }

  @Test
  void aStraightLineIsFollowed() {
    double[] line = IntStream.range(0, 20).mapToDouble(t -> 0.01 + 0.001 * t).toArray();
    assertThat(new Arima(line, new Arima.ArimaOrder(0, 2, 0)).predictions(2)[21])
        .isCloseTo(0.031, within(1e-12));
    assertThat(Arima.choose(line).predictions(1)[20]).isBetween(0.0289, 0.0301);
  }

  private double[] series(JsonNode fit) {
    return References.numbers(reference.path("series").path(fit.path("series").asString()));
  }

  private static Arima.ArimaOrder order(JsonNode fit) {
    JsonNode order = fit.path("order");
    return new Arima.ArimaOrder(order.get(0).asInt(), order.get(1).asInt(), order.get(2).asInt());
  }
}
