package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Contracts, the ledger and collateral in a reserve. Every loan is invented. */
class RealLoansTest {
  private static final String DCF = "'method': 'discounted-cash-flow', ";
  private static final String FIXED = "'severity': {'fixed': 0.4}, ";
  private static final String LOAN =
      "'loanId': 'A', 'month': '2020-01', 'balance': 100000, 'interestRate': 6,"
          + " 'firstPaymentMonth': '2019-02', 'maturityMonth': '2035-01', ";
  private static final String CURRENT = LOAN + "'daysPastDue': 0, ";
  private static final String DEFAULTED = LOAN + "'daysPastDue': 300, ";
  private static final String ARM =
      "'nextResetMonth': '2020-07', 'resetEveryMonths': 12, 'indexValue': 4, 'margin': 2,"
          + " 'periodicCap': 2, 'rateCeiling': 12";
  private static final String TAPE = "Loan No,As Of,DPD,Balance,Rate,Maturity Date,";

  private final Api api = TestService.api();

  private String model(String specification) {
    return "'model': " + api.train("{" + specification + "}").path("model") + ", ";
  }

  private String curves(double cpr, double cdr) {
    return model("'family': 'given-curves', 'cpr': " + cpr + ", 'cdr': " + cdr);
  }

  private JsonNode reserve(String request, String loan) {
    return api.run("/reserves", "{" + request + "'loans': [{" + loan + "}]}");
  }

  private JsonNode reserveTape(String request, String tape) {
    return api.run("/reserves", "{" + request + "'dataset': '" + api.dataset(tape) + "'}");
  }

  private JsonNode cashFlows(JsonNode run) {
    return api.get("/reserves/" + run.path("id").asString() + "/loans/A/cash-flows")
        .ok()
        .path("months");
  }

  private static double allowance(JsonNode run) {
    return run.path("allowance").asDouble();
  }

  private String scenario(String shocks) {
    String name = Api.fresh("scenario");
    api.put("/scenarios/" + name, "{'shocks': {" + shocks + "}}").ok();
    return name;
  }

