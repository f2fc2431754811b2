package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.engine.Months;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.reference.ReferenceVersion;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.platform.StoredJson;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The built-in model and severity, through the API. Every loan is invented. */
class ReferenceModelTest {

  private static final JsonNode NUMPY =
      StoredJson.JSON.readTree(
          ReferenceModelTest.class.getResourceAsStream("/reference/reference-model.json"));

  private static final String TAPE =
      """
      loanId,month,monthsDelinquent,balance,originalBalance,interestRate,termMonths,loanAge,creditScore,originalLtv,propertyState
      A,2024-12,0,180000,200000,4,360,60,760,80,OH
      B,2024-12,1,240000,250000,6.5,360,20,650,95,TX
      C,2024-12,0,80000,120000,5,180,70,,,
      """;

  private final Api api = TestService.api();

  private static double allowance(JsonNode run) {
    return run.path("allowance").asDouble();
  }

  /** A dataset whose economy has no series. */
  private String withoutSeries(String tape) {
    String name = Api.fresh("book");
    api.result(
        api.upload(
            "/datasets/" + name + "/imports?wait=60&economy=" + Api.fresh("empty"),
            Api.Part.file("tape.csv", tape)));
    return name;
  }

  private String scenario(String shocks) {
    String name = Api.fresh("scenario");
    api.put("/scenarios/" + name, "{'shocks': {" + shocks + "}}").ok();
    return "'scenarios': [{'name': '" + name + "', 'weight': 1}], ";
  }

  @Test
  void itIsAnOrdinaryVersionWithACard() {
    JsonNode version = api.get("/models/reference/versions/2").ok();

    assertThat(api.get("/models/reference").ok().path("aliases").path("champion").asInt())
        .isEqualTo(2);
    assertThat(version.path("states")).hasSize(9);
    assertThat(version.path("equations").get(0).path("coefficients").toString())
        .contains("creditScore[660 to 740]");
    assertThat(version.path("card").path("sections").findValuesAsString("title"))
        .contains("Sources", "Calibration", "Limits", "Products that it does not cover");
    JsonNode byYear =
        version.at("/card/sections").findValues("chart").stream()
            .filter(JsonNode::isObject)
            .findFirst()
            .orElseThrow()
            .path("years");
    assertThat(byYear.findValues("year"))
        .extracting(JsonNode::asInt)
        .startsWith(2006)
        .endsWith(2025);
    // 6,445 loans first reached 90 days in 2009's 2,028,747 loan-months.
    assertThat(byYear.get(3).path("actual").asDouble()).isCloseTo(31.77, withinPercentage(0.1));
    assertThat(byYear.get(3).path("predicted").asDouble()).isCloseTo(31.77, withinPercentage(25));
    assertThat(byYear.findValues("fitted")).filteredOn(fitted -> !fitted.asBoolean()).hasSize(2);
    api.put("/models/reference/aliases/champion", "{'version': 1}").problem(409, "built-in-model");
    assertThat(api.get("/models/reference/versions/3").status()).isEqualTo(404);

    assertThat(
            api.post("/sensitivity", "{'model': 'reference', 'covariate': 'burnout'}")
                .ok()
                .path("values"))
        .last()
        .extracting(JsonNode::asDouble)
        .isEqualTo(74.0);

    String copy = Api.fresh("copy");
    assertThat(
            api.send(
                    "POST",
                    "/models/" + copy + "/imports",
                    BodyPublishers.ofString(api.get("/models/reference/versions/2/export").text()),
                    "Content-Type",
                    "application/json")
                .status())
        .isEqualTo(201);
    String book = withoutSeries(TAPE);
    String request = "{'dataset': '" + book + "', 'severity': {'fixed': 0.3}";
    assertThat(allowance(api.run("/reserves", request + ", 'model': '" + copy + "'}")))
        .isEqualTo(allowance(api.run("/reserves", request + "}")));
  }

  /** Stored runs name this version, so a rebuild that changes a figure must be a new one. */
  @Test
  void itsFiguresNeverChange() {
    assertThat(
            StoredJson.fingerprint(
                List.of(
                    ReferenceVersion.V1.coefficients(),
                    StoredJson.JSON.readTree(
                        StoredJson.JSON
                            .writeValueAsString(
                                SeverityFit.reference(ReferenceVersion.V1).model().reference())
                            .replace(",\"market\":null", "")),
                    ReferenceVersion.V1.input("currentLtv").calibration())))
        .startsWith("75ae53e38b06cdb9");
  }

