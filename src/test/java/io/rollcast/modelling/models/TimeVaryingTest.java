package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.engine.Months;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TimeVaryingTest {
  private static final Api API = TestService.api();
  private static final int FIRST = Months.of(2020, 1);
  private static final String TABLE = Api.fresh("rolls");
  private static final String ECONOMY = Api.fresh("economy");

  /** Of 1,000 loans, 10 default in a good month and 50 in a bad one. Every other year is bad. */
  @BeforeAll
  static void importCountsAndAnIndex() {
    StringBuilder counts = new StringBuilder("month,from,to,count\n");
    StringBuilder index = new StringBuilder("series,month,value\nstocks,2019-12,100\n");
    double level = 100;
    for (int t = 0; t <= 36; t++) {
      String month = Months.format(FIRST + t);
      boolean bad = t / 12 == 1;
      level *= bad ? 0.99 : 1.02;
      index.append("stocks," + month + "," + level + "\n");
      int defaults = bad ? 50 : 10;
      int prepaid = 20 + t + t * t % 3;
      if (t < 36) {
        counts.append(
            month
                + ",ACTIVE,DEFAULT,"
                + defaults
                + "\n"
                + month
                + ",ACTIVE,PREPAID,"
                + prepaid
                + "\n");
        counts.append(month + ",ACTIVE,ACTIVE," + (1000 - defaults - prepaid) + "\n");
      }
    }
    API.result(API.upload("/count-tables/" + TABLE + "/imports?wait=60", counts.toString()));
    API.result(API.upload("/macro/imports?wait=60&economy=" + ECONOMY, index.toString()));
  }

  private static JsonNode train(String fields) {
    return API.train("{'countTable': '" + TABLE + "', " + fields + "}");
  }

  private static JsonNode regime() {
    return train(
        "'family': 'regime', 'economy': '"
            + ECONOMY
            + "', 'series': 'stocks', 'measure': 'growth', 'overMonths': 1, 'thresholds': [0]");
  }

  private static String crash() {
    String name = Api.fresh("crash");
    API.put(
            "/scenarios/" + name,
            "{'shocks': {'stocks': {'change': -20, 'overMonths': 3, 'unit': 'percent'}}}")
        .ok();
    return name;
  }

  private static JsonNode project(JsonNode version, String fields) {
    return API.run(
        "/projections",
        "{'model': "
            + version.path("model")
            + ", 'startDistribution': {'ACTIVE': 1}, "
            + fields
            + "}");
  }

  private static JsonNode score(JsonNode version, String month) {
    return API.post(
            "/score",
            "{'model': "
                + version.path("model")
                + ", 'horizonMonths': 3, 'loans': [{'month': '"
                + month
                + "', 'monthsDelinquent': 0}]}")
        .ok()
        .at("/results/0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"grey", "arima", "markov-switching", "score-driven"})
  void aLenderWithOnlyCountsGetsNextQuartersMatrixByEveryRoute(String family) {
    JsonNode version = train("'family': '" + family + "'");
    JsonNode forecasts = version.at("/timeVariation/forecasts");
    assertThat(forecasts.at("/0/month").asString()).isEqualTo("2023-01");
    double quarter = forecasts.at("/2/cumulative/0/1").asDouble();
    assertThat(quarter).isBetween(0.1, 0.2);

    JsonNode third = project(version, "'months': 3").at("/months/3");
    assertThat(third.path("month").asString()).isEqualTo("2023-04");
    assertThat(third.at("/loans/PREPAID").asDouble()).isCloseTo(quarter, within(1e-12));
    assertThat(
            project(version, "'months': 2, 'covariates': 'frozen'")
                .at("/months/2/loans/ACTIVE")
                .asDouble())
        .isCloseTo(Math.pow(forecasts.at("/0/matrix/0/0").asDouble(), 2), within(1e-12));

    JsonNode scored = score(version, "2023-01");
    assertThat(scored.at("/horizon/distribution/PREPAID").asDouble())
        .isCloseTo(quarter, within(1e-12));
    assertThat(scored.path("warnings")).isEmpty();
    assertThat(score(version, "2022-12").path("warnings").toString())
        .contains("trained on later months");
    assertThat(score(version, "2019-12").path("warnings").toString()).contains("pooled matrix");
    assertThat(score(version, "2026-01").path("warnings").toString()).contains("Train it again");
    assertThat(API.train(version.path("specification").toString()).path("timeVariation"))
        .isEqualTo(version.path("timeVariation"));
  }

  @Test
  void aRegimeModelFollowsTheScenarioOfAnySeries() {
    JsonNode version = regime();
    assertThat(version.at("/timeVariation/regimes/0/matrix/0/2").asDouble()).isEqualTo(0.05);
    assertThat(version.at("/timeVariation/regimes/1/matrix/0/2").asDouble()).isEqualTo(0.01);
    assertThat(version.at("/timeVariation/equality/pValue").asDouble()).isLessThan(1e-9);

    JsonNode result = project(version, "'months': 6, 'scenario': '" + crash() + "'");
    assertThat(result.path("warnings")).isEmpty();
    double[] rates = {0.01, 0.05, 0.05, 0.05, 0.01, 0.01};
    for (int step = 0; step < rates.length; step++) {
      assertThat(
              result.at("/months/" + (step + 1) + "/newDefaults/loans").asDouble()
                  / result.at("/months/" + step + "/loans/ACTIVE").asDouble())
          .isCloseTo(rates[step], within(1e-12));
    }
    assertThat(project(version, "'months': 6, 'scenario': 'demo-bust'").path("warnings").toString())
        .contains("reads the stocks series, which the scenario does not move");
    assertThat(project(version, "'months': 1, 'economy': 'simulated'").path("warnings").toString())
        .contains("model's own copy");
  }

  @Test
  void aRegimeModelLeavesATrainedMonthOutOfItsOwnAnswer() {
    int others = IntStream.range(13, 24).map(t -> 20 + t + t * t % 3).sum();
    assertThat(score(regime(), "2021-01").at("/nextMonth/PREPAID").asDouble())
        .isCloseTo(others / 11_000.0, within(1e-15));
  }

  @Test
  void aReserveUnderARegimeModelFeelsTheScenarioAndItsReversion() {
    String request =
        "{'model': "
            + regime().path("model")
            + ", 'severity': {'fixed': 0.3}, 'loans': [{'month': '2023-01', 'monthsDelinquent': 0,"
            + " 'balance': 1000, 'interestRate': 5, 'termMonths': 360, 'loanAge': 12}]";
    String scenario =
        ", 'scenarios': [{'name': '" + crash() + "', 'weight': 1}], 'reversionMonths': ";
    JsonNode quick = API.run("/reserves", request + scenario + "0}");
    assertThat(quick.path("warnings").toString()).doesNotContain("changes nothing");
    assertThat(quick.path("allowance").asDouble())
        .isGreaterThan(1.2 * API.run("/reserves", request + "}").path("allowance").asDouble())
        .isLessThan(
            API.run("/reserves", request + scenario + "24}").path("allowance").asDouble() / 1.2);
  }

  @Test
  void aReserveSaysThatItsForecastPeriodIsNotTheMatrixs() {
    String request =
        "{'model': "
            + train("'family': 'grey'").path("model")
            + ", 'severity': {'fixed': 0.3}, 'loans': [{'month': '2023-01', 'monthsDelinquent': 0,"
            + " 'balance': 1000, 'interestRate': 5, 'termMonths': 360, 'loanAge': 12}]";
    JsonNode plain = API.run("/reserves", request + "}");
    JsonNode longer = API.run("/reserves", request + ", 'forecastMonths': 24}");
    assertThat(longer.path("allowance")).isEqualTo(plain.path("allowance"));
    assertThat(longer.path("warnings").toString()).contains("not this model's matrix");
    assertThat(plain.path("warnings").toString())
        .doesNotContain("not this model's matrix", "saw no default");
  }

  @Test
  void aValidationOnTheTrainingLoansGivesTheOneStepLikelihood() {
    JsonNode version =
        API.train("{'dataset': 'demo', 'family': 'score-driven', 'bootstrapDraws': 0}");
    JsonNode report =
        API.run("/validations", "{'model': " + version.path("model") + ", 'dataset': 'demo'}");
    assertThat(report.path("logLoss").asDouble() * version.path("observations").asDouble())
        .isCloseTo(-version.path("logLikelihood").asDouble(), withinPercentage(1e-6));
  }

  @Test
  void anExportedVersionScoresTheSameWithoutItsTable() {
    for (JsonNode version : List.of(regime(), train("'family': 'markov-switching'"))) {
      String file =
          API.get("/models/" + version.path("model").asString() + "/versions/1/export").text();
      JsonNode copy =
          API.send(
                  "POST",
                  "/models/" + Api.fresh("copy") + "/imports",
                  HttpRequest.BodyPublishers.ofString(file),
                  "Content-Type",
                  "application/json")
              .json();
      assertThat(copy.path("timeVariation")).isEqualTo(version.path("timeVariation"));
      for (String month : List.of("2021-06", "2023-01")) {
        assertThat(score(copy, month)).isEqualTo(score(version, month));
      }
    }
  }

  @Test
  void aDatasetsMatricesAddUpToItsTransitions() {
    JsonNode matrices =
        API.get("/datasets/demo/matrices?breaks=2008-01,2012-01&scheme=termination").ok();
    assertThat(
            matrices
                .path("periods")
                .valueStream()
                .map(each -> each.path("firstMonth").asString())
                .skip(1))
        .containsExactly("2008-01", "2012-01");
    JsonNode bust =
        API.get("/datasets/demo/transitions?from=2008-01&to=2011-12&scheme=termination").ok();
    for (String table : List.of("counts", "probabilities", "standardErrors")) {
      assertThat(matrices.at("/periods/1/" + table)).isEqualTo(bust.path(table));
    }
    assertThat(matrices.at("/equality/degreesOfFreedom").asDouble()).isEqualTo(4);
    assertThat(matrices.at("/equality/pValue").asDouble()).isLessThan(1e-6);
  }

  @Test
  void theRollingComparisonRefitsBeforeEachMonth() {
    JsonNode result =
        API.run(
            "/validations/rolling-origin",
            "{'countTable': '"
                + TABLE
                + "', 'economy': '"
                + ECONOMY
                + "', 'from': '2021-12', 'to': '2022-01', 'families': ['grey'], 'specifications':"
                + " {'stocks': {'family': 'regime', 'series': 'stocks', 'measure': 'change',"
                + " 'overMonths': 1, 'thresholds': [0]}}}");
    Function<String, Double> defaults =
        method ->
            Api.where(result.path("methods"), "method", method)
                .at("/meanAbsoluteDeviation/DEFAULT")
                .asDouble();
    assertThat(defaults.apply("stocks")).isCloseTo(0, within(1e-15));
    assertThat(defaults.apply("repeat-last")).isCloseTo((0 + 0.04) / 2, within(1e-15));
    assertThat(defaults.apply("pooled"))
        .isCloseTo((0.05 - 0.67 / 23 + 0.03 - 0.01) / 2, within(1e-15));
    assertThat(result.at("/months/1/predicted/grey"))
        .isEqualTo(
            train("'family': 'grey', 'to': '2021-12'").at("/timeVariation/forecasts/0/matrix/0"));
    assertThat(
            API.get(
                    "/validations/rolling-origin/" + result.path("id").asString(),
                    "Accept",
                    "text/csv")
                .text())
        .startsWith("state,meanAbsoluteDeviation.");
  }

  @Test
  void withNoFamilyNamedTheComparisonTakesAllThatTheDataAllow() {
    JsonNode result =
        API.run("/validations/rolling-origin", "{'countTable': '" + TABLE + "', 'to': '2020-11'}");
    assertThat(result.path("methods").valueStream().map(each -> each.path("method").asString()))
        .containsExactlyInAnyOrder("grey", "arima", "repeat-last", "pooled");
    assertThat(result.path("firstMonth").asString()).isEqualTo("2020-09");
    assertThat(result.path("warnings").toString())
        .contains("score-driven is left out", "regime is left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'family': 'grey', 'to': '2020-05'                                  | series-too-short
          'family': 'grey', 'window': 3                                      | invalid-value
          'family': 'grey', 'dataset': 'demo'                                | inapplicable-field
          'family': 'grey', 'scheme': 'delinquency'                          | inapplicable-field
          'family': 'grey', 'order': [1, 0, 0]                               | inapplicable-field
          'family': 'multinomial-logit'                                      | inapplicable-field
          'family': 'arima', 'order': [1, 0]                                 | invalid-value
          'family': 'arima', 'from': '2030-01'                               | no-transitions
          'family': 'regime', 'series': 'nothing'                            | unknown-series
          'family': 'regime', 'economy': 'simulated'                         | series-does-not-cover
          'family': 'regime', 'economy': 'simulated', 'thresholds': [2, 1]   | invalid-value
          'family': 'markov-switching', 'regimes': 6                         | invalid-value
          'family': 'markov-switching', 'regimes': 5                         | series-too-short
          'family': 'markov-switching', 'bootstrapDraws': 9                  | inapplicable-field
          'family': 'markov-switching', 'rateOf': {'to': 'D30'}              | unknown-state
          'family': 'markov-switching', 'rateOf': {'to': 'DEFAULT'}, 'to': '2020-12' | constant-series
          """)
  void aFaultySpecificationIsRefusedAtOnce(String fields, String code) {
    API.post("/models/refused/versions", "{'countTable': '" + TABLE + "', " + fields + "}")
        .problem(422, code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'families': ['arima'], 'from': '2020-03'                           | series-too-short
          'families': ['multinomial-logit']                                  | invalid-value
          'from': '2030-01'                                                  | no-transitions
          'horizonMonths': 0                                                 | invalid-value
          'specifications': {'pooled': {'family': 'grey'}}                   | invalid-name
          'specifications': {'mine': {'family': 'grey', 'to': '2021-01'}}    | inapplicable-field
          """)
  void aFaultyComparisonIsRefusedAtOnce(String fields, String code) {
    API.post("/validations/rolling-origin", "{'countTable': '" + TABLE + "', " + fields + "}")
        .problem(422, code);
  }

  @Test
  void aScenarioNeedsAKnownSeriesAndItsUnit() {
    API.put(
            "/scenarios/refused",
            "{'shocks': {'stokcs': {'change': -20, 'overMonths': 3, 'unit': 'percent'}}}")
        .problem(422, "invalid-value");
    API.put("/scenarios/refused", "{'shocks': {'stocks': {'change': -20, 'overMonths': 3}}}")
        .problem(422, "missing-field");
    API.put(
            "/scenarios/refused",
            "{'shocks': {'hpi': {'change': -20, 'overMonths': 3, 'unit': 'points'}}}")
        .problem(422, "invalid-value");
  }
}
