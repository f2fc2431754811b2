package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.CsvRows;
import io.rollcast.TestService;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ReserveTest {
  private static final String POOL =
      "'loans': [{'loanId': 'pool', 'month': '2020-01', 'state': 'CURRENT', 'balance': 100000000,"
          + " 'interestRate': 8, 'termMonths': 360, 'loanAge': 0}]";
  private static final String DCF = "'method': 'discounted-cash-flow', ";
  private static final String HEADER =
      "loan_id,month,months_delinquent,balance,interest_rate,maturity_month,credit_score,exit,loss\n";

  private final Api api = TestService.api();

  private String curves(String speeds) {
    return "'model': "
        + api.train("{'family': 'given-curves', " + speeds + "}").path("model")
        + ", ";
  }

  private JsonNode reserve(String fields) {
    return api.run("/reserves", "{" + fields + "}");
  }

  private static double total(JsonNode lines, String field) {
    return lines.valueStream().mapToDouble(line -> line.path(field).asDouble()).sum();
  }

  /** The Bond Market Association's standard case B, with no servicer advances. */
  @Test
  void theStandardCaseComesOutToTheDollar() {
    String fields =
        curves("'psa': 150, 'sda': 100") + POOL + ", 'severity': {'fixed': 0.2, 'lagMonths': 12}";

    assertThat(reserve(fields).path("allowance").asDouble()).isCloseTo(555_204, within(0.5));
    assertThat(reserve(DCF + fields).path("allowance").asDouble()).isCloseTo(535_847, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'cpr': 0", "'cpr': 0.3", "'psa': 400"})
  void aLoanAtParThatNeverMissesAPaymentNeedsNoAllowance(String speed) {
    assertThat(
            reserve(DCF + curves(speed) + POOL + ", 'severity': {'fixed': 0.5}")
                .path("allowance")
                .asDouble())
        .isCloseTo(0, within(0.001));
  }

  /** The loan that docs/reserves.md works by hand. */
  @Test
  void aSmallLoanWorkedByHand() {
    JsonNode model =
        api.train(
                "{'family': 'given-matrix', 'states': ['CURRENT', 'PREPAID', 'DEFAULT'], 'matrix':"
                    + " [[0.8, 0.1, 0.1], [0, 1, 0], [0, 0, 1]]}")
            .path("model");
    String fields =
        "'model': "
            + model
            + ", 'severity': {'fixed': 0.4, 'lagMonths': 1}, 'loans': [{'loanId': 'A', 'month':"
            + " '2020-01', 'state': 'CURRENT', 'balance': 1000, 'interestRate': 12,"
            + " 'maturityMonth': '2020-03'";

    JsonNode discounted = reserve(DCF + fields + "}]");
    JsonNode months =
        api.get("/reserves/" + discounted.path("id").asString() + "/loans/A/cash-flows")
            .ok()
            .path("months");

    assertThat(reserve(fields + "}]").path("allowance").asDouble()).isCloseTo(56.08, within(0.005));
    assertThat(discounted.path("allowance").asDouble()).isCloseTo(57.57, within(0.005));
    assertThat(
            months.valueStream().mapToDouble(month -> month.path("recovery").asDouble()).toArray())
        .containsExactly(new double[] {0, 60, 24.12}, within(0.005));
    assertThat(
            reserve(
                    DCF
                        + fields
                        + ", 'attributes': {'Amortized Cost': 1010, 'Effective Rate': 12}}]")
                .path("allowance")
                .asDouble())
        .isCloseTo(67.57, within(0.005));
  }

  @Test
  void everyLoanOnTheBookIsReservedOrListedAndTheBalancesReconcile() {
    String dataset =
        api.dataset(
            HEADER
                + """
                live,2020-02,0,100,6,2030-01,700,,
                +late,2020-02,10,200,12,2030-01,600,,
                termless,2020-02,0,400,6,,700,,
                quiet,2020-01,0,800,6,2030-01,700,,
                paid,2020-02,0,0,6,2030-01,700,prepaid,
                """);

    JsonNode run =
        reserve(
            DCF
                + curves("'cpr': 0.1")
                + "'dataset': '"
                + dataset
                + "', 'severity': {'segments': [{'segment': {'creditScore': 'under 620'},"
                + " 'severity': 0.5}], 'fixed': 0.1, 'lagMonths': 5}");

    assertThat(run.path("allowance").asDouble())
        .as("3 of the 5 months' lag have run")
        .isCloseTo(200 - 100 / 1.01 / 1.01, within(1e-9));
    assertThat(run.path("reconciliation").toString())
        .isEqualTo(
            "{\"loansOnBook\":4,\"reportedBalance\":700.0,\"derivedBalance\":800.0,\"excludedLoans\":2,\"excludedBalance\":1200.0,\"balance\":300.0,\"ledgerBalance\":null,\"difference\":null,\"outOfScopeBalance\":0.0}");
    assertThat(api.get(run.path("loansUrl").asString()).text())
        .contains("\n'+late,200.0,,DEFAULT,", "\ntermless,400.0,The loan lacks", "\nquiet,800.0,")
        .doesNotContain("paid");
  }

  @Test
  void loansSegmentsScenariosAndYearsAllSumToTheTotal() throws IOException {
    JsonNode run =
        reserve(
            "'model': 'demo', 'dataset': 'demo', 'asOf': '2005-12', 'groupBy': ['purpose',"
                + " 'creditScore'], 'forecastMonths': 24, 'scenarios': [{'name': 'demo-calm',"
                + " 'weight': 0.75}, {'name': 'demo-bust', 'weight': 0.25}], 'adjustments':"
                + " [{'segment': {'propertyState': 'FL'}, 'amount': 5000, 'reason': '=1+1'},"
                + " {'rate': -0.0001, 'reason': 'Tighter underwriting'}]");
    double allowance = run.path("allowance").asDouble();

    for (String table : List.of("segments", "vintages", "ageing")) {
      assertThat(total(run.path(table), "allowance")).as(table).isCloseTo(allowance, within(1e-5));
    }
    assertThat(
            api.get(run.path("loansUrl").asString())
                .text()
                .lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[6]))
                .sum())
        .isCloseTo(allowance, within(1e-5));
    assertThat(run.path("adjustment").asDouble())
        .isCloseTo(5000 - 0.0001 * run.path("balance").asDouble(), within(1e-5));
    assertThat(run.path("modelled").asDouble())
        .isCloseTo(
            0.75 * run.at("/scenarios/0/allowance").asDouble()
                + 0.25 * run.at("/scenarios/1/allowance").asDouble(),
            within(1e-5))
        .isCloseTo(total(run.path("lossesByYear"), "loss"), within(1e-5));
    assertThat(String.join(" ", Api.texts(run.path("warnings")))).contains("In sample");

    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(api.bytes(run.path("workbookUrl").asString())))) {
      assertThat(Double.parseDouble(book.getFirstSheet().read().get(7).getCell(1).getRawValue()))
          .isCloseTo(allowance, within(0.005));
      var reason = book.findSheet("Adjustments").orElseThrow().read().get(1).getCell(1);
      assertThat(List.of(reason.getType(), reason.getText()))
          .containsExactly(CellType.STRING, "=1+1");
    }
  }

  @Test
  void splittingAPortfolioDoesNotChangeTheSum() {
    Random random = new Random(1);
    List<String> loans =
        IntStream.range(0, 300)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "{'month': '2019-12', 'monthsDelinquent': %d, 'balance': %d,"
                            + " 'interestRate': %d, 'currentLtv': %d, 'loanAge': %d, 'termMonths':"
                            + " 120, 'creditScore': %d}",
                        random.nextInt(10),
                        random.nextInt(500_000),
                        random.nextInt(12),
                        20 + random.nextInt(150),
                        random.nextInt(130),
                        550 + random.nextInt(250)))
            .toList();
    ToDoubleFunction<List<String>> allowance =
        some ->
            reserve(
                    DCF
                        + "'model': 'demo', 'severity': {'model': 'demo'}, 'loans': ["
                        + String.join(",", some)
                        + "]")
                .path("allowance")
                .asDouble();

    double whole = allowance.applyAsDouble(loans);

    for (int cut : new int[] {1, 173}) {
      assertThat(
              allowance.applyAsDouble(loans.subList(0, cut))
                  + allowance.applyAsDouble(loans.subList(cut, 300)))
          .isCloseTo(whole, within(1e-4));
    }
  }

  @Test
  void aRunIsTheSameAfterLaterImportsAndItsChangeHasEachCauseInItsPlace() {
    String dataset =
        api.dataset(
            HEADER
                + "stays,2020-03,0,1000,0,2020-12,700,,\n"
                + "slips,2020-03,0,1000,0,2020-12,700,,\n"
                + "fails,2020-03,8,500,0,2020-12,700,,\n");
    String scenario = Api.fresh("outlook");
    api.put("/scenarios/" + scenario, "{'shocks': {'hpi': {'change': 5, 'overMonths': 12}}}").ok();
    String common =
        "'dataset': '" + dataset + "', 'scenarios': [{'name': '" + scenario + "', 'weight': 1}], ";
    JsonNode march = reserve(common + curves("'cdr': 0.1") + "'severity': {'fixed': 0.5}");
    api.result(
        api.upload(
            "/datasets/" + dataset + "/imports?wait=60",
            HEADER
                + "stays,2020-03,0,9999,0,2020-12,700,,\n"
                + "stays,2020-06,0,700,0,2020-12,700,,\n"
                + "slips,2020-06,7,700,0,2020-12,700,,\n"
                + "fails,2020-05,10,0,0,2020-12,700,default,260\n"
                + "new,2020-06,0,1400,0,2020-12,700,,\n"));
    api.put("/scenarios/" + scenario, "{'shocks': {'hpi': {'change': -5, 'overMonths': 12}}}").ok();
    JsonNode june =
        reserve(
            common
                + curves("'cdr': 0")
                + "'severity': {'fixed': 0.6}, 'adjustments': [{'amount': 7, 'reason': 'Storm'}]");

    JsonNode again = api.run("/reserves/" + march.path("id").asString() + "/rerun", "");
    JsonNode change =
        api.run(
            "/reserve-changes",
            "{'from': " + march.path("id") + ", 'to': " + june.path("id") + "}");

    assertThat(List.of(again.path("allowance"), again.path("request")))
        .containsExactly(march.path("allowance"), march.path("request"));
    // With no interest, a loan with 6 instalments left owes 6/6, 5/6 and so on of its balance.
    double survival = Math.pow(0.9, 1 / 12.0);
    double live =
        700
            * 0.5
            * IntStream.range(0, 6)
                .mapToDouble(month -> Math.pow(survival, month) * (1 - survival) * (6 - month) / 6)
                .sum();
    assertThat(
            change
                .path("attribution")
                .valueStream()
                .mapToDouble(step -> step.path("amount").asDouble())
                .toArray())
        .containsExactly(
            new double[] {
              2 * live - march.path("allowance").asDouble(),
              2 * live,
              350 - live,
              0,
              -3 * live,
              70,
              7
            },
            within(1e-9));
    assertThat(change.at("/rollForward/writeOffs").asDouble()).isEqualTo(260);
    assertThat(change.at("/rollForward/provision").asDouble())
        .isCloseTo(427 - march.path("allowance").asDouble() + 260, within(1e-9));
    assertThat(
            api.get("/reserves?dataset=" + dataset)
                .ok()
                .path("items")
                .valueStream()
                .map(point -> point.path("asOf").asString()))
        .containsExactly("2020-03", "2020-03", "2020-06");
    assertThat(api.delete("/datasets/" + dataset).problem(409, "dataset-in-use"))
        .contains(march.path("id").asString());
  }

  @Test
  void aChangeOfScenarioAloneIsAllEconomy() {
    List<JsonNode> runs =
        Stream.of("demo-calm", "demo-bust")
            .map(
                name ->
                    reserve(
                        "'model': 'demo', 'dataset': 'demo', 'asOf': '2003-12', 'severity':"
                            + " {'model': 'demo'}, 'scenarios': [{'name': '"
                            + name
                            + "', 'weight': 1}]"))
            .toList();

    JsonNode steps =
        api.run(
                "/reserve-changes",
                "{'from': " + runs.get(0).path("id") + ", 'to': " + runs.get(1).path("id") + "}")
            .path("attribution");

    assertThat(steps.valueStream().mapToDouble(step -> step.path("amount").asDouble()).toArray())
        .containsExactly(
            new double[] {
              0,
              0,
              0,
              runs.get(1).path("allowance").asDouble() - runs.get(0).path("allowance").asDouble(),
              0,
              0,
              0
            },
            within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'severity': {'fixed': 35}                                            | wrong-unit         | 0.35
          'severity': {'fixed': 0.3, 'model': 'demo'}                          | inapplicable-field | fixed
          'scenarios': [{'name': 'demo-bust', 'weight': 0.9}]                  | invalid-weights    | 0.9
          'adjustments': [{'amount': 5}]                                       | invalid-adjustment | reason
          'method': 'discounted-loss'                                          | invalid-value      | expected-loss
          'groupBy': ['colour']                                                | unknown-covariate  | colour
          'longRun': {'unemployment': 0.05}                                    | wrong-unit         | percent
          'longRun': {'unemployment': 'NaN'}                                   | invalid-value      | NaN
          'longRun': {'since': '2100-01'}                                      | invalid-value      | under a year
          """)
  void whatIsWrongIsRefusedAtOnce(String fields, String code, String cause) {
    assertThat(
            api.post("/reserves", "{'model': 'demo', 'dataset': 'demo', " + fields + "}")
                .problem(422, code))
        .contains(cause);
  }

  @Test
  void severityIsNeverAssumed() {
    String lossless = api.dataset(HEADER + "A,2020-01,0,100,6,2030-01,700,,\n");
    assertThat(
            Api.texts(
                reserve(
                        curves("'cdr': 0.01")
                            + POOL
                            + ", 'severity': {'fixed': 0.3, 'segments': [{'segment': {'state':"
                            + " 'Active'}, 'severity': 0.9}]}")
                    .path("warnings")))
        .anyMatch(warning -> warning.startsWith("severity.segments[0] has no loan"));
    JsonNode early =
        api.train("{'dataset': 'demo', 'family': 'empirical', 'defaultAtMonths': 3}").path("model");

    api.post("/reserves", "{'model': 'demo', " + POOL + "}").problem(422, "no-severity");
    api.post("/reserves", "{'model': 'demo', 'dataset': '" + lossless + "'}")
        .problem(422, "no-severity");
    api.post(
            "/reserves?wait=60",
            "{'model': 'demo', "
                + POOL
                + ", 'severity': {'segments': [{'segment': {'state': 'D30'}, 'severity': 0.3}]}}")
        .failure("no-severity");
    api.post(
            "/reserves",
            "{'model': " + early + ", 'dataset': 'demo', 'severity': {'model': 'demo'}}")
        .problem(422, "default-mismatch");
  }

  @Test
  void whatEveryLoanLacksIsSaidByTheRunAndNotOnEachRow() {
    String dataset =
        api.dataset(
            """
            loanId,month,dpd,balance,interestRate,maturityMonth,creditScore
            A,2024-12,0,100000,6,2044-01,700
            B,2024-12,0,20000,6,2044-01,
            """);
    JsonNode run = api.run("/reserves", "{'dataset': '" + dataset + "'}");
    assertThat(run.path("warnings").toString()).contains("borrowers is unknown");
    List<Map<String, String>> rows = CsvRows.of(api.get(run.path("loansUrl").asString()));
    assertThat(rows.get(0).get("warnings")).doesNotContain("is unknown");
    assertThat(rows.get(1).get("warnings"))
        .contains("creditScore is unknown")
        .doesNotContain("borrowers");
  }
}
