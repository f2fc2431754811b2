package io.rollcast.modelling.validations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  private static String tape(String prefix, int firstMonth) {
    return IntStream.range(0, 200)
        .mapToObj(
            i ->
                prefix
                    + i
                    + ",2020-0"
                    + firstMonth
                    + ",0,"
                    + (600 + i)
                    + "\n"
                    + prefix
                    + i
                    + ",2020-0"
                    + (firstMonth + 1)
                    + ","
                    + (i % 4 == 0 || i < 60 ? 1 : 0)
                    + ","
                    + (600 + i)
                    + "\n")
        .collect(Collectors.joining("", "loan_id,month,months_delinquent,credit_score\n", ""));
  }

  private JsonNode validate(JsonNode version, String dataset, String fields) {
    return api.run(
        "/validations",
        "{'model': " + version.path("model") + ", 'dataset': '" + dataset + "'" + fields + "}");
  }

  @Test
  void aPriorsRowsUnderAnotherNameAreNotHeldOut() {
    JsonNode prior =
        api.train(
            "{'dataset': '" + api.dataset(tape("A", 1)) + "', 'covariates': ['creditScore']}");
    JsonNode version =
        api.train(
            "{'dataset': '"
                + api.dataset(tape("B", 1))
                + "', 'prior': {'model': "
                + prior.path("model")
                + "}}");
    String copy = api.dataset(tape("A", 1));

    assertThat(validate(version, copy, "").path("sample").asString()).isEqualTo("in-sample");
    api.post(
            "/validations?wait=60",
            "{'model': " + version.path("model") + ", 'dataset': '" + copy + "', 'split': {}}")
        .failure("not-held-out");
  }

  @Test
  void anImportedVersionsOwnRowsAreNotCalledAnotherDataset() {
    JsonNode version =
        api.train("{'dataset': '" + api.dataset(tape("A", 1)) + "', 'family': 'empirical'}");
    JsonNode imported =
        api.post(
                "/models/" + Api.fresh("copy") + "/imports",
                api.get("/models/" + version.path("model").asString() + "/versions/1/export")
                    .text())
            .json();

    assertThat(validate(imported, api.dataset(tape("A", 1)), "").path("sample").asString())
        .isEqualTo("unverified");
  }

  @Test
  void aChallengerDoesNotWinOnMonthsThatOnlyItWasTrainedOn() {
    String dataset = api.dataset(tape("A", 1));
    JsonNode champion = api.train("{'dataset': '" + dataset + "', 'family': 'empirical'}");
    api.result(api.upload("/datasets/" + dataset + "/imports?wait=60", tape("B", 3)));
    JsonNode challenger =
        api.train("{'dataset': '" + dataset + "', 'covariates': ['creditScore']}");
    JsonNode report =
        validate(challenger, dataset, ", 'from': '2020-03', 'against': " + champion.path("model"));

    assertThat(report.at("/comparison/overall/difference").asDouble()).isNegative();
    assertThat(Api.where(report.path("sections"), "name", "comparison").path("verdict").asString())
        .isEqualTo("not-enough-data");
    assertThat(Api.texts(report.path("warnings")))
        .anyMatch(warning -> warning.startsWith("Only one"));
  }

  @Test
  void aGivenModelsLtvBandsReadTheDatasetsEconomy() {
    JsonNode report =
        validate(
            api.train("{'family': 'given-curves', 'cpr': 0.1}"),
            ", 'from': '2010-01', 'to': '2010-01'");

    assertThat(report.path("economy"))
        .isEqualTo(api.get("/models/demo/versions/1").ok().at("/provenance/economy"));
  }

  @Test
  void aRivalWithNothingToRefitIsScoredAsItStandsOnTheHeldOutRows() {
    String dataset =
        api.dataset(
            "loan_id,month,dpd\nA,2020-01,0\nA,2020-02,30\nA,2020-03,0\nA,2020-04,0\n"
                + "B,2020-01,0\nB,2020-02,0\nB,2020-03,0\nB,2020-04,30\n");
    String table = Api.fresh("counts");
    api.result(
        api.upload(
            "/count-tables/" + table + "/imports?wait=60&defaultAtMonths=7",
            "month,from,to,count\n"
                + "2020-01,CURRENT,CURRENT,80\n"
                + "2020-01,CURRENT,D30,20\n"
                + "2020-01,D30,CURRENT,5\n"));
    JsonNode counted = api.train("{'countTable': '" + table + "', 'family': 'empirical'}");
    String request =
        "{'model': %s, 'dataset': '%s', 'split': {'cutoff': '2020-03'}, 'against': "
            .formatted(
                api.train("{'dataset': '" + dataset + "', 'family': 'empirical'}").path("model"),
                dataset);

    JsonNode report = api.run("/validations", request + counted.path("model") + "}");

    assertThat(report.at("/comparison/overall/otherLogLoss").asDouble())
        .isCloseTo(-(Math.log(0.8) + Math.log(0.2)) / 2, within(1e-9));
    assertThat(Api.texts(report.path("warnings")))
        .anyMatch(each -> each.contains("scored as it stands"));
    JsonNode againstReference = api.run("/validations", request + "'reference'}");
    assertThat(againstReference.path("sample").asString()).isEqualTo("out-of-time");
    assertThat(Api.texts(againstReference.path("warnings")))
        .noneMatch(each -> each.contains("scored as it stands"));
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
