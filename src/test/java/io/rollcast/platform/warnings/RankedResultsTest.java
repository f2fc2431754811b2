package io.rollcast.platform.warnings;

import static io.rollcast.platform.warnings.RankedAnswers.assertRanked;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.allowance.SmallBook;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RankedResultsTest {
  private static final String LOAN =
      "{'loanId': '%s', 'month': '2019-12', 'state': 'CURRENT', 'balance': %s, 'interestRate': 6,"
          + " 'termMonths': 360, 'loanAge': 24, 'originalLtv': 80%s}";

  /** A lacks both its score and its DTI, B only its DTI, and C neither. */
  private static final String LOANS =
      "'asOf': '2019-12', 'loans': ["
          + String.join(
              ", ",
              LOAN.formatted("A", 100_000, ""),
              LOAN.formatted("B", 20_000, ", 'creditScore': 700"),
              LOAN.formatted("C", 280_000, ", 'creditScore': 700, 'dti': 30"))
          + "]";

  private final Api api = TestService.api();

  @Test
  void aLoanWithTwoWarningsOfAKindCountsOnceInAReserveItsMemoAndAProjection() {
    String model =
        api.train("{'dataset': 'demo', 'covariates': ['creditScore', 'dti'], 'to': '2003-12'}")
            .path("model")
            .asString();
    JsonNode run =
        api.run(
            "/reserves", "{'model': '" + model + "', 'severity': {'fixed': 0.3}, " + LOANS + "}");
    JsonNode projection =
        api.run("/projections", "{'model': '" + model + "', 'months': 3, " + LOANS + "}");

    for (JsonNode result : List.of(run, projection)) {
      JsonNode missing = assertRanked(result).get("risk-data-missing");
      assertThat(missing.path("details")).hasSize(2);
      assertThat(missing.path("loans").asInt()).isEqualTo(2);
      assertThat(missing.path("balance").asDouble()).isEqualTo(120_000);
      assertThat(missing.path("balanceShare").asDouble()).isCloseTo(0.3, within(1e-12));
      assertThat(missing.path("meaning").asString())
          .contains("credit score and debt-to-income ratio");
    }
    assertThat(api.get(SmallBook.url(run) + "/memo").text())
        .containsSubsequence(
            "Allowance for credit losses at December 31, 2019",
            "Warnings that need action",
            "<b>This rests on simulated data</b>",
            "Worth knowing",
            "2 loans, $120,000.00, 30.0% of the balance")
        .doesNotContainPattern("[wW]rite-off|[aA]mortised|[mM]odelled|[sS]everity");
  }

  @Test
  void everyOtherResultIsRankedAndAnExportIsNot() {
    SmallBook book = new SmallBook(api);
    String opening = book.measure("");
    JsonNode imported =
        api.result(
            api.upload(
                "/datasets/" + book.name + "/imports?wait=60&ledgerBalance=150000",
                SmallBook.DECEMBER));
    String closing = book.measure("");

    assertThat(assertRanked(imported).get("ledger-difference").path("balance").asDouble())
        .isEqualTo(11_499.45);
    assertThat(assertRanked(api.get(closing + "/disclosures").ok()))
        .containsKey("opening-not-booked");
    assertRanked(
        api.run(
            "/reserve-changes",
            "{'from': '%s', 'to': '%s'}".formatted(SmallBook.id(opening), SmallBook.id(closing))));
    assertThat(
            assertRanked(api.run("/scorings", "{'model': 'demo', 'dataset': '" + book.name + "'}")))
        .containsKey("simulated");
    assertThat(
            assertRanked(
                api.post(
                        "/score",
                        "{'model': 'demo', 'loans': [" + LOAN.formatted("A", 1000, "") + "]}")
                    .ok()))
        .containsKey("simulated");
    assertThat(assertRanked(api.get("/severities/demo/versions/1").ok())).containsKey("simulated");
    assertRanked(api.get("/models/demo/versions/1").ok());
    assertThat(api.get("/models/demo/versions/1/export").text())
        .contains("checksum")
        .doesNotContain("rankedWarnings", "warningValues");
  }

  @Test
  void aStoredImportIsRankedByItsValuesWhichAreNotServed() {
    String url = "/datasets/" + Api.fresh("named") + "/imports?wait=60";
    String tape = "loanId,month,status,balance\nA,2022-05,30-89,700\nB,2022-05,Current,900\n";

    JsonNode report = api.result(api.upload(url, Api.Part.file("900 loans owing 5.00", tape)));

    JsonNode entry = assertRanked(report).get("past-due-understated");
    assertThat(entry.path("level").asString()).isEqualTo("action");
    assertThat(entry.path("loans").isNull()).isTrue();
    assertThat(report.toString()).doesNotContain("warningValues");
  }

  @Test
  void lossesWithNoBalancesAreNotTakenForNoLosses() {
    String dataset =
        api.dataset(
            """
            loanId,month,monthsDelinquent,exit,loss
            A,2024-01,3,,
            A,2024-02,4,default,9000
            """);
    String versions = "/severities/" + dataset + "/versions";
    assertThat(assertRanked(api.run(versions, "{'dataset': '" + dataset + "'}")))
        .containsKey("losses-without-balances");
    assertThat(
            api.post(versions + "?wait=60", "{'dataset': '" + dataset + "', 'credibility': 'none'}")
                .text())
        .contains("no-severity", "the balance is missing");
  }

  @Test
  void aFixedRateLoanWithItsOwnPaymentIsLikeTheReferencesAndABalloonIsNot() {
    String request =
        "{'loans': [{'month': '2024-12', 'monthsDelinquent': 0, 'balance': 100000, 'interestRate':"
            + " 6, 'termMonths': 360, 'loanAge': 0, 'payment': %d}]}";

    assertThat(assertRanked(api.run("/reserves", request.formatted(610))))
        .doesNotContainKey("unlike-reference-loans");
    assertThat(assertRanked(api.run("/reserves", request.formatted(510))))
        .containsKey("unlike-reference-loans");
  }
}
