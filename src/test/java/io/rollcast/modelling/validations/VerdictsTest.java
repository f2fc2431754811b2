package io.rollcast.modelling.validations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.engine.loan.Loans;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class VerdictsTest {
  private final Api api = TestService.api();

  private JsonNode validate(JsonNode version, String fields) {
    return api.run(
        "/validations",
        "{'model': " + version.path("model") + ", 'dataset': 'demo'" + fields + "}");
  }

  private static String verdict(JsonNode report, String section) {
    return Api.where(report.path("sections"), "name", section).path("verdict").asString();
  }

  @Test
  void aModelTrainedBeforeTheSimulatedBustFailsInIt() {
    JsonNode blind =
        api.train("{'dataset': 'demo', 'covariates': ['creditScore', 'originalLtv', 'dti']}");

    JsonNode report =
        validate(
            blind,
            ", 'split': {'cutoff': '2008-01'}, 'to': '2011-12', 'against': 'demo/1', 'backtest':"
                + " {'asOf': '2008-01'}");

    assertThat(report.path("sample").asString()).isEqualTo("out-of-time");
    assertThat(report.at("/segments/0/segments/0/segment").asString()).isEqualTo("2008-01");
    assertThat(
            Stream.of("calibration", "backtest", "segments")
                .map(section -> verdict(report, section)))
        .containsOnly("fail");
    assertThat(report.path("verdict").asString()).isEqualTo("fail");
    // Only rows that a logit was fitted to give back its observed shares.
    assertThat(report.at("/inSample/states/0/moves/0/actualToExpected").asDouble())
        .isCloseTo(1, within(1e-7));
  }

  @Test
  void theSimulatorsOwnFormPassesAndFollowsEachRegionThroughTheBust() {
    JsonNode report =
        api.run(
            "/validations",
            "{'model': 'demo/1', 'dataset': 'demo', 'backtest': {'asOf': '2007-06'}}");

    assertThat(
            report
                .path("sections")
                .valueStream()
                .filter(section -> !section.path("name").asString().matches("backtest|loss"))
                .map(section -> section.path("verdict").asString()))
        .containsOnly("pass");
    assertThat(report.path("verdict").asString()).isEqualTo("pass");
    // 60 defaults against 52 expected is past the threshold and within chance.
    assertThat(verdict(report, "backtest")).isEqualTo("not-enough-data");
    JsonNode defaults = report.at("/backtest/horizons/3/cumulativeDefault");
    assertThat(defaults.at("/rate/lower").asDouble()).isLessThan(1);
    assertThat(defaults.at("/rate/upper").asDouble()).isGreaterThan(1);
    assertThat(defaults.path("counting").asDouble())
        .isLessThan(0.6 * defaults.path("observed").asDouble());
  }

  @Test
  void aBookUnlikeTheTrainingLoansIsFlaggedAndThresholdsCanBeSet() {
    JsonNode prime =
        api.train(
            "{'dataset': 'demo', 'covariates': ['creditScore', 'dti'], 'filter': {'creditScore':"
                + " {'min': 720}}}");

    JsonNode report = validate(prime, ", 'expectedSigns': {'creditScore': {'worsen': 'up'}}");

    assertThat(
            Api.where(report.path("sections"), "name", "drift")
                .path("checks")
                .valueStream()
                .filter(check -> check.path("verdict").asString().equals("fail"))
                .map(check -> check.path("subject").asString()))
        .contains("creditScore")
        .doesNotContain("dti");
    assertThat(report.at("/assumptions/unexpectedSigns/0/term").asString())
        .isEqualTo("creditScore");
    assertThat(report.at("/assumptions/unexpectedSigns/0/significant").asBoolean()).isTrue();
    assertThat(verdict(validate(prime, ", 'thresholds': {'psi': {'fail': 9}}"), "drift"))
        .isEqualTo("watch");
  }

  /**
   * Each loan is its own fold's only evidence, so a fit or count that had seen it would be right.
   */
  @Test
  void crossValidationScoresEachLoanByAFitThatNeverSawIt() {
    String other =
        IntStream.range(0, 99)
            .mapToObj(i -> "B" + i)
            .filter(id -> Loans.lot(id, 1) < 0.5 != Loans.lot("A", 1) < 0.5)
            .findFirst()
            .orElseThrow();
    String dataset =
        api.dataset(
            "loan_id,month,months_delinquent\nA,2020-01,0\nA,2020-02,0\n"
                + other
                + ",2020-01,0\n"
                + other
                + ",2020-02,1\n");
    JsonNode version = api.train("{'dataset': '" + dataset + "', 'family': 'empirical'}");

    JsonNode report =
        api.run(
            "/validations",
            "{'model': "
                + version.path("model")
                + ", 'dataset': '"
                + dataset
                + "', 'split': {'folds': 2}}");

    assertThat(report.path("sample").asString()).isEqualTo("k-fold");
    assertThat(report.path("observations").asInt()).isEqualTo(2);
    assertThat(report.path("logLoss").asDouble()).isCloseTo(15 * Math.log(10), within(1e-9));
    assertThat(report.at("/benchmark/overall/otherLogLoss").asDouble())
        .isCloseTo(15 * Math.log(10), within(1e-9));
    assertThat(report.path("verdict").asString()).isEqualTo("not-enough-data");
  }

  @Test
  void aMatrixThatHasSeenTheMonthsAheadIsNotJudgedOnThem() {
    JsonNode grey = api.train("{'dataset': 'demo', 'family': 'grey', 'scheme': 'termination'}");

    assertThat(
            Api.where(validate(grey, "").path("sections"), "name", "backtest")
                .path("summary")
                .asString())
        .contains("out-of-time");
    assertThat(
            verdict(
                validate(grey, ", 'split': {'cutoff': '2008-01'}, 'backtest': {'asOf': '2008-01'}"),
                "backtest"))
        .isEqualTo("fail");
    assertThat(
            api.get(
                    "/models/" + grey.path("model").asString() + "/versions/1",
                    "Accept",
                    "text/csv")
                .text())
        .startsWith("month,from,to,probability");
  }

  @Test
  void anAdjacentModelIsComparedOnAdjacentMovesAndToldWhatItSkips() {
    JsonNode adjacent =
        api.train("{'dataset': 'demo', 'family': 'empirical', 'moves': 'adjacent'}");
    JsonNode all = api.train("{'dataset': 'demo', 'family': 'empirical'}");

    JsonNode report = validate(adjacent, ", 'against': " + all.path("model"));

    assertThat(report.at("/comparison/overall/difference").asDouble()).isCloseTo(0, within(1e-12));
    assertThat(Stream.of("comparison", "benchmark").map(section -> verdict(report, section)))
        .containsOnly("pass");
    JsonNode counts = api.get("/datasets/demo/transitions").ok().path("counts");
    double moves = 0;
    double skips = 0;
    for (int from = 1; from < counts.size() - 1; from++) {
      for (int to = 0; to < counts.size(); to++) {
        moves += from == to ? 0 : counts.get(from).get(to).asDouble();
        skips += Math.abs(from - to) > 1 ? counts.get(from).get(to).asDouble() : 0;
      }
    }
    assertThat(report.at("/assumptions/skippedShare").asDouble())
        .isPositive()
        .isCloseTo(skips / moves, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'split': {'folds': 11} | invalid-value | split.folds
          'split': {'method': 'out-of-time'} | missing-field | split.cutoff
          'split': {'folds': 3, 'share': 0.2} | inapplicable-field | split.share
          'split': {'cutoff': '2010-01'}, 'to': '2009-01' | invalid-period | after to
          'split': {'cutoff': '2010-01'}, 'backtest': {'asOf': '2009-01'} | invalid-period | backtest.asOf
          'backtest': {'horizons': [0]} | invalid-value | horizon
          'thresholds': {'psi': {'watch': 0.5}} | invalid-value | thresholds.psi
          'thresholds': {'auc': {'watch': 0.5}} | invalid-value | thresholds.auc
          'expectedSigns': {'fico': {'worsen': 'down'}} | unknown-covariate | fico
          """)
  void aFaultyRequestIsRefusedAtOnce(String fields, String code, String named) {
    assertThat(
            api.post("/validations", "{'model': 'demo', 'dataset': 'demo', " + fields + "}")
                .problem(422, code))
        .contains(named);
  }
}
