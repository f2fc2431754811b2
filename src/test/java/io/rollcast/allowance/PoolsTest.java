package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Pools, their methods and undrawn credit, through the API. Every loan is invented. */
class PoolsTest {
  private static final String TAPE =
      """
      loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,product,collateralValue,creditLimit,cancellable,chargeOff
      H1,2023-11,0,30000,0,2026-06,LINE,,50000,N,0
      H1,2023-12,0,30000,0,2026-06,LINE,,50000,N,0
      H2,2023-11,7,10000,0,2026-06,LINE,5000,,,0
      H2,2023-12,8,9900,0,2026-06,LINE,5000,,,100
      M1,2023-11,0,150000,6,2043-12,FIRST,200000,,,0
      M1,2023-12,0,149700,6,2043-12,FIRST,200000,,,0
      M2,2023-11,5,90000,5,2040-12,FIRST,80000,,,0
      M2,2023-12,6,90000,5,2040-12,FIRST,80000,,,0
      M3,2023-11,0,70000,5,2040-12,FIRST,80000,,,0
      M3,2023-12,0,69800,5,2040-12,FIRST,80000,,,0
      """;
  private static final String LATE =
      "{'name': 'Late', 'filter': {'monthsDelinquent': {'min': 6}}, 'method': 'collateral',"
          + " 'costToSell': 0.1}";
  private static final String LINES =
      "{'name': 'Lines', 'filter': {'product': {'in': ['LINE']}}, 'method': 'warm', 'fundingRate':"
          + " 0.4}";

  private static final Api API = TestService.api();
  private static final String BOOK = API.dataset(TAPE);
  private static final String MODEL = curves(0.01);

  private static String curves(double cdr) {
    return API.train("{'family': 'given-curves', 'cpr': 0.1, 'cdr': " + cdr + "}")
        .path("model")
        .asString();
  }

  private static String request(String fields) {
    return "{'dataset': '" + BOOK + "', 'model': '" + MODEL + "', " + fields + "}";
  }

  private static JsonNode reserve(String fields) {
    return API.run("/reserves", request("'severity': {'fixed': 0.3}, " + fields));
  }

  private static JsonNode threePools(String asOf, String firstLiens) {
    return reserve(
        "'asOf': '"
            + asOf
            + "', 'groupBy': ['product'], 'pools': ["
            + LATE
            + ", "
            + LINES
            + ", {'name': 'Firsts'"
            + firstLiens
            + "}]");
  }

  private static double sum(JsonNode rows, String field) {
    return rows.valueStream().mapToDouble(row -> row.path(field).asDouble()).sum();
  }

  private static String url(JsonNode run) {
    return "/reserves/" + run.path("id").asString();
  }

  @Test
  void eachPoolTakesItsMethodAndEveryTableTies() {
    JsonNode run = threePools("2023-12", "");
    JsonNode lines = run.at("/pools/1");

    // 9,900 - 4,500, and 90,000 - 72,000.
    assertThat(run.at("/pools/0/allowance").asDouble()).isCloseTo(23_400, within(1e-6));
    // H2's charge-off counts towards the lines, though it is collateral-dependent.
    double rate = 100 / ((40_000 + 39_900) / 2.0) * 6;
    assertThat(lines.at("/warm/annualLossRate").asDouble()).isCloseTo(rate, within(1e-12));
    assertThat(lines.path("allowance").asDouble())
        .isCloseTo(rate * 30_000 * lines.at("/warm/remainingYears").asDouble(), within(1e-6));
    assertThat(run.at("/unfunded/commitment").asDouble()).isEqualTo(20_000);
    assertThat(run.at("/unfunded/liability").asDouble())
        .isCloseTo(8000 * lines.path("coverage").asDouble(), within(1e-6));
    double allowance = run.path("allowance").asDouble();
    for (String table :
        List.of("pools", "segments", "vintages", "ageing", "contracts", "scenarios")) {
      assertThat(sum(run.path(table), "allowance")).as(table).isCloseTo(allowance, within(1e-6));
    }
    assertThat(sum(run.path("lossesByYear"), "loss")).isCloseTo(allowance, within(1e-6));
    assertThat(sum(run.path("pools"), "balance"))
        .isEqualTo(run.at("/reconciliation/reportedBalance").asDouble());
    assertThat(API.get(url(run) + "/loans").text())
        .contains(",pool,method,amortisedCost", ",Late,collateral,9900", ",Lines,warm,30000");

    JsonNode flows = API.get(url(run) + "/loans/H1/cash-flows").ok();
    assertThat(flows.path("method").asString()).isEqualTo("warm");
    assertThat(sum(flows.path("months"), "loss"))
        .isCloseTo(lines.path("allowance").asDouble(), within(1e-6));
    assertThat(sum(flows.path("months"), "principal")).isCloseTo(30_000, within(1e-6));
  }