  @Test
  void followingHistoryGivesWhatNumPyDoesInEachLoansOwnRegion() {
    // The nation is calm, so only a loan that follows its own state can agree.
    StringBuilder series = new StringBuilder("series,region,month,value\n");
    for (String name : Scenario.SERIES) {
      JsonNode values = NUMPY.path("series").path(name);
      for (int i = 0; i < values.size(); i++) {
        for (String region :
            name.equals("mortgageRate") ? List.of("US") : List.of("US", "OH", "TX")) {
          boolean calm = region.equals("US") && !name.equals("mortgageRate");
          series
              .append(
                  String.join(
                      ",",
                      name,
                      region,
                      Months.format(Months.of(2008, 1) + i),
                      values.get(calm ? 0 : i).toString()))
              .append('\n');
        }
      }
    }
    String economy = Api.fresh("economy");
    api.result(api.upload("/macro/imports?wait=60&economy=" + economy, series.toString()));

    for (JsonNode expected : NUMPY.path("lifetimes")) {
      ObjectNode loan =
          ((ObjectNode) expected.deepCopy()).without(List.of("version", "default", "prepaid"));
      loan.put("month", "2010-03")
          .put("firstPaymentMonth", "2010-03")
          .put("state", "CURRENT")
          .put("balance", 200_000)
          .put("originalBalance", 200_000);
      JsonNode projection =
          api.run(
              "/projections",
              "{'model': 'reference/"
                  + expected.path("version")
                  + "', 'followHistory': true, 'months': 96, 'economy': '"
                  + economy
                  + "', 'loans': ["
                  + loan
                  + "]}");

      // NumPy's late loans owe what a current one does.
      JsonNode end = projection.path("months").get(96).path("loans");
      assertThat(end.path("DEFAULT").asDouble())
          .isCloseTo(expected.path("default").asDouble(), withinPercentage(2));
      assertThat(end.path("PREPAID").asDouble())
          .isCloseTo(expected.path("prepaid").asDouble(), withinPercentage(0.5));
      assertThat(projection.path("followHistory").asBoolean()).isTrue();
    }

    String request =
        "{'model': 'reference', 'followHistory': true, 'months': 24, 'economy': '"
            + economy
            + "', ";
    String late = "'loans': [{'month': '2019-06', 'state': 'CURRENT'}]";
    assertThat(api.run("/projections", request + late + "}").path("warnings").toString())
        .contains("The history of hpi ends in 2019-12");
    api.post("/projections", request + late + ", 'covariates': 'frozen'}")
        .problem(422, "inapplicable-field");
  }

  @Test
  void severityAgreesWithNumericalIntegration() {
    for (JsonNode expected : NUMPY.path("severities")) {
      ObjectNode loan = ((ObjectNode) expected.deepCopy()).without("severity");
      loan.put("month", "2020-01").put("firstPaymentMonth", "2018-06").put("monthsDelinquent", 9);

      assertThat(
              api.run("/reserves", "{'model': 'reference:built-in/1', 'loans': [" + loan + "]}")
                  .path("coverage")
                  .asDouble())
          .isCloseTo(expected.path("severity").asDouble(), within(1e-6));
    }
  }

  @Test
  void oneTapeAndNoSeriesGiveAReserveThatSaysWhatItAssumed() {
    String request = "'dataset': '" + withoutSeries(TAPE) + "'}";
    JsonNode run = api.run("/reserves", "{" + request);

    assertThat(run.path("model").asString()).isEqualTo("reference");
    assertThat(run.path("coverage").asDouble()).isBetween(0.002, 0.1);
    List<String> warnings = Api.texts(run.path("warnings"));
    assertThat(warnings.get(0)).contains("long-run figures", "5.9%", "3.5% a year");
    assertThat(warnings)
        .anyMatch(
            text ->
                text.contains("creditScore is unknown")
                    && text.contains("a typical value")
                    && text.contains("80,000"));
    assertThat(warnings)
        .anyMatch(text -> text.contains("a typical original LTV") && text.contains("80,000"));
    assertThat(warnings).noneMatch(text -> text.contains("training") || text.contains("In sample"));

    request = "'dataset': '" + withoutSeries(TAPE.replace("2024-12,1,", "2024-12,0,")) + "'}";
    // What stands in for a series still feels a scenario, and a shock of 0 is the yardstick.
    double calm =
        allowance(
            api.run(
                "/reserves", "{" + scenario("'hpi': {'change': 0, 'overMonths': 24}") + request));
    for (String shock :
        List.of(
            "'hpi': {'change': -20, 'overMonths': 24}",
            "'unemployment': {'change': 4, 'overMonths': 24}")) {
      assertThat(allowance(api.run("/reserves", "{" + scenario(shock) + request)))
          .isGreaterThan(1.1 * calm);
    }
  }

