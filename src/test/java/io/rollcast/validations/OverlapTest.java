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
  void trainingRowsUnderAnotherNameAreNotHeldOutAndLaterMonthsAre() {
    String header = "loan_id,month,months_delinquent,balance\n";
    String tape = header + "A,2020-01,0,900\nA,2020-02,1,900\n";
    String dataset = api.dataset(tape);
    String request =
        "{'model': "
            + api.train("{'dataset': '" + dataset + "', 'family': 'empirical'}").path("model")
            + ", 'dataset': '";
    api.result(
        api.upload("/datasets/" + dataset + "/imports?wait=60", header + "A,2020-03,0,880\n"));

    JsonNode copy = api.run("/validations", request + api.dataset(tape) + "'}");

    assertThat(copy.path("sample").asString()).isEqualTo("in-sample");
    assertThat(Api.texts(copy.path("warnings")))
        .anyMatch(warning -> warning.contains("not held out"));
    assertThat(
            api.run("/validations", request + api.dataset(tape.replace("900", "700")) + "'}")
                .path("sample")
                .asString())
        .isEqualTo("other-dataset");
    assertThat(
            api.run("/validations", request + dataset + "', 'from': '2020-02'}")
                .path("sample")
                .asString())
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