  @Test
  void aPoolsOwnModelAndSeverityArePinnedAndUsed() {
    String other = curves(0.03);
    JsonNode run = threePools("2023-12", ", 'model': '" + other + "', 'severity': {'fixed': 0.5}");
    JsonNode alone =
        API.run(
            "/reserves",
            "{'dataset': '"
                + BOOK
                + "', 'model': '"
                + other
                + "', 'severity': {'fixed': 0.5}, 'groupBy': ['product', 'monthsDelinquent']}");
    API.run("/models/" + other + "/versions", "{'family': 'given-curves', 'cpr': 0.1, 'cdr': 0.2}");

    assertThat(run.at("/request/pools/2/model").asString()).isEqualTo(other + "/1");
    assertThat(run.at("/pools/2/allowance").asDouble())
        .isCloseTo(alone.at("/segments/0/allowance").asDouble(), within(1e-6));
    assertThat(API.run(url(run) + "/rerun", "").path("pools")).isEqualTo(run.path("pools"));
  }

  @Test
  void poolsWithNoModelNeedNoSeverity() {
    String tape =
        "loanId,month,monthsDelinquent,balance,interestRate,remainingMonths\n"
            + "A,2023-12,0,3600,0,3\n";
    JsonNode run =
        API.run(
            "/reserves",
            "{'dataset': '"
                + API.dataset(tape)
                + "', 'model': '"
                + MODEL
                + "', 'pools': [{'name': 'All', 'method': 'warm', 'annualLossRate': 0.012}]}");

    assertThat(run.path("allowance").asDouble()).isCloseTo(3.6 + 2.4 + 1.2, within(1e-9));
  }

  @Test
  void aNamedLoanTakesItsOwnAllowanceAndNoAdjustment() {
    JsonNode run =
        reserve(
            "'individualAllowances': [{'loanId': 'M3', 'allowance': 12000, 'reason': 'Fire'}],"
                + " 'adjustments': [{'amount': 500, 'reason': 'Floods'}]");

    assertThat(run.at("/pools/0/individual/allowance").asDouble()).isEqualTo(12_000);
    assertThat(run.path("adjustment").asDouble()).isCloseTo(500, within(1e-9));
    assertThat(API.get(url(run) + "/loans").text().lines().filter(line -> line.startsWith("M3,")))
        .singleElement()
        .asString()
        .matches(".*,12000(\\.0)?,0(\\.0)?,12000.*,individual,.*");
    assertThat(API.get(url(run) + "/loans/M3/cash-flows").ok().path("modelled").asDouble())
        .isEqualTo(12_000);
  }

