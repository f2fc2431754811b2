package io.rollcast.forecasting.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class GivenAttributesTest {
  private final Api api = TestService.api();

  private JsonNode score(String model, String attributes) {
    return api.post(
            "/score",
            "{'model': '"
                + model
                + "', 'loans': [{'month': '2019-12', 'state': 'CURRENT', 'attributes': {"
                + attributes
                + "}}]}")
        .ok()
        .at("/results/0");
  }

  @Test
  void jsonValuesFindTheLevelsThatATapeSpelled() {
    StringBuilder tape = new StringBuilder("loan_id,month,months_delinquent,escrowed,branch\n");
    for (int loan = 0; loan < 120; loan++) {
      String traits = (loan % 4 == 0 ? ",TRUE" : ",FALSE") + (loan % 6 == 0 ? ",007\n" : ",012\n");
      tape.append(loan + ",2020-01,0" + traits)
          .append(loan + ",2020-02," + (loan % 2 == 0 ? 1 : 0) + traits);
    }
    String model =
        api.train(
                "{'dataset': '"
                    + api.dataset(tape.toString())
                    + "', 'covariates': ['escrowed', 'branch']}")
            .path("model")
            .asString();
    JsonNode spelled = score(model, "'escrowed': 'TRUE', 'branch': '007'");

    assertThat(Api.texts(spelled.path("warnings"))).isEmpty();
    assertThat(score(model, "'escrowed': true, 'branch': 7.0")).isEqualTo(spelled);
    assertThat(score(model, "'escrowed': ' true', 'branch': 7")).isEqualTo(spelled);
    assertThat(score(model, "'escrowed': false, 'branch': 7").at("/nextMonth/D30").asDouble())
        .isLessThan(spelled.at("/nextMonth/D30").asDouble());
  }

  @Test
  void anAttributeNamedAfterABuiltInCovariateIsNotIgnoredSilently() {
    assertThat(Api.texts(score("demo", "'unemployment': 12").path("warnings")))
        .anyMatch(warning -> warning.contains("'unemployment' was ignored"));
  }

  @Test
  void explanationsHaveALimit() {
    assertThat(
            api.post(
                    "/score",
                    "{'model': 'demo', 'explain': true, 'loans': [" + "{},".repeat(40_000) + "{}]}")
                .problem(422, "limit-exceeded"))
        .contains("explain takes");
  }
}
