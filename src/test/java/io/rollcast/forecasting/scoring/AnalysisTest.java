package io.rollcast.forecasting.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class AnalysisTest {
  private static final String LOAN =
      "{'month': '2019-12', 'state': 'CURRENT', 'creditScore': 610, 'currentLtv': 120, 'balance':"
          + " 150000, 'interestRate': 4, 'loanAge': 300, 'termMonths': 360}";

  private final Api api = TestService.api();

  @Test
  void aSensitivityOverFractionsIsRefused() {
    assertThat(
            api.post(
                    "/sensitivity",
                    "{'model': 'demo', 'covariate': 'currentLtv', 'values': [0.6, 0.8]}")
                .problem(422, "wrong-unit"))
        .contains("percent");
    api.post("/sensitivity", "{'model': 'demo', 'covariate': 'currentLtv', 'values': [0.8, 80]}")
        .ok();
  }

  /** 1 payoff in 4: p = 0.25, with a binomial error. An intercept-only logit is the same model. */
  @ParameterizedTest
  @ValueSource(strings = {"'family': 'empirical'", "'covariates': []"})
  void deltaMethodErrorsWorkedByHand(String family) {
    String dataset =
        api.dataset(
            "loan_id,month,months_delinquent,exit\n"
                + "A,2020-01,0,\n"
                + "A,2020-02,0,\n"
                + "A,2020-03,0,\n"
                + "A,2020-04,0,\n"
                + "A,2020-05,0,prepaid\n");
    JsonNode model =
        api.train("{'dataset': '" + dataset + "', 'scheme': 'termination', " + family + "}")
            .path("model");
    double error = Math.sqrt(0.25 * 0.75 / 4);

    JsonNode result = api.post("/matrix", "{'model': " + model + ", 'horizonMonths': 3}").ok();

    assertThat(result.at("/standardErrors/0/1").asDouble()).isCloseTo(error, within(1e-9));
    assertThat(result.at("/horizon/matrix/0/0").asDouble())
        .isCloseTo(0.75 * 0.75 * 0.75, within(1e-9));
    assertThat(result.at("/horizon/standardErrors/0/0").asDouble())
        .isCloseTo(3 * 0.75 * 0.75 * error, within(1e-9));
    assertThat(result.at("/absorption/0/expectedMonths").asDouble()).isCloseTo(4, within(1e-9));
    assertThat(result.at("/absorption/0/expectedMonthsStandardError").asDouble())
        .isCloseTo(16 * error, within(1e-8));
  }

  /** CURRENT always ends. D30 cures or falls into one of two closed classes, at even odds. */
  @Test
  void statesThatNeverEndAreNamedAndTheOthersKeepTheirAbsorption() {
    JsonNode model =
        api.train(
                """
                {'family': 'given-matrix',
                 'states': ['CURRENT', 'D30', 'D60', 'D90', 'D120', 'PREPAID', 'DEFAULT'],
                 'matrix': [[0.8, 0, 0, 0, 0, 0.15, 0.05], [0.2, 0.6, 0.1, 0.1, 0, 0, 0],
                            [0, 0, 1, 0, 0, 0, 0], [0, 0, 0, 0.3, 0.7, 0, 0], [0, 0, 0, 1, 0, 0, 0],
                            [0, 0, 0, 0, 0, 1, 0], [0, 0, 0, 0, 0, 0, 1]]}
                """)
            .path("model");

    JsonNode result = api.post("/matrix", "{'model': " + model + "}").ok();

    assertThat(result.path("absorption")).hasSize(1);
    assertThat(result.at("/absorption/0/probabilities/DEFAULT").asDouble())
        .isCloseTo(0.25, within(1e-12));
    assertThat(result.at("/absorption/0/expectedMonths").asDouble()).isCloseTo(5, within(1e-12));
    assertThat(result.path("warnings").toString())
        .contains(
            "reach D60 stay there",
            "reach D90 or D120 move only",
            "From D30, the chance of ending in PREPAID is 0.375, in DEFAULT is 0.125, and of never"
                + " ending 0.5.");
  }

  @Test
  void theMatrixAgreesWithScoringAndItsLifetimeStopsAtMaturity() {
    JsonNode result = api.post("/matrix", "{'model': 'demo', 'loan': " + LOAN + "}").ok();
    JsonNode score =
        api.post("/score", "{'model': 'demo', 'horizonMonths': 72, 'loans': [" + LOAN + "]}")
            .ok()
            .at("/results/0");

    assertThat(result.at("/matrix/1/2").asDouble())
        .isCloseTo(score.at("/nextMonth/D30").asDouble(), within(1e-15));
    assertThat(result.at("/lifetime/probabilities/DEFAULT").asDouble())
        .isCloseTo(score.at("/horizon/distribution/DEFAULT").asDouble(), within(1e-12));
    assertThat(result.at("/lifetime/expectedMonths").asDouble()).isBetween(1.0, 60.0);
  }

  @Test
  void aSensitivityCurvePassesThroughTheLoansOwnScore() {
    JsonNode result =
        api.post(
                "/sensitivity",
                "{'model': 'demo', 'covariate': 'creditScore', 'values': [610, 700, 900], 'loan': "
                    + LOAN
                    + "}")
            .ok();
    JsonNode curve =
        result
            .path("curves")
            .valueStream()
            .filter(
                each ->
                    (each.path("from").asString() + each.path("to").asString())
                        .equals("CURRENTD30"))
            .findFirst()
            .orElseThrow();

    assertThat(curve.at("/probabilities/0").asDouble())
        .isCloseTo(
            api.post("/score", "{'model': 'demo', 'loans': [" + LOAN + "]}")
                .ok()
                .at("/results/0/nextMonth/D30")
                .asDouble(),
            within(1e-15));
    assertThat(curve.path("probabilities").valueStream().map(JsonNode::asDouble).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(Api.texts(result.path("warnings")))
        .anyMatch(warning -> warning.startsWith("creditScore is outside"));
  }

  @Test
  void contributionsAddUpToTheScoreAndNameTheReasons() {
    JsonNode model =
        api.train(
                "{'dataset': 'demo', 'covariates': ['spline(creditScore, 3)*currentLtv',"
                    + " 'log(balance):interestRate:purpose']}")
            .path("model");

    JsonNode score =
        api.post("/score", "{'model': " + model + ", 'explain': true, 'loans': [" + LOAN + "]}")
            .ok()
            .at("/results/0");

    assertThat(score.at("/explanation/moves")).hasSize(2);
    for (JsonNode move : score.at("/explanation/moves")) {
      double logOdds =
          Math.log(
              score.path("nextMonth").path(move.path("to").asString()).asDouble()
                  / score.at("/nextMonth/CURRENT").asDouble());
      assertThat(move.path("baseline").asDouble() + Api.sum(move.path("contributions")))
          .isCloseTo(logOdds, within(1e-9));
    }
    assertThat(
            score
                .at("/explanation/reasons")
                .valueStream()
                .limit(2)
                .map(reason -> reason.path("covariate").asString()))
        .containsExactlyInAnyOrder("creditScore", "currentLtv");
  }

  @Test
  void aScoringRunHasEveryLoanOnTheBook() {
    String dataset =
        api.dataset(
            "loan_id,month,months_delinquent,exit\n"
                + "=A,2019-12,1,\n"
                + "gone,2019-12,0,prepaid\n"
                + "late,2019-12,9,\n"
                + "quiet,2019-11,0,\n");
    JsonNode score =
        api.post(
                "/score",
                "{'model': 'demo', 'horizonMonths': 6, 'dataset': '"
                    + dataset
                    + "', 'loanIds': ['=A']}")
            .ok()
            .at("/results/0");

    JsonNode run =
        api.run("/scorings", "{'model': 'demo', 'horizonMonths': 6, 'dataset': '" + dataset + "'}");
    List<String> rows = api.get(run.path("loansUrl").asString()).text().lines().toList();

    assertThat(List.of(run.path("scored").asInt(), run.path("notScored").asInt()))
        .containsExactly(2, 1);
    assertThat(rows).hasSize(4);
    assertThat(rows.get(1))
        .startsWith("'=A,2019-12,D30," + score.at("/nextMonth/PREPAID"))
        .contains(score.at("/horizon/distribution/DEFAULT").toString());
    assertThat(rows.get(2)).startsWith("late,2019-12,DEFAULT,");
    assertThat(rows.get(3)).startsWith("quiet,,").contains("no record for the month");
  }
}