  @ParameterizedTest
  @CsvSource({"0.01", "0"})
  void aLoansPartsAddUpToItsAllowance(double lossRate) {
    JsonNode run =
        reserve(
            "'pools': [{'name': 'Lines', 'filter': {'product': {'in': ['LINE']}}, 'method': 'warm',"
                + " 'annualLossRate': "
                + lossRate
                + "}, {'name': 'Firsts'}], 'individualAllowances': [{'loanId': 'M3', 'allowance':"
                + " 12000, 'reason': 'Fire'}], 'adjustments': [{'amount': 500, 'reason': 'Floods'},"
                + " {'rate': 0.01, 'reason': 'Draws', 'segment': {'product': 'LINE'}}],"
                + " 'scorecard': {'ratings': [{'factor': 'staff', 'rating': 2, 'reason': 'Two"
                + " left'}]}");

    assertThat(API.get(url(run) + "/loan-allowances").ok().path("items"))
        .hasSize(5)
        .anySatisfy(loan -> assertThat(loan.path("assumed").asString("")).isNotEmpty())
        .allSatisfy(
            loan -> {
              JsonNode flows =
                  API.get(url(run) + "/loans/" + loan.path("loanId").asString() + "/cash-flows")
                      .ok();
              assertThat(sum(flows.path("adjustments"), "amount"))
                  .isCloseTo(loan.path("adjustment").asDouble(), within(1e-6));
              assertThat(String.join(" ", flows.path("assumed").findValuesAsString("text")))
                  .isEqualTo(loan.path("assumed").asString(""));
            });
    assertThat(
            API.get(url(run) + "/loans/M1/cash-flows")
                .ok()
                .path("adjustments")
                .findValuesAsString("reason"))
        .containsExactly("Two left", "Floods");
  }

  @Test
  void aChangeOfPoolIsAChangeOfStatusAndAPoolsModelIsTheModelStep() {
    JsonNode opening = threePools("2023-11", "");
    JsonNode unchanged = threePools("2023-12", "");
    JsonNode closing = threePools("2023-12", ", 'model': '" + curves(0.03) + "'");

    JsonNode steps =
        API.run(
                "/reserve-changes",
                "{'from': " + opening.path("id") + ", 'to': " + closing.path("id") + "}")
            .path("attribution");

    // M2 goes from 0.3 of 90,000, measured as in default, to its shortfall of 18,000.
    assertThat(Api.where(steps, "step", "status-changes").path("amount").asDouble())
        .isCloseTo(-9000, within(1e-6));
    assertThat(Api.where(steps, "step", "model").path("amount").asDouble())
        .isCloseTo(
            closing.path("allowance").asDouble() - unchanged.path("allowance").asDouble(),
            within(1e-6));
    // The lines had no charge-off until December, so their whole allowance is the new loss rate.
    assertThat(Api.where(steps, "step", "assumptions").path("amount").asDouble())
        .isCloseTo(closing.at("/pools/1/allowance").asDouble(), within(1e-6));
  }

  @Test
  void aScorecardStagesAndSensitivityAreStoredAndCarryForward() {
    String scenario = Api.fresh("slump");
    API.put(
            "/scenarios/" + scenario,
            "{'shocks': {'unemployment': {'change': 4, 'overMonths': 12}}}")
        .ok();
    String fields =
        "'standard': 'ifrs9', 'staging': {'defaultDays': 180}, 'sensitivity': true, 'scorecard':"
            + " {'severe': {'name': '"
            + scenario
            + "'}, 'severeMultiple': 3, 'ratings': [{'factor': 'concentrations', 'rating': 3,"
            + " 'weight': 0.1, 'reason': 'One employer'}]}, 'asOf': ";
    JsonNode opening = reserve(fields + "'2023-11'");
    JsonNode closing =
        API.run("/reserves", opening.path("request").toString().replace("2023-11", "2023-12"));

    JsonNode change =
        API.run(
            "/reserve-changes",
            "{'from': " + opening.path("id") + ", 'to': " + closing.path("id") + "}");

    assertThat(closing.at("/request/scorecard/severe/revision").asInt()).isPositive();
    assertThat(closing.path("adjustment").asDouble())
        .isCloseTo(0.2 * closing.path("modelled").asDouble(), within(1e-6));
    assertThat(sum(closing.path("stages"), "allowance"))
        .isCloseTo(closing.path("allowance").asDouble(), within(1e-6));
    // Severity also applies to the 100 that was charged off H2.
    assertThat(closing.at("/sensitivity/0/difference").asDouble())
        .isCloseTo(0.1 * (closing.path("modelled").asDouble() + 100), within(1e-6));
    assertThat(API.get(url(closing) + "/loans").text())
        .contains(",stage,stageCause", ",3,default", ",1,performing");
    assertThat(sum(change.path("stageMoves"), "closingAllowance"))
        .isCloseTo(closing.path("allowance").asDouble(), within(1e-6));
    assertThat(sum(change.path("stageMoves"), "openingAllowance"))
        .isCloseTo(opening.path("allowance").asDouble(), within(1e-6));
  }