  @Test
  void namingItChangesNothing() {
    StringBuilder tape =
        new StringBuilder(
            "loanId,month,monthsDelinquent,balance,interestRate,remainingMonths,currentLtv,exit,loss\n");
    for (int loan = 0; loan < 10; loan++) {
      tape.append("L%d,2024-11,6,200000,6,300,60,,\n".formatted(loan))
          .append("L%d,2024-12,7,0,6,299,60,default,%d\n".formatted(loan, 50_000 + 4000 * loan));
    }
    String book = "{'dataset': '" + withoutSeries(tape + "A,2024-12,8,200000,6,300,60,,\n") + "'";
    JsonNode unnamed = api.run("/reserves", book + "}");
    JsonNode named = api.run("/reserves", book + ", 'model': 'reference'}");

    assertThat(unnamed.path("request")).isEqualTo(named.path("request"));
    assertThat(unnamed.path("severityFit").path("resolved").asInt()).isEqualTo(10);
    JsonNode alone = api.run("/reserves", book + ", 'severity': {'model': 'reference'}}");
    assertThat(allowance(unnamed)).isEqualTo(allowance(named)).isGreaterThan(allowance(alone));
    assertThat(alone.path("rankedWarnings").findValuesAsString("code"))
        .contains("severity-ignores-losses");
    assertThat(api.get("/reserves/" + named.path("id").asString() + "/memo").text())
        .contains(
            String.format(Locale.ROOT, "the LGD used averages %.2f%%", allowance(named) / 2000));

    String stored = Api.fresh("lgd");
    api.run("/severities/" + stored + "/versions", book + ", 'credibility': 'reference/2'}");
    assertThat(allowance(api.run("/reserves", book + ", 'severity': {'model': '" + stored + "'}}")))
        .isBetween(0.31 * 200_000, 0.35 * 200_000);
    assertThat(api.get("/severities/reference/versions/2").ok().path("card").toString())
        .contains("2006*");
  }

  @Test
  void aJuniorLienIsAsRiskyAsItsCombinedLtv() {
    String loan =
        "{'month': '2024-12', 'state': 'CURRENT', 'balance': 30000, 'collateralValue': 300000,"
            + " 'interestRate': 7, 'remainingMonths': 200";
    JsonNode scores =
        api.post(
                "/score",
                "{'model': 'reference', 'loans': ["
                    + loan
                    + "}, "
                    + loan
                    + ", 'seniorBalance': 250000}, "
                    + loan
                    + ", 'lien': 2}]}")
            .ok()
            .path("results");

    double first = scores.get(0).path("nextMonth").path("D30").asDouble();
    assertThat(scores.get(1).path("nextMonth").path("D30").asDouble()).isGreaterThan(2.5 * first);
    assertThat(scores.get(2).path("nextMonth").path("D30").asDouble()).isGreaterThan(2.5 * first);
    assertThat(scores.get(2).path("warnings").toString())
        .contains("earlier liens' balance is unknown");
  }

  @Test
  void aFirstLiensCombinedLtvStandsInForItsOwn() {
    String loan =
        "{'loans': [{'month': '2024-12', 'monthsDelinquent': 9, 'balance': 100000, 'loanAge': 12, ";

    assertThat(allowance(api.run("/reserves", loan + "'cltv': 97}]}")))
        .isEqualTo(allowance(api.run("/reserves", loan + "'originalLtv': 97}]}")));
  }

