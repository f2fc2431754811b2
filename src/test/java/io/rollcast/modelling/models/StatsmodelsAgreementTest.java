package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.Api;
import io.rollcast.Fits;
import io.rollcast.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Against the figures that src/test/reference/logit.py stored. */
class StatsmodelsAgreementTest {
  private static final Path REFERENCE = Path.of("src/test/resources/reference");
  private static final JsonNode EXPECTED =
      JsonMapper.shared().readTree(REFERENCE.resolve("logit.json"));
  private static final Api API = TestService.api();

  private static String dataset;
  private static JsonNode version;

  @BeforeAll
  static void train() throws IOException {
    dataset = API.dataset(Files.readString(REFERENCE.resolve("simulated-tape.csv")));
    version =
        API.train(
            "{'dataset': '"
                + dataset
                + "', 'defaultAtMonths': 2, 'penalty': 'none', 'covariates': ['creditScore',"
                + " 'loanAge', 'utilisation', 'branch']}");
  }

  @Test
  void coefficientsErrorsAndInformationCriteria() {
    Fits.assertSame(version.path("equations"), EXPECTED.path("equations"), 1e-6);
  }

  private static JsonNode fit(String fields) {
    return API.train(
            "{'dataset': '"
                + dataset
                + "', 'defaultAtMonths': 2, 'penalty': 'none', "
                + fields
                + "}")
        .path("equations");
  }

  @Test
  void pValuesAndOddsRatios() {
    JsonNode ours = version.at("/equations/0/coefficients");
    for (int i = 0; i < ours.size(); i++) {
      assertThat(ours.get(i).path("pValue").asDouble())
          .isCloseTo(EXPECTED.at("/equations/0/pValues/" + i).asDouble(), withinPercentage(1e-2));
      assertThat(Math.log(ours.get(i).path("oddsRatio").asDouble()))
          .isCloseTo(ours.get(i).path("estimate").asDouble(), within(1e-12));
    }
  }

  @Test
  void clusteredAndWeightedErrors() {
    String terms = "'covariates': ['creditScore', 'loanAge', 'utilisation', 'branch'], ";

    Fits.assertSame(fit(terms + "'standardErrors': 'clustered'"), EXPECTED.path("clustered"), 1e-6);
    Fits.assertSame(fit(terms + "'weights': 'loanAge'"), EXPECTED.path("weightedByAge"), 1e-6);
  }

  @Test
  void splinesLogsAndInteractions() {
    JsonNode equations =
        fit(
            "'covariates': [], 'covariatesByState': {'CURRENT': ['spline(creditScore, 4)',"
                + " 'log(loanAge)*utilisation']}");

    assertThat(equations.at("/0/logLikelihood").asDouble())
        .isCloseTo(EXPECTED.path("curvedLogLikelihood").asDouble(), within(1e-7));
    assertThat(equations.at("/1/parameters").asInt()).isEqualTo(2);
  }

  @Test
  void aTrainingRowScoresItsFittedProbability() {
    for (JsonNode equation : EXPECTED.path("equations")) {
      JsonNode row = equation.path("firstRow");
      JsonNode score =
          API.post(
                  "/score",
                  "{'model': "
                      + version.path("model")
                      + ", 'dataset': '"
                      + dataset
                      + "', 'asOf': "
                      + row.path("month")
                      + ", 'loanIds': ["
                      + row.path("loanId")
                      + "]}")
              .ok();
      row.path("probabilities")
          .forEachEntry(
              (state, p) ->
                  assertThat(score.at("/results/0/nextMonth/" + state).asDouble())
                      .isCloseTo(p.asDouble(), within(1e-9)));
    }
  }

  @Test
  void logLossAndAuc() {
    JsonNode report =
        API.run(
            "/validations",
            "{'model': " + version.path("model") + ", 'dataset': '" + dataset + "'}");

    assertThat(report.path("sample").asString()).isEqualTo("in-sample");
    for (JsonNode theirs : EXPECTED.path("equations")) {
      JsonNode ours = Api.where(report.path("states"), "from", theirs.path("from").asString());
      assertThat(ours.path("logLoss").asDouble())
          .isCloseTo(theirs.path("logLoss").asDouble(), within(1e-9));
      for (JsonNode move : theirs.path("moves")) {
        for (String figure : List.of("predicted", "observed", "auc")) {
          assertThat(
                  Api.where(ours.path("moves"), "to", move.path("to").asString())
                      .path(figure)
                      .asDouble())
              .isCloseTo(move.path(figure).asDouble(), within(1e-8));
        }
      }
    }
  }
}
