package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SeverityTest {
  private static final String HEADER =
      "loan_id,month,months_delinquent,balance,current_ltv,exit,loss\n";

  private final Api api = TestService.api();

  private JsonNode fit(String tape) {
    return api.run(
            "/severities/" + Api.fresh("severity") + "/versions",
            "{'dataset': '" + api.censoredDataset(HEADER + tape) + "', 'defaultAtMonths': 2}")
        .path("fit");
  }

  @Test
  void curesCountAsNoLossAndUnresolvedDefaultsDoNotCount() {
    JsonNode fit =
        fit(
            """
            lost,2020-01,1,100,,,
            lost,2020-02,2,100,,,0
            lost,2020-08,8,0,,default,120
            cured,2020-01,1,200,,,
            cured,2020-02,2,200,,,
            cured,2020-03,0,190,,,
            paid,2020-01,1,100,,,
            paid,2020-02,2,100,,,
            paid,2020-03,0,0,,prepaid,
            open,2020-01,1,900,,,
            open,2020-02,2,900,,,0
            unsold,2020-01,1,900,,,
            unsold,2020-02,2,0,,default,
            never,2020-01,1,900,,,
            """);

    assertThat(
            Stream.of("resolved", "withoutLoss", "unresolved")
                .map(count -> fit.path(count).asInt()))
        .containsExactly(3, 2, 2);
    assertThat(fit.at("/equations/0/coefficients/0/estimate").asDouble())
        .isCloseTo(120 / 400.0, within(1e-12));
    assertThat(fit.at("/model/lagMonths").asInt()).isEqualTo(6);
  }

  @ParameterizedTest
  @CsvSource({"0.005, 2", "-0.005, 1"})
  void aKnownSlopeIsRecoveredAndAPerverseOneLeftOut(double slope, int terms) {
    JsonNode coefficients =
        fit(IntStream.range(0, 20)
                .mapToObj(
                    loan ->
                        loan
                            + ",2020-01,1,"
                            + 1000 * (loan + 1)
                            + ","
                            + (80 + 2 * loan)
                            + ",,\n"
                            + loan
                            + ",2020-02,2,0,,default,"
                            + 1000 * (loan + 1) * (0.7 + slope * (80 + 2 * loan))
                            + "\n")
                .collect(Collectors.joining()))
            .at("/equations/0/coefficients");

    assertThat(coefficients).hasSize(terms);
    if (slope > 0) {
      assertThat(
              coefficients
                  .valueStream()
                  .mapToDouble(each -> each.path("estimate").asDouble())
                  .toArray())
          .containsExactly(new double[] {0.7, slope}, within(1e-9));
    }
  }

  @Test
  void fittedSeverityRisesInABustAndLeavesOutInterestWhenDiscounting() {
    JsonNode equations = api.get("/severities/demo/versions/1").ok().at("/fit/equations");
    JsonNode curves = api.train("{'family': 'given-curves', 'cdr': 0.01}").path("model");

    JsonNode scenarios =
        api.run(
                "/reserves",
                "{'model': "
                    + curves
                    + ", 'dataset': 'demo', 'economy': 'simulated', 'severity': {'model': 'demo'},"
                    + " 'scenarios': [{'name': 'demo-calm', 'weight': 0.5}, {'name': 'demo-bust',"
                    + " 'weight': 0.5}]}")
            .path("scenarios");

    assertThat(equations.at("/1/meanSeverity").asDouble())
        .isLessThan(equations.at("/0/meanSeverity").asDouble() - 0.03);
    assertThat(scenarios.at("/1/allowance").asDouble())
        .isGreaterThan(1.5 * scenarios.at("/0/allowance").asDouble());
  }
}