  @Test
  void aMisspeltValueAndUnreservedCreditAreWarnedOf() {
    JsonNode run =
        reserve(
            "'pools': [{'name': 'A', 'filter': {'product': {'in': ['LINE', 'FRIST']}}}, {'name':"
                + " 'B', 'filter': {'nonAccrual': {'in': ['true']}}}, {'name': 'C'}]");

    assertThat(String.join("\n", Api.texts(run.path("warnings"))))
        .contains(
            "In 'A': No loan in the pool has 'product' 'FRIST'",
            "In 'B': No loan is in the pool",
            "In 'A': Undrawn credit of 20,000.00 has no liability");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'pools': []|invalid-value|number of pools",
        "'pools': [{}]|missing-field|name",
        "'pools': [{'name': 'A'}, {'name': 'B'}]|invalid-pool|Put it last",
        "'pools': [{'name': 'A', 'filter': {'lien': {'min': 2}}}, {'name': 'a'}]|invalid-pool|Two"
            + " pools",
        "'pools': [{'name': 'A', 'filter': {'colour': {'min': 2}}}]|unknown-covariate|colour",
        "'pools': [{'name': 'A', 'filter': {'lien': {}}}]|invalid-value|lien",
        "'pools': [{'name': 'A', 'method': 'warm', 'annualLossRate': 0.4}]|wrong-unit|0.004",
        "'pools': [{'name': 'A', 'method': 'collateral', 'costToSell': 8}]|wrong-unit|pool 'A'",
        "'pools': [{'name': 'A', 'costToSell': 0.1}]|inapplicable-field|costToSell",
        "'pools': [{'name': 'A', 'method': 'warm', 'model': 'x'}]|inapplicable-field|model",
        "'fundingRate': 50|wrong-unit|fundingRate",
        "'standard': 'ias39'|invalid-value|ifrs9",
        "'staging': {'lateDays': 60}|inapplicable-field|staging",
        "'standard': 'ifrs9', 'staging': {'flags': ['balance']}|invalid-value|not a flag",
        "'scorecard': {}|missing-field|ratings",
        "'scorecard': {'ratings': [{'factor': 'luck', 'rating': 1}]}|invalid-value|concentrations",
        "'individualAllowances': [{'loanId': 'M1', 'allowance':"
            + " 5}]|invalid-individual-allowance|reason"
      })
  void whatCanBeSeenToBeWrongIsRefusedAtOnce(String fields, String code, String words) {
    assertThat(
            API.post("/reserves", request("'severity': {'fixed': 0.3}, " + fields))
                .problem(422, code))
        .contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'pools': [{'name': 'A', 'filter': {'product': {'in': ['LINE']}}}]|no-pool|'M1'",
        "'pools': [{'name': 'A', 'method': 'collateral'}]|no-collateral-value|'H1'",
        "'individualAllowances': [{'loanId': 'M9', 'allowance': 5, 'reason':"
            + " 'x'}]|invalid-individual-allowance|'M9'",
        "'individualAllowances': [{'loanId': 'M3', 'allowance': 70000, 'reason':"
            + " 'x'}]|invalid-individual-allowance|69,800.00"
      })
  void aLoanThatCannotBeReservedForAsAskedFailsTheRunByName(
      String fields, String code, String words) {
    assertThat(
            API.post("/reserves?wait=60", request("'severity': {'fixed': 0.3}, " + fields))
                .failure(code)
                .path("detail")
                .asString())
        .contains(words);
  }

  @Test
  void aLossRateIsTakenOverTheMonthsThatHaveATape() {
    StringBuilder tape =
        new StringBuilder(
            "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,chargeOff\n");
    for (String month : List.of("03", "06", "09", "12")) {
      tape.append("A,2023-" + month + ",0,100000,0,2033-12,0\n");
      tape.append(
          "B,2023-" + month + ",0,100000,0,2033-12," + (month.equals("09") ? 500 : 0) + "\n");
    }

    JsonNode run =
        API.run(
            "/reserves",
            "{'dataset': '"
                + API.dataset(tape.toString())
                + "', 'pools': [{'name': 'All', 'method': 'warm'}]}");

    assertThat(run.at("/pools/0/warm/history/meanBalance").asDouble()).isEqualTo(200_000);
  }

  @Test
  void disclosuresLeadWithBalancesThatTheTapeDoesNotReport() {
    String book =
        API.censoredDataset(TAPE.replace("M3,2023-12,0,69800,5,2040-12,FIRST,80000,,,0\n", ""));
    JsonNode run = API.run("/reserves", "{'dataset': '" + book + "'}");

    assertThat(API.get(url(run) + "/disclosures").ok().at("/warnings/0").asString())
        .startsWith("These tables and forms do not tie to the tape");
    API.post("/reserves", request("'pools': [{'name': '(not measured)'}]"))
        .problem(422, "invalid-pool");
  }

  @Test
  void aLoanIsNoRiskierOnTheDayThatItIsMadeAndTheNextRunMayChangeStandard() {
    String bust = Api.fresh("bust");
    API.put(
            "/scenarios/" + bust,
            "{'shocks': {'hpi': {'change': -35, 'overMonths': 24}, 'unemployment': {'change': 6,"
                + " 'overMonths': 24}}}")
        .ok();
    String book =
        API.dataset(
            """
            loanId,month,monthsDelinquent,balance,originalBalance,interestRate,termMonths,loanAge,creditScore,originalLtv
            NEW,2024-12,0,200000,200000,6,360,0,700,85
            OLD,2024-12,0,195000,200000,6,360,24,700,85
            """);

    JsonNode run =
        API.run(
            "/reserves",
            "{'dataset': '"
                + book
                + "', 'standard': 'ifrs9', 'scenarios': [{'name': '"
                + bust
                + "', 'weight': 1}]}");

    assertThat(run.path("stages").findValuesAsString("balance")).startsWith("200000.0", "195000.0");
    assertThat(API.run(url(run) + "/next", "{'standard': 'cecl'}").path("stages").isArray())
        .isFalse();
  }

  @Test
  void theReferenceIsPackedWithItsCardsAndWarnsOnlyOfLoansThatItMeasures() throws IOException {
    JsonNode pooled =
        API.run(
            "/reserves",
            "{'dataset': '" + BOOK + "', 'pools': [" + LINES + ", {'name': 'Firsts'}]}");
    JsonNode whole = API.run("/reserves", "{'dataset': '" + BOOK + "'}");

    assertThat(pooled.path("warnings").toString()).doesNotContain("not a plain fixed-rate");
    assertThat(whole.path("warnings").toString())
        .contains("1 loan owing 30,000.00: The loan is not a plain fixed-rate");
    Map<String, String> files = new HashMap<>();
    try (ZipInputStream zip =
        new ZipInputStream(
            URI.create("http://127.0.0.1:" + API.port() + url(pooled) + "/evidence")
                .toURL()
                .openStream())) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    assertThat(files.get("model-card-reference-built-in-2.html"))
        .contains("Products that it does not cover", "Predicted", "2025");
    assertThat(files.get("severity-card-reference-built-in-2.html")).contains("Calibration");
  }
}