  /** The loan that docs/methods.md works by hand. */
  @Test
  void anAdjustableLoanWorkedByHand() {
    String request =
        FIXED
            + model(
                "'family': 'given-matrix', 'states': ['CURRENT', 'PREPAID', 'DEFAULT'], 'matrix':"
                    + " [[0.9, 0, 0.1], [0, 1, 0], [0, 0, 1]]");
    String loan =
        "'month': '2020-01', 'state': 'CURRENT', 'balance': 1000, 'interestRate': 12,"
            + " 'remainingMonths': 3, 'nextResetMonth': '2020-02', 'resetEveryMonths': 12,"
            + " 'indexValue': 20, 'margin': 4, 'periodicCap': 6, 'rateCeiling': 25";

    assertThat(allowance(reserve(request, loan))).isCloseTo(75.05, within(0.005));
    assertThat(allowance(reserve(DCF + request, loan))).isCloseTo(75.91, within(0.005));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'payment': 843.86|level-payment",
        "'payment': 1500, 'escrow': 0|stated-payment",
        "'payment': 1043.86, 'escrow': 200|level-payment",
        "'repayment': 'Single Pay'|bullet",
        "'repayment': 'equal-principal'|equal-principal",
        "'payment': 600|balloon",
        "'amortisationMonths': 360|balloon",
        "'interestOnlyUntil': '2025-01', 'payment': 500|interest-only",
        "'interestOnlyUntil': '2019-06'|level-payment",
        "'interestOnlyMonths': 13|interest-only",
        "'interestOnlyMonths': 12|level-payment",
        "'deferredBalance': 30000|deferred-principal",
        "'creditLimit': 150000, 'drawEndMonth': '2024-01'|line-of-credit",
        ARM + "|adjustable",
        ARM
            + ", 'rateFloor': 7, 'interestOnlyUntil': '2023-01', 'amortisationMonths':"
            + " 360|adjustable + interest-only + balloon"
      })
  void withNoDefaultsEveryContractRepaysItsBalanceAndNeedsNoAllowance(String terms, String kind) {
    String request = DCF + FIXED + curves(0.15, 0);
    for (int cost : new int[] {100_000, 104_000, 91_000}) {
      JsonNode run = reserve(request, CURRENT + terms + ", 'amortisedCost': " + cost);
      JsonNode months = cashFlows(run);

      assertThat(run.at("/contracts/0/segment/contract").asString()).isEqualTo(kind);
      assertThat(run.at("/assumedTerms/loans").asInt(-1)).isZero();
      assertThat(allowance(run)).isCloseTo(0, within(0.001));
      assertThat(
              months.valueStream().mapToDouble(month -> month.path("principal").asDouble()).sum())
          .isCloseTo(100_000, within(0.001));
      // The floor would hide a value above the cost.
      assertThat(
              months
                  .valueStream()
                  .mapToDouble(
                      month ->
                          (month.path("principal").asDouble() + month.path("interest").asDouble())
                              * month.path("discountFactor").asDouble())
                  .sum())
          .isCloseTo(cost, within(0.001));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'interestOnly': true|interestOnlyUntil",
        "'creditLimit': 150000|drawEndMonth",
        "'nextResetMonth': '2020-07'|indexValue",
        "'attributes': {'Balloon Amount': 80000}|calls the loan balloon",
        "'payment': 100|less than the interest",
        "'payment': 1500|If it includes escrow",
        "'paymentsPerYear': 4|frequency is quarterly",
        "'attributes': {'Product': '5/1 ARM'}|calls the loan adjustable"
      })
  void anAssumedTermIsCountedAndNamed(String terms, String words) {
    JsonNode run = reserve(FIXED + curves(0, 0.01), CURRENT + terms);

    assertThat(run.at("/assumedTerms/balance").asDouble()).isEqualTo(100_000);
    assertThat(Api.texts(run.path("warnings")))
        .anyMatch(each -> each.contains(words) && each.contains("owing 100,000"));
  }

  @ParameterizedTest
  @CsvSource({"mortgageRate, ''", "prime, Prime"})
  void aScenarioMovesTheIndex(String series, String index) {
    String economy = Api.fresh("rates");
    api.result(
        api.upload(
            "/macro/imports?wait=60&economy=" + economy,
            "series,region,month,value\nprime,US,2019-12,4.75\nprime,US,2020-01,4.75\n"));
    String name = scenario("'" + series + "': {'change': 1.5, 'overMonths': 1, 'unit': 'points'}");
    JsonNode run =
        reserve(
            FIXED
                + curves(0, 0)
                + "'economy': '"
                + economy
                + "', 'forecastMonths': 60, 'scenarios': [{'name': '"
                + name
                + "', 'weight': 1}], ",
            CURRENT + ARM + ", 'interestOnlyUntil': '2025-01', 'rateIndex': '" + index + "'");

    assertThat(cashFlows(run).at("/5/interest").asDouble()).isCloseTo(500, within(1e-6));
    assertThat(cashFlows(run).at("/6/interest").asDouble()).isCloseTo(625, within(1e-6));
    assertThat(run.path("warnings").toString()).doesNotContain("changes nothing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'amortisedCost': 103000||43000",
        "'amortisedCost': 50000||0",
        "'guaranteedShare': 0.75||10000",
        "'accruedInterest': 2000||40000",
        "'accruedInterest': 2000|'includeAccruedInterest': true,|42000",
        "'cumulativeChargeOff': 25000, 'amortisedCost': 75000||15000",
        "'cumulativeChargeOff': 25000||25000",
        "'cumulativeChargeOff': 50000, 'amortisedCost': 50000||-10000"
      })
  void aDefaultLosesItsCostLessWhatIsCollected(String ledger, String request, double right) {
    String fields = FIXED + curves(0, 0) + (request == null ? "" : request);

    assertThat(allowance(reserve(fields, DEFAULTED + ledger))).isCloseTo(right, within(1e-6));
    assertThat(allowance(reserve(DCF + fields, DEFAULTED + ledger))).isCloseTo(right, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "Chg Off Amt, 90000, 0",
    "Chg Off Amt, 100000, 0",
    "LTD Charge Off, 90000, 10000",
    "Net Loss, 100000, 10000"
  })
  void aChargeOffCountsOnceHoweverTheLedgerKeepsIt(String column, int balance, int last) {
    String tape =
        TAPE
            + column
            + "\nA,2020-01,210,100000,6,2035-01,0\nA,2020-02,240,%d,6,2035-01,10000\nA,2020-03,270,%d,6,2035-01,%d"
                .formatted(balance, balance, last);

    JsonNode run = reserveTape(FIXED + curves(0, 0), tape);

    assertThat(allowance(run)).isCloseTo(30_000, within(1e-6));
    assertThat(run.path("amortisedCost").asDouble()).isCloseTo(90_000, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Non Accrual\nA,2020-01,0,100000,6,2035-01,Y",
        "Accrual Status\nA,2020-01,0,100000,6,2035-01,Non-Accrual",
        "Loan Status\nA,2020-01,0,100000,6,2035-01,Nonaccrual",
        "Branch\nA,2020-01,95,100000,6,2035-01,North"
      })
  void aLoanThatIsNotPerformingIsInDefaultToAModelWithOneLiveState(String rest) {
    JsonNode run = reserveTape(FIXED + curves(0.1, 0.01), TAPE + rest);

    assertThat(allowance(run)).isCloseTo(40_000, within(1e-6));
    assertThat(run.path("warnings").toString()).contains("measured as in default");
    assertThat(run.at("/ageing/4/loans").asInt()).isZero();
  }

  @Test
  void anUndrawnLineHasNoBalanceHoweverYoung() {
    JsonNode run =
        reserveTape(
            DCF + FIXED + curves(0, 0.05),
            TAPE
                + "Loan Amount,First Pmt Date,Line Limit,Amortized Cost\n"
                + "A,2020-01,0,0,8,2035-01,40000,2019-12,40000,300");

    assertThat(run.path("loans").asInt()).isOne();
    assertThat(run.path("balance").asDouble()).isZero();
    assertThat(allowance(run)).isZero();
  }

  @Test
  void anAdjustmentCannotTakeTheAllowanceBelowZero() {
    api.post(
            "/reserves?wait=60",
            "{"
                + FIXED
                + curves(0, 0)
                + "'adjustments': [{'amount': -40001, 'reason': 'Hope'}], 'loans': [{"
                + DEFAULTED
                + "'lien': 1}]}")
        .failure("negative-allowance");
  }

  /** First liens lose (LTV - 60) / 100. */
  @ParameterizedTest
  @CsvSource({
    "'2nd,50000,100000,,', 100000",
    "'2,25000,200000,,', 3125",
    "'2,,200000,,', 100000",
    "'First,,125000,,', 20000",
    "'1,,100000,25,', 15000",
    "'1,,100000,,75', 10000"
  })
  void aFittedSeveritySeesTheCollateral(String collateral, double right) {
    StringBuilder tape =
        new StringBuilder(
            TAPE
                + "Exit,Net Loss,Lien Position,Senior Lien Balance,Current Appraised Value,MI"
                + " Pct,Guarantee Pct\n");
    tape.append("A,2020-02,240,100000,6,2035-01,,,").append(collateral);
    for (int ltv = 65; ltv < 125; ltv += 5) {
      tape.append("\nL%d,2020-01,180,%d,6,2035-01,,,1,,100000,,".formatted(ltv, 1000 * ltv));
      tape.append(
          "\nL%d,2020-02,210,0,6,2035-01,default,%d,1,,100000,,"
              .formatted(ltv, 10 * ltv * (ltv - 60)));
    }

    assertThat(allowance(reserveTape(curves(0, 0), tape.toString())))
        .isCloseTo(right, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "'100000,6,2030-01,0', true",
    "'100000,3,2022-01,0', true",
    "'140000,6,2022-01,150000', true",
    "'96000,6,2022-01,0', false"
  })
  void renewalsChangedRatesAndDrawsAreNotRunOff(String february, boolean changed) {
    String dataset =
        api.dataset(
            TAPE
                + "Credit Limit\nA,2020-01,0,100000,6,2022-01,"
                + february.split(",", -1)[3]
                + "\nA,2020-02,0,"
                + february);
    String request = "{" + FIXED + curves(0, 0.05) + "'dataset': '" + dataset + "', 'asOf': '%s'}";
    JsonNode opening = api.run("/reserves", request.formatted("2020-01"));
    JsonNode closing = api.run("/reserves", request.formatted("2020-02"));

    JsonNode steps =
        api.run(
                "/reserve-changes",
                "{'from': " + opening.path("id") + ", 'to': " + closing.path("id") + "}")
            .path("attribution");

    assertThat(steps.toString().contains("changed-terms")).isEqualTo(changed);
    assertThat(Api.where(steps, "step", "run-off").path("amount").asDouble()).isNegative();
    assertThat(
            steps
                .valueStream()
                .filter(step -> !step.path("step").asString().matches("run-off|changed-terms")))
        .allSatisfy(step -> assertThat(step.path("amount").asDouble()).isCloseTo(0, within(1e-6)));
  }

  @Test
  void aRerunOfAnEarlierReleasesRunSaysWhyItDiffers() {
    JsonNode run = reserve(FIXED + curves(0, 0.05), CURRENT + "'deferredBalance': 30000");
    TestService.bean(JdbcClient.class)
        .sql(
            "update report set content = ((content::jsonb - 'contracts') || '{\"allowance\":"
                + " 1}')::json where id = ?")
        .param(UUID.fromString(run.path("id").asString()))
        .update();

    JsonNode again = api.run("/reserves/" + run.path("id").asString() + "/rerun", "");

    assertThat(again.at("/warnings/0").asString())
        .contains("allowance of 1.00", "not level-payment (1 loan)");
    assertThat(api.get("/reserves/" + run.path("id").asString()).ok().has("contracts")).isFalse();
  }

  @Test
  void aContractsColumnIsStillAnAttribute() {
    JsonNode run =
        reserveTape(
            FIXED + curves(0, 0) + "'groupBy': ['Amort Term', 'contract'], ",
            TAPE + "Amort Term\nA,2020-01,0,100000,6,2035-01,360");

    assertThat(run.at("/segments/0/segment").toString()).contains("360", "balloon");
  }
}
