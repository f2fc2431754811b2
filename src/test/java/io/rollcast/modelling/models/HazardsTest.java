package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.rollcast.Api;
import io.rollcast.Fits;
import io.rollcast.TestService;
import io.rollcast.engine.Months;
import java.net.http.HttpRequest;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Hazard models as a user meets them. */
class HazardsTest {
  private static final Api API = TestService.api();
  private static final String SMALL =
      "'dataset': 'demo', 'sample': 0.2, 'covariates': ['marketValue', 'negativeEquityProbability',"
          + " 'discountPoints', 'creditScore']";

  private static final String BOOK = book();

  /** Simulated ten-year loans, followed for 30 months. Every third prepays ten times as fast. */
  private static String book() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder tape =
        new StringBuilder(
            "loanId,month,monthsDelinquent,loanAge,exit,creditScore,balance,interestRate,termMonths\n");
    for (int loan = 0; loan < 300; loan++) {
      int score = 620 + random.nextInt(180);
      String exit = "";
      for (int age = 0; age <= 30; age++) {
        tape.append(
            String.format(
                Locale.ROOT,
                "L%d,%s,0,%d,%s,%d,%d,5,120%n",
                loan,
                Months.format(Months.of(2020, 1) + age),
                age,
                exit,
                score,
                120_000 - 1000 * age));
        if (!exit.isEmpty()) {
          break;
        }
        double draw = random.nextDouble();
        exit = draw < 0.01 ? "default" : draw < (loan % 3 == 0 ? 0.11 : 0.02) ? "prepaid" : "";
      }
    }
    return API.dataset(tape.toString());
  }

  /** A tape from loans written as "first age, last age, exit or -, x". */
  private static String dataset(String loans) {
    StringBuilder tape = new StringBuilder("loanId,month,monthsDelinquent,loanAge,exit,x\n");
    int id = 0;
    for (String loan : loans.split(";", -1)) {
      String[] cells = loan.strip().split(" ", -1);
      int last = Integer.parseInt(cells[1]);
      id++;
      for (int age = Integer.parseInt(cells[0]); age <= last; age++) {
        tape.append(
                String.join(
                    ",",
                    "L" + id,
                    Months.format(Months.of(2020, 1) + age),
                    "0",
                    Integer.toString(age),
                    age == last ? cells[2].replace("-", "") : "",
                    cells[3]))
            .append('\n');
      }
    }
    return API.dataset(tape.toString());
  }

  /** The two cases that Therneau and Grambsch work by hand. */
  @ParameterizedTest
  @CsvSource({
    "0 1 prepaid 1; 0 1 - 1; 0 6 prepaid 1; 0 6 prepaid 0; 0 8 - 0; 0 9 prepaid 0, 1.475285,"
        + " 1.676857",
    "1 2 prepaid 1; 2 3 prepaid 0; 5 6 prepaid 0; 2 7 prepaid 1; 1 8 prepaid 0; 7 9 prepaid 1; 3 9"
        + " prepaid 1; 4 9 - 1; 8 14 - 0; 8 17 - 0, -0.084526, -0.021105"
  })
  void coxGivesTheTextbookFigures(String loans, double breslow, double efron) {
    String request = "{'dataset': '" + dataset(loans) + "', 'family': 'cox', 'covariates': ['x']";

    assertThat(
            API.train(request + ", 'ties': 'breslow'}")
                .at("/equations/0/coefficients/0/estimate")
                .asDouble())
        .isCloseTo(breslow, within(1e-6));
    assertThat(API.train(request + "}").at("/equations/0/coefficients/0/estimate").asDouble())
        .isCloseTo(efron, within(1e-6));
  }

  @Test
  void refinancingAndMovingAreCausesWhereTheDataTellThemApart() {
    String dataset =
        dataset(
            "0 1 refinanced 0; 0 1 refinanced 1; 0 1 moved 0; 0 2 refinanced 0; 0 2 moved 1; 0 3"
                + " refinanced 1");

    JsonNode last = API.get("/datasets/" + dataset + "/survival").ok().at("/curves/0/points/2");
    JsonNode version =
        API.train(
            "{'dataset': '" + dataset + "', 'family': 'grouped-hazard', 'covariates': ['x']}");

    assertThat(last.at("/causes/REFINANCED/incidence").asDouble())
        .isCloseTo(2.0 / 3, within(1e-12));
    assertThat(last.at("/causes/MOVED/incidence").asDouble()).isCloseTo(1.0 / 3, within(1e-12));
    assertThat(version.at("/hazard/causes").findValuesAsString("cause"))
        .containsExactly("REFINANCED", "MOVED");
    assertThat(Api.texts(version.path("warnings")))
        .anyMatch(warning -> warning.contains("MOVED was seen 2 times"))
        .anyMatch(warning -> warning.contains("No loan defaulted"));
    assertThat(
            API.get("/datasets/" + dataset + "/survival?splitPayoffs=false", "Accept", "text/csv")
                .text())
        .startsWith("age,atRisk,events,survival,standardError,lower,upper,causes.PREPAID.events")
        .contains("\n1,6,3,0.5,");
  }

  @Test
  void aCurveThatOneEarlyLoanEndsSaysWhereToStart() {
    String path =
        "/datasets/"
            + dataset("0 1 prepaid 0" + "; 1 4 - 0".repeat(9) + "; 1 3 default 0")
            + "/survival";

    assertThat(Api.texts(API.get(path).ok().path("warnings")))
        .singleElement()
        .asString()
        .contains("Only 1 loan", "Set fromAge to 1");
    assertThat(API.get(path + "?fromAge=1").ok().at("/curves/0/points/2/survival").asDouble())
        .isCloseTo(0.9, within(1e-12));
    API.get(path + "?fromAge=50").problem(422, "no-transitions");
    API.get(path + "?cause=ACTIVE").problem(422, "invalid-value");
    API.get(path + "?groupBy=nothing").problem(422, "unknown-covariate");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'family': 'cox'",
        "'family': 'grouped-hazard', 'baseline': 'psa', 'massPoints': 2, 'starts': 1",
        "'baselineMonths': 24, 'massPoints': 2, 'starts': 1"
      })
  void everyUseOfAModelWorks(String fields) {
    JsonNode version =
        API.train("{'dataset': '" + BOOK + "', 'covariates': ['creditScore'], " + fields + "}");
    String name = version.path("model").asString();
    String model = "{'model': '" + name + "'";
    String onBook = model + ", 'dataset': '" + BOOK + "'";
    String loan =
        ", 'horizonMonths': 24, 'explain': true, 'loans': [{'month': '2019-12', 'monthsDelinquent':"
            + " 0, 'loanAge': 30}]}";

    assertThat(version.path("converged").asBoolean()).isTrue();
    JsonNode score = API.post("/score", model + loan).ok().path("results");
    assertThat(Api.sum(score.at("/0/horizon/distribution"))).isCloseTo(1, within(1e-12));
    assertThat(
            API.post("/sensitivity", model + ", 'covariate': 'loanAge'}")
                .ok()
                .at("/curves/1/standardErrors/3")
                .asDouble())
        .isPositive();
    JsonNode months = API.run("/projections", onBook + ", 'months': 120}").path("months");
    double defaults = months.at("/120/balance/DEFAULT").asDouble();
    assertThat(defaults).isPositive();
    assertThat(
            API.run("/reserves", onBook + ", 'severity': {'fixed': 0.3}}")
                .path("allowance")
                .asDouble())
        .isCloseTo(0.3 * defaults, withinPercentage(1e-6));
    JsonNode prepaid =
        Api.where(API.run("/validations", onBook + "}").at("/states/0/moves"), "to", "PREPAID");
    assertThat(prepaid.path("predicted").asDouble())
        .isCloseTo(prepaid.path("observed").asDouble(), withinPercentage(3));
    assertThat(API.train(version.path("specification").toString()).path("equations"))
        .isEqualTo(version.path("equations"));

    String copy = Api.fresh("copy");
    API.send(
        "POST",
        "/models/" + copy + "/imports",
        HttpRequest.BodyPublishers.ofString(
            API.get("/models/" + name + "/versions/1/export").text()),
        "Content-Type",
        "application/json");
    assertThat(API.post("/score", "{'model': '" + copy + "'" + loan).ok().path("results"))
        .isEqualTo(score);
  }

  @Test
  void aLogitWithOneClassAndNoBaselineIsThePlainLogit() {
    JsonNode plain = API.train("{" + SMALL + ", 'scheme': 'termination', 'minEvents': 1}");

    JsonNode one =
        API.train(
            ((ObjectNode) plain.path("specification").deepCopy()).put("massPoints", 1).toString());

    Fits.assertSame(one.path("equations"), plain.path("equations"), 1e-5);
    API.post(
            "/models/x/versions",
            "{'dataset': 'demo', 'prior': {'model': '" + one.path("model").asString() + "'}}")
        .problem(422, "invalid-prior");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'family': 'cox', 'massPoints': 2                     | inapplicable-field | massPoints
          'family': 'cox', 'scheme': 'delinquency'             | inapplicable-field | termination
          'family': 'cox', 'ties': 'exact'                     | invalid-value      | efron, breslow
          'family': 'cox', 'covariates': ['nothing']           | unknown-covariate  | nothing
          'family': 'grouped-hazard', 'baseline': 'weibull'    | invalid-value      | step, polynomial, psa
          'family': 'grouped-hazard', 'baselineMonths': 0      | invalid-value      | 1 to 1200
          'baseline': 'psa', 'baselineMonths': 12              | inapplicable-field | unless baseline is step
          'massPoints': 7                                      | invalid-value      | 1 to 6
          'massPoints': 2, 'maxMassPoints': 3                  | inapplicable-field | chooses the number
          'massPoints': 2, 'starts': 0                         | invalid-value      | 1 to 50
          'starts': 3                                          | inapplicable-field | 2 or more mass points
          'massPoints': 2, 'weights': 'balance'                | inapplicable-field | weights
          'massPoints': 2, 'pooled': true                      | inapplicable-field | pooled
          'baseline': 'step', 'shape': 'auto'                  | inapplicable-field | shape
          """)
  void whatCannotBeFittedIsRefusedAtOnce(String fields, String code, String cause) {
    assertThat(
            API.post("/models/refused/versions", "{'dataset': 'demo', " + fields + "}")
                .problem(422, code))
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "cox, 0 2 prepaid 1; 0 3 prepaid 1; 0 5 - 0; 0 5 - 0, separation, x for PREPAID",
    "grouped-hazard, 0 2 prepaid 1; 0 3 prepaid 1; 0 5 - 0; 0 5 - 0, separation, x for PREPAID",
    "cox, 0 2 prepaid 1; 0 2 - 1; 3 5 prepaid 0; 3 5 - 0, collinear-terms, x for PREPAID",
    "cox, 0 2 - 1; 0 3 - 0, no-events, No loan ends"
  })
  void dataThatGiveNoEstimateSayWhy(String family, String loans, String code, String cause) {
    assertThat(
            API.post(
                    "/models/failed/versions?wait=60",
                    "{'dataset': '"
                        + dataset(loans)
                        + "', 'family': '"
                        + family
                        + "', 'covariates': ['x'], 'penalty': 'none'}")
                .failure(code)
                .path("detail")
                .asString())
        .contains(cause);
  }

  @Test
  void loansWithNoAgeAreRefused() {
    String dataset =
        API.dataset(
            "loanId,month,monthsDelinquent,exit\n"
                + "A,2020-01,0,\n"
                + "A,2020-02,0,\n"
                + "A,2020-03,0,prepaid\n");

    API.get("/datasets/" + dataset + "/survival").problem(422, "missing-age");
    API.post("/models/failed/versions?wait=60", "{'dataset': '" + dataset + "', 'family': 'cox'}")
        .failure("missing-age");
  }

  @Test
  void theCrossModelTableHasFourModelsOnATenthOfTheLoans() {
    String request =
        "{'dataset': '"
            + BOOK
            + "', 'covariates': ['creditScore'], 'baselineMonths': 12,"
            + " 'starts': 2";

    JsonNode table = API.run("/validations/cross-model", request + "}");

    assertThat(table.path("heldOutLoans").asInt()).isEqualTo(30);
    assertThat(table.path("models").findValuesAsString("model"))
        .containsExactly("MNL", "PHM", "MML", "MMH");
    assertThat(table.at("/models/3/massPoints").asInt()).isEqualTo(2);
    assertThat(table.at("/models/3/logLikelihood").asDouble())
        .isGreaterThan(table.at("/models/1/logLikelihood").asDouble() - 1e-6);
    assertThat(API.run("/validations/cross-model", request + "}").path("models"))
        .isEqualTo(table.path("models"));
    assertThat(
            API.get(
                    API.get("/validations/cross-model").ok().at("/items/0/url").asString(),
                    "Accept",
                    "text/csv")
                .text()
                .lines())
        .hasSize(5)
        .first()
        .asString()
        .contains("causes.DEFAULT.rSquared");
    API.post("/validations/cross-model", request + ", 'massPoints': 1}")
        .problem(422, "invalid-value");
    API.post("/validations/cross-model?wait=60", request + ", 'share': 0.01}")
        .failure("too-few-loans");
  }
}