  @Test
  void trainingStartsFromItUnlessToldHowToFit() {
    StringBuilder tape =
        new StringBuilder(
            "loanId,month,monthsDelinquent,balance,interestRate,remainingMonths,creditScore,currentLtv,loss\n");
    for (int loan = 0; loan < 40; loan++) {
      for (int month = 1; month <= 9; month++) {
        tape.append(
            "L%d,2024-%02d,%d,100000,5,%d,%d,%d,\n"
                .formatted(
                    loan, month, loan < 3 ? month / 4 : 0, 300 - month, 640 + 4 * loan, 50 + loan));
      }
    }
    String book = withoutSeries(tape.toString());
    JsonNode version = api.train("{'dataset': '" + book + "'}");

    assertThat(version.path("specification").path("credibility").asString())
        .isEqualTo("reference/2");
    assertThat(version.path("credibility").path("summary").asString())
        .contains("Your own history decides", "no housing boom and bust");
    assertThat(api.train(version.path("specification").toString()).path("equations"))
        .isEqualTo(version.path("equations"));
    // It has seen no default, and the book no loss, yet neither is taken to be impossible.
    JsonNode run =
        api.run("/reserves", "{'dataset': '" + book + "', 'model': " + version.path("model") + "}");
    assertThat(allowance(run)).isPositive();
    assertThat(run.path("warnings").toString())
        .contains("Severity is the reference's")
        .doesNotContain("expects none");

    for (String own :
        List.of(
            "'credibility': 'none'",
            "'covariates': ['creditScore']",
            "'penaltyStrength': 2",
            "'scheme': 'termination'")) {
      assertThat(api.train("{'dataset': '" + book + "', " + own + "}").path("credibility").isNull())
          .as(own)
          .isTrue();
    }
    for (String clash :
        List.of("'covariates': ['creditScore']", "'scheme': 'termination'", "'family': 'cox'")) {
      api.post(
              "/models/clash/versions",
              "{'dataset': '" + book + "', 'credibility': 'reference', " + clash + "}")
          .problem(422, "inapplicable-field");
    }

    JsonNode validation =
        api.run("/validations", "{'model': 'reference', 'dataset': '" + book + "'}");
    assertThat(validation.path("sample").asString()).isEqualTo("not-trained");
    assertThat(api.get("/models/reference/versions/2/validations").text())
        .contains(validation.path("id").asString());
  }

  @ParameterizedTest
  @CsvSource({"reference/1, 4, 0.2, 0.25", "reference/2, 2000, 0.99, 1"})
  void severityMovesTowardsTheLendersOwnLosses(
      String start, int defaults, double least, double most) {
    StringBuilder tape =
        new StringBuilder(
            "loanId,month,monthsDelinquent,balance,interestRate,remainingMonths,currentLtv,status,loss\n");
    for (int loan = 0; loan < defaults; loan++) {
      int ltv = 60 + 40 * loan / (defaults - 1);
      tape.append(
          "L%d,2024-01,6,100000,5,300,%d,,\nL%d,2024-02,7,100000,5,299,%d,Charged off,%d\n"
              .formatted(loan, ltv, loan, ltv, 750 * ltv));
    }
    String name = Api.fresh("severity");
    JsonNode fit =
        api.run(
                "/severities/" + name + "/versions",
                "{'dataset': '"
                    + withoutSeries(tape.toString())
                    + "', 'credibility': '"
                    + start
                    + "'}")
            .path("fit");

    double share = fit.path("credibility").path("parts").get(0).path("lenderShare").asDouble();
    assertThat(share).isBetween(least, most);
    String loan =
        "'loans': [{'month': '2024-12', 'monthsDelinquent': 9, 'balance': 100000, 'currentLtv':"
            + " 80}]}";
    double reference =
        api.run("/reserves", "{'model': '" + start + "', " + loan).path("coverage").asDouble();
    assertThat(
            api.run("/reserves", "{'severity': {'model': '" + name + "'}, " + loan)
                .path("coverage")
                .asDouble())
        .isCloseTo(reference + share * (0.6 - reference), within(0.01));
  }

  @Test
  void aUsersOwnTakesTheNameAndEarlierRunsKeepTheBuiltInOne() {
    try (ConfigurableApplicationContext instance = TestService.another(TestService.newDatabase())) {
      Api own = TestService.api(instance);
      String request = "{'dataset': '" + own.dataset(TAPE) + "'}";
      JsonNode before = own.run("/reserves", request);
      String score = "{'model': 'reference', 'loans': [{'month': '2024-12', 'state': 'CURRENT'}]}";
      assertThat(own.post("/score", score).ok().path("results").get(0).path("nextMonth"))
          .hasSize(9);

      JsonNode version =
          own.run(
              "/models/reference/versions", "{'family': 'given-curves', 'cpr': 0.1, 'cdr': 0.05}");

      assertThat(version.path("version").asInt()).isEqualTo(1);
      assertThat(own.post("/score", score).ok().path("results").get(0).path("nextMonth"))
          .hasSize(3);
      assertThat(own.get("/models").ok().path("total").asInt()).isEqualTo(1);
      assertThat(
              Api.where(version.path("rankedWarnings"), "code", "reference-shadowed")
                  .path("level")
                  .asString())
          .isEqualTo("action");
      assertThat(allowance(own.run("/reserves", request))).isNotEqualTo(allowance(before));
      assertThat(allowance(own.run("/reserves/" + before.path("id").asString() + "/rerun", "")))
          .isEqualTo(allowance(before));
    }
  }
}
