package io.rollcast.validations;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OverlapTest {
  private final Api api = TestService.api();

  private JsonNode validate(JsonNode version, String fields) {
    return api.run(
        "/validations",
        "{'model': " + version.path("model") + ", 'dataset': 'demo'" + fields + "}");
  }

  @Test
  void aReportSaysHowItsMonthsStandToTheTrainingWindow() {
    JsonNode version = api.train("{'dataset': 'demo', 'family': 'empirical', 'to': '2012-12'}");
    JsonNode inside = validate(version, ", 'to': '2012-12'");
    JsonNode across = validate(version, ", 'from': '2012-12'");
    String mixed =
        "The figures include months that the version's specification leaves out of training.";

    assertThat(inside.path("sample").asString()).isEqualTo("in-sample");
    assertThat(Api.texts(inside.path("warnings"))).doesNotContain(mixed);
    assertThat(across.path("sample").asString()).isEqualTo("in-sample");
    assertThat(Api.texts(across.path("warnings"))).contains(mixed);
    assertThat(validate(version, ", 'from': '2013-01'").path("sample").asString())
        .isEqualTo("out-of-time");
  }

  @Test
  void aRefitDoesNotTakeABuiltInCovariateForAnAttribute() {
    String dataset =
        api.dataset("loan_id,month,months_delinquent,unemployment\nA,2020-01,0,4\nA,2020-02,1,5\n");
    JsonNode version = api.train("{'dataset': '" + dataset + "', 'covariates': ['unemployment']}");

    assertThat(
            api.post(
                    "/validations",
                    "{'model': " + version.path("model") + ", 'dataset': 'demo', 'split': {}}")
                .problem(422, "inapplicable-field"))
        .contains("another kind of covariate");
  }
}
