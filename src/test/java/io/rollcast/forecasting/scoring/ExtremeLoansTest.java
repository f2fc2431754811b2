package io.rollcast.forecasting.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Probabilities stay probabilities far outside the training range, whatever the model's terms. */
class ExtremeLoansTest {
  private final Api api = TestService.api();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'covariates': ['spline(currentLtv, 5)*spline(loanAge, 3)', 'log(balance):interestRate',"
            + " 'balance:currentLtv:loanAge', 'marketValue', 'negativeEquityProbability']",
        "'covariates': ['currentLtv', 'loanAge', 'balance', 'interestRate'], 'shape': 'auto',"
            + " 'scheme': 'termination'",
        "'scheme': 'days-past-due', 'partialBands': true"
      })
  void everyDistributionSumsToOne(String fields) {
    Random random = new Random(1);
    String loans =
        Stream.generate(
                () ->
                    String.format(
                        Locale.ROOT,
                        "{'month': '%d-06', 'monthsDelinquent': %d, 'balance': %s, 'interestRate':"
                            + " %d, 'currentLtv': %d, 'loanAge': %d, 'termMonths': %d}",
                        1990 + random.nextInt(60),
                        random.nextInt(9),
                        Math.pow(10, 13 * random.nextDouble()),
                        random.nextInt(101),
                        2 + random.nextInt(990),
                        random.nextInt(500),
                        1 + random.nextInt(480)))
            .limit(300)
            .collect(Collectors.joining(", "));
    JsonNode version = api.train("{'dataset': 'demo', 'sample': 0.1, " + fields + "}");

    JsonNode results =
        api.post(
                "/score",
                "{'model': "
                    + version.path("model")
                    + ", 'horizonMonths': 120, 'loans': ["
                    + loans
                    + "]}")
            .ok()
            .path("results");

    assertThat(results.size()).isEqualTo(300);
    for (JsonNode result : results) {
      for (JsonNode distribution :
          List.of(result.path("nextMonth"), result.at("/horizon/distribution"))) {
        assertThat(Api.sum(distribution)).as("%s", result).isCloseTo(1, within(1e-12));
        assertThat(distribution.valueStream()).allMatch(probability -> probability.asDouble() >= 0);
      }
    }
  }
}
