package io.rollcast.forecasting.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/**
 * A request may spell months and loans as a tape does, and gets the answer of the standard form.
 */
class SpellingsTest {
  private static final String STANDARD =
      "'month': '2019-12', 'state': 'D30', 'originationMonth': '2015-03', 'propertyState': 'OH',"
          + " 'msa': '01740', 'purpose': 'cash-out', 'occupancy': 'investor', 'propertyType':"
          + " 'condo', 'modified': true, 'balance': 150000";

  private final Api api = TestService.api();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2019-12-31",
        "12/31/2019",
        "31.12.2019",
        "12/2019",
        "Dec 2019",
        "201912",
        "2019Q4",
        "43830",
        "2019-12-31T00:00:00Z"
      })
  void aMonthIsReadInAnyFormThatLeavesNoDoubt(String month) {
    assertThat(score(STANDARD.replace("2019-12", month))).isEqualTo(score(STANDARD));
  }

  @Test
  void aLoanSpelledAsOnATapeIsTheSameRecord() {
    String spelled =
        "'month': '12/31/2019', 'state': '30-59', 'originationMonth': '03/01/2015',"
            + " 'propertyState': 'Ohio', 'msa': 1740, 'purpose': 'Cash Out Refi', 'occupancy': 'I',"
            + " 'propertyType': 'CO', 'modified': 'Y', 'balance': 150000, 'nextResetMonth':"
            + " '00/00/0000'";
    String reserve =
        "{'model': 'demo', 'asOf': '%s', 'severity': {'fixed': 0.3}, 'groupBy': ['purpose',"
            + " 'occupancy', 'propertyType', 'msa'], 'loans': [{'termMonths': 360, 'interestRate':"
            + " 5, %s}]}";

    JsonNode run = api.run("/reserves", reserve.formatted("31 Dec 2019", spelled));

    assertThat(score(spelled).at("/results/0/state").asString()).isEqualTo("D30");
    assertThat(score(spelled)).isEqualTo(score(STANDARD));
    assertThat(run.at("/request/asOf").asString()).isEqualTo("2019-12");
    assertThat(run.at("/segments/0/segment").valueStream().map(JsonNode::asString))
        .containsExactly("cash-out", "investor", "condo", "01740");
    assertThat(run.path("segments"))
        .isEqualTo(api.run("/reserves", reserve.formatted("2019-12", STANDARD)).path("segments"));
  }

  @ParameterizedTest
  @CsvSource({
    "Current, CURRENT",
    "d60, D60",
    "90+, D90",
    "Paid Off, PREPAID",
    "Charged Off, DEFAULT",
    "REO, DEFAULT"
  })
  void aStatusInWordsIsAState(String words, String state) {
    assertThat(
            score("'month': '2019-12', 'state': '" + words + "'").at("/results/0/state").asString())
        .isEqualTo(state);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2019-12 | 03/04/2019         | 2019-03 or in 2019-04
          2019-12 | 2019-02-30         | 2017-06
          D30     | Late (31-120 days) | is not a state
          D30     | Non-Accrual        | is not a state
          OH      | Ontario            | postal code
          """)
  void aSpellingThatLeavesDoubtIsRefused(String standard, String spelled, String cause) {
    assertThat(score(STANDARD.replace(standard, spelled)).at("/results/0/error/detail").asString())
        .contains(cause);
  }

  @Test
  void everyOtherRouteTakesDatesAndStoresMonths() {
    for (String route : List.of("transitions", "matrices", "survival")) {
      String path = "/datasets/demo/" + route;
      assertThat(api.get(path + "?from=2009Q1&to=2009-12-31").ok())
          .isEqualTo(api.get(path + "?from=2009-01&to=2009-12").ok());
    }
    assertThat(api.get("/datasets/demo/segments?by=vintage&asOf=2009-12-31").ok())
        .isEqualTo(api.get("/datasets/demo/segments?by=vintage&asOf=2009-12").ok());
    JsonNode trained =
        api.train(
                "{'dataset': 'demo', 'family': 'empirical', 'from': '2008Q1', 'to': '12/31/2010'}")
            .path("specification");
    String scenario = "/scenarios/" + Api.fresh("dated");
    String dataset = Api.fresh("dated");

    assertThat(trained.path("from").asString() + " " + trained.path("to").asString())
        .isEqualTo("2008-01 2010-12");
    assertThat(
            api.put(scenario, "{'paths': {'hpi': {'2019-12-31': 100, 'Dec 2020': 90}}}")
                .json()
                .at("/paths/hpi")
                .propertyNames())
        .containsExactly("2019-12", "2020-12");
    api.put(scenario, "{'paths': {'hpi': {'2019-12-01': 100, '2019-12-31': 90}}}")
        .problem(422, "invalid-scenario");
    assertThat(
            api.result(
                    api.upload(
                        "/datasets/" + dataset + "/imports?wait=60&month=2024-02-29",
                        "loanId,dpd,balance\nA,0,100\n"))
                .path("lastMonth")
                .asString())
        .isEqualTo("2024-02");
    assertThat(
            api.post("/projections", "{'model': 'demo', 'dataset': 'demo', 'asOf': '03/04/2019'}")
                .problem(422, "invalid-month"))
        .contains("asOf", "2019-03", "2019-04");
  }

  private JsonNode score(String loan) {
    return api.post("/score", "{'model': 'demo', 'horizonMonths': 12, 'loans': [{" + loan + "}]}")
        .ok();
  }
}
