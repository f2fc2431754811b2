package io.rollcast.engine.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.math.stats.Bootstrap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Figures stored by the scripts in src/test/reference. */
public final class References {
  private References() {}

  public static JsonNode read(String name) {
    return JsonMapper.shared().readTree(References.class.getResourceAsStream("/reference/" + name));
  }

  public static double[] numbers(JsonNode array) {
    return array
        .valueStream()
        .mapToDouble(each -> each.isNull() ? Double.NaN : each.asDouble())
        .toArray();
  }

  public static SeriesParameter named(List<SeriesParameter> parameters, String name) {
    return parameters.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }

  /** Checks that the truth is within three standard errors, and that they say something. */
  public static void assertRecovered(List<SeriesParameter> parameters, String name, double truth) {
    SeriesParameter found = named(parameters, name);
    double error = Objects.requireNonNull(found.standardError(), name);
    assertThat(found.estimate()).as(name).isCloseTo(truth, within(3 * error));
    assertThat(error).as(name).isLessThan(Math.abs(truth) / 3);
  }

  /**
   * The share of data sets that a bootstrap test at 10% rejects, with one draw for each and the
   * draws pooled (the warp-speed method of Giacomini, Politis and White, 2013).
   */
  public static double rejected(double[] statistics, double[] draws) {
    return (double)
            Arrays.stream(statistics).filter(each -> Bootstrap.pValue(each, draws) <= 0.1).count()
        / statistics.length;
  }
}
