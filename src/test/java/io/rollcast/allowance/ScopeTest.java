package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What a run covers, through the API. Every loan is invented. */
class ScopeTest {

  private static final String HEADER =
      "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,loanClass,holding,ownedShare\n";
  private static final String HOME = "H,2024-06,0,100000,5,2044-06,first-lien,investment,1\n";
  private static final String CAR = "V,2024-06,0,12000,0,2025-06,vehicle,investment,1\n";
  private static final String OTHERS =
      CAR
          + """
          P,2024-06,0,100000,5,2044-06,first-lien,investment,0.25
          S,2024-06,0,70000,5,2044-06,first-lien,held-for-sale,1
          F,2024-06,9,50000,5,2044-06,first-lien,foreclosed,1
          N,2024-06,0,30000,5,2044-06,first-lien,serviced,1
          """;

  private static final Api API = TestService.api();
  private static final String BOOK = API.dataset(HEADER + HOME + OTHERS);
  private static final String MODEL =
      API.train("{'family': 'given-curves', 'cpr': 0.1, 'cdr': 0.01}").path("model").asString();

  private static String request(String dataset, String fields) {
    return "{'dataset': '%s', 'model': '%s', 'severity': {'fixed': 0.3}%s}"
        .formatted(dataset, MODEL, fields);
  }

  private static JsonNode reserve(String fields) {
    return API.run("/reserves", request(BOOK, fields));
  }

  private static JsonNode line(JsonNode run, String cause) {
    return Api.where(run.path("outOfScope"), "cause", cause);
  }

  @Test
  void aRunGoesFromTheTapeToTheBalanceMeasured() {
    JsonNode run = reserve("");
    JsonNode alone = API.run("/reserves", request(API.dataset(HEADER + HOME), ""));

    assertThat(run.path("allowance").asDouble())
        .isCloseTo(1.25 * alone.path("allowance").asDouble(), within(1e-6));
    assertThat(run.path("outOfScope").valueStream().map(each -> each.path("balance").asDouble()))
        .containsExactly(30_000.0, 75_000.0, 50_000.0, 70_000.0, 12_000.0);
    assertThat(run.path("balance").asDouble()).isEqualTo(125_000);
    assertThat(run.at("/reconciliation/reportedBalance").asDouble()).isEqualTo(362_000);
    assertThat(run.at("/reconciliation/loansOnBook").asInt()).isEqualTo(6);
    assertThat(
            Api.where(run.path("rankedWarnings"), "code", "no-loss-rate").path("level").asString())
        .isEqualTo("action");
    String url = SmallBook.url(run);
    assertThat(API.get(url + "/memo").text())
        .contains("Out of scope: Held for sale", "362,000", "125,000");
    assertThat(API.get(url + "/loans/S/cash-flows").problem(422, "loan-excluded"))
        .contains("Held for sale");
  }

  @Test
  void theSuggestedPoolMeasuresTheCars() {
    JsonNode run =
        reserve(
            ", 'pools': ["
                + line(reserve(""), "no-loss-rate").path("pool")
                + ", {'name': 'Homes'}]");

    // 1.11% a year on 12,000, 11,000, ..., 1,000 for a month each.
    assertThat(run.at("/pools/0/allowance").asDouble())
        .isCloseTo(0.0111 / 12 * 78_000, within(1e-6));
    assertThat(run.path("outOfScope").toString()).doesNotContain("no-loss-rate");
  }

  @Test
  void aCarPassesOverThePoolsThatTheMortgageModelMeasures() {
    JsonNode run =
        reserve(
            ", 'pools': [{'name': 'Modelled', 'filter': {'loanClass': {'in': ['vehicle',"
                + " 'first-lien']}}}, {'name': 'Rest', 'method': 'warm', 'annualLossRate': 0.02}]");

    assertThat(run.path("pools").valueStream().map(pool -> pool.path("balance").asDouble()))
        .containsExactly(125_000.0, 12_000.0);
  }

  @Test
  void anExclusionNeedsAReasonAndSaysIfItFindsNothing() {
    String cars = "'filter': {'loanId': {'in': ['V', 'W']}}";
    JsonNode run = reserve(", 'exclude': [{" + cars + ", 'reason': 'Measured elsewhere'}]");

    assertThat(line(run, "excluded").path("reason").asString()).isEqualTo("Measured elsewhere");
    assertThat(line(run, "excluded").path("balance").asDouble()).isEqualTo(12_000);
    assertThat(Api.texts(run.path("warnings")))
        .anyMatch(text -> text.contains("finds no loan with 'loanId' 'W'"));
    for (String faulty : List.of(cars, "'reason': 'All'")) {
      API.post("/reserves", request(BOOK, ", 'exclude': [{" + faulty + "}]"))
          .problem(422, "invalid-exclusion");
    }
  }

  @Test
  void theLedgerMayHoldTheWholeTapeOrTheLendersOwnLoans() {
    for (int ledger : new int[] {362_000, 137_000}) {
      assertThat(
              reserve(", 'ledgerBalance': " + ledger).at("/reconciliation/difference").asDouble())
          .isZero();
    }
    assertThat(reserve(", 'ledgerBalance': 136000").at("/reconciliation/difference").asDouble())
        .isEqualTo(1_000);
  }

  @Test
  void aRunRepeatsItsTapesDoubtOfWhoOwnsALoan() {
    String dataset =
        API.dataset(
            """
            Loan Number,As Of Date,Days Past Due,Current Balance,Note Rate,Maturity Date,Participation Pct,Loan Status
            1,2024-06-30,0,100000,5,2044-06-01,40,Active
            2,2024-06-30,0,90000,5,2044-06-01,,Active
            3,2024-06-30,400,80000,5,2044-06-01,,ORE
            """);
    JsonNode run = API.run("/reserves", request(dataset, ""));

    assertThat(
            Api.where(run.path("rankedWarnings"), "code", "ownership-in-doubt")
                .path("level")
                .asString())
        .isEqualTo("action");
    assertThat(line(run, "foreclosed").path("balance").asDouble()).isEqualTo(80_000);
  }

  @Test
  void aBookWithNothingInScopeHasNoAllowanceAndAsksForAction() {
    JsonNode run = API.run("/reserves", request(API.dataset(HEADER + CAR), ""));

    assertThat(run.path("allowance").asDouble()).isZero();
    assertThat(run.at("/rankedWarnings/0/code").asString()).isEqualTo("no-loss-rate");
    assertThat(API.get(SmallBook.url(run) + "/memo").text()).contains("Vehicle loans");
    assertThat(API.bytes(run.path("workbookUrl").asString())).isNotEmpty();
  }
}
