package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RegistryTest {
  private static final String THIN_TAPE =
      """
      loan_id,month,months_delinquent
      A,2020-01,0
      A,2020-02,0
      A,2020-03,1
      A,2020-04,2
      B,2020-01,1
      B,2020-02,0
      """;

  private final Api api = TestService.api();

  private static String matrix(double prepay) {
    return "{'family': 'given-matrix', 'states': ['CURRENT', 'PREPAID'], 'matrix': [["
        + (1 - prepay)
        + ", "
        + prepay
        + "], [0, 1]]}";
  }

  private JsonNode score(String model, String state) {
    return api.post(
            "/score",
            "{'model': '" + model + "', 'loans': [{'month': '2020-01', 'state': '" + state + "'}]}")
        .ok();
  }

  @Test
  void onlyTheFirstVersionBecomesChampionByItself() {
    String model = Api.fresh("aliased");
    api.run("/models/" + model + "/versions", matrix(0.25));
    api.run("/models/" + model + "/versions", matrix(0.5));
    assertThat(score(model, "CURRENT").path("version").asInt()).isEqualTo(1);
    assertThat(score(model + "/2", "CURRENT").at("/results/0/nextMonth/PREPAID").asDouble())
        .isEqualTo(0.5);

    api.put(
            "/models/" + model + "/aliases/champion",
            "{'version': 2, 'reason': 'Faster prepayment'}")
        .ok();

    assertThat(score(model, "CURRENT").path("version").asInt()).isEqualTo(2);
    assertThat(
            api.get("/models/" + model + "/aliases/champion/moves")
                .ok()
                .path("items")
                .valueStream()
                .map(move -> move.path("version").asInt()))
        .containsExactly(1, 2);
    api.put("/models/" + model + "/aliases/champion", "{'version': 3}")
        .problem(404, "version-not-found");
  }

  @Test
  void aStoredSpecificationReproducesItsVersion() {
    JsonNode demo = api.get("/models/demo/versions/1").ok();

    assertThat(api.train(demo.path("specification").toString()).path("equations"))
        .isEqualTo(demo.path("equations"));
    assertThat(demo.at("/provenance/economy").asString()).isEqualTo("simulated");
    assertThat(demo.at("/provenance/datasetRevision").asInt()).isEqualTo(1);
    assertThat(demo.at("/provenance/codeVersion").asString()).isNotBlank();
  }

  @ParameterizedTest
  @ValueSource(strings = {"multinomial-logit", "empirical"})
  void aStateWithNoDataBorrowsAndSaysSo(String family) {
    JsonNode version =
        api.train(
            "{'dataset': '"
                + api.dataset(THIN_TAPE)
                + "', 'moves': 'all', 'family': '"
                + family
                + "'}");
    JsonNode score = score(version.path("model").asString(), "D180").at("/results/0");

    assertThat(Api.texts(version.path("warnings")))
        .contains("D180 had no transitions in training, so it borrows the pattern of D30.");
    assertThat(Api.texts(score.path("warnings")))
        .contains("D180 had no transitions in training, so it borrows the pattern of D30.");
    assertThat(score.at("/nextMonth/CURRENT").asDouble()).isCloseTo(0.5, within(1e-12));
    assertThat(score.at("/nextMonth/DEFAULT").asDouble()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void realLoansNeverMeetTheDemosEconomy() {
    String dataset = api.dataset(THIN_TAPE);

    assertThat(Api.texts(api.train("{'dataset': '" + dataset + "'}").path("warnings")))
        .anyMatch(warning -> warning.startsWith("No macro series is loaded"));
    assertThat(
            Api.texts(
                api.train("{'dataset': '" + dataset + "', 'credibility': 'none'}")
                    .path("warnings")))
        .anyMatch(warning -> warning.contains("macro series are not loaded"));
    assertThat(
            api.post("/models/x/versions", "{'dataset': '" + dataset + "', 'covariates': ['hpi']}")
                .problem(422, "missing-series"))
        .contains("/macro/imports");
  }

  @Test
  void anUnpenalisedFitNamesTheTermThatItCannotEstimate() {
    StringBuilder tape = new StringBuilder("loan_id,month,months_delinquent,size,twice,omen\n");
    for (int loan = 0; loan < 200; loan++) {
      int late = loan % 4 == 0 ? 1 : 0;
      String traits = "," + loan % 7 + "," + 2 * (loan % 7) + "," + (loan % 8 == 0 ? 1 : 0) + "\n";
      tape.append(loan + ",2020-01,0" + traits).append(loan + ",2020-02," + late + traits);
    }
    String start = "{'dataset': '" + api.dataset(tape.toString()) + "', 'covariates': ";

    assertThat(
            api.post("/models/x/versions?wait=60", start + "['size', 'twice'], 'penalty': 'none'}")
                .failure("collinear-terms")
                .path("detail")
                .asString())
        .contains("CURRENT to D30, twice");
    assertThat(
            api.post("/models/x/versions?wait=60", start + "['size', 'omen'], 'penalty': 'none'}")
                .failure("separation")
                .path("detail")
                .asString())
        .contains("CURRENT to D30, omen");
    JsonNode ridged = api.train(start + "['size', 'twice', 'omen']}");
    assertThat(ridged.path("converged").asBoolean()).isTrue();
    assertThat(ridged.path("warnings").toString()).contains("CURRENT: omen separates", "is D30");
    api.get("/models/x").problem(404, "model-not-found");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {}                                                                              | missing-field      | dataset
          {'dataset': 'demo', 'family': 'forest'}                                         | invalid-value      | empirical
          {'dataset': 'demo', 'covariates': ['fico']}                                     | unknown-covariate  | fico
          {'dataset': 'demo', 'family': 'empirical', 'penalty': 'none'}                   | inapplicable-field | penalty
          {'dataset': 'demo', 'defaultAtMonths': 0}                                       | invalid-value      | defaultAtMonths
          {'family': 'given-matrix', 'states': ['D30'], 'matrix': [[1]]}                  | invalid-states     | CURRENT
          {'family': 'given-matrix', 'states': ['CURRENT', 'D30'], 'matrix': [[1, 0]]}    | invalid-matrix     | 2 rows
          {'family': 'given-matrix', 'states': ['CURRENT'], 'matrix': [[100]]}            | invalid-matrix     | percent
          {'family': 'given-matrix', 'states': ['CURRENT'], 'matrix': [[0.9]]}            | invalid-matrix     | sums to 0.9
          {'family': 'given-matrix', 'states': ['CURRENT', 'DEFAULT'], 'matrix': [[1, 0], [0.5, 0.5]]} | invalid-matrix | absorbs
          """)
  void aFaultySpecificationIsRefusedAtOnce(String specification, String code, String cause) {
    assertThat(api.post("/models/x/versions", specification).problem(422, code)).contains(cause);
  }
}
