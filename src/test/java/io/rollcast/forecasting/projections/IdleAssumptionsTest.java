package io.rollcast.forecasting.projections;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class IdleAssumptionsTest {
  private final Api api = TestService.api();

  @Test
  void aStressThatCannotBiteIsNamed() {
    String scenario = Api.fresh("stress");
    api.put(
        "/scenarios/" + scenario,
        "{'shocks': {'hpi': {'change': -20, 'overMonths': 6}, 'unemployment': {'change': 3,"
            + " 'overMonths': 6}}}");
    JsonNode version =
        api.train(
            "{'dataset': 'demo', 'sample': 0.2, 'moves': 'adjacent', 'covariates': ['currentLtv',"
                + " 'forbearance']}");
    JsonNode result =
        api.run(
            "/projections",
            "{'model': "
                + version.path("model")
                + ", 'scenario': '"
                + scenario
                + """
                ', 'months': 6,
                'loans': [{'month': '2019-12', 'state': 'CURRENT', 'currentLtv': 80, 'forbearance': true}],
                'multipliers': [{'to': 'PREPAID', 'factor': 2, 'firstMonth': '2020-06'},
                  {'to': 'PREPAID', 'factor': 2, 'firstMonth': '2020-07'},
                  {'from': 'CURRENT', 'to': 'DEFAULT', 'factor': 2}]}
                """);
    List<String> warnings = Api.texts(result.path("warnings"));

    assertThat(warnings.stream().filter(warning -> warning.contains("changes nothing")))
        .containsExactly(
            "The model does not read the unemployment series, so that part of the scenario changes"
                + " nothing.",
            "multipliers[1] changes nothing: no projected step ends in its months.",
            "multipliers[2] changes nothing: the model gives that move a probability of 0.");
    assertThat(warnings).anyMatch(warning -> warning.contains("in forbearance"));
  }
}
