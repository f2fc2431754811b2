package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.apps.demo.Product;
import io.rollcast.apps.demo.WholeExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** What is learnt from a whole export is what its own loans alone would teach. */
class HistoryInClassTest {
  private static final WholeExport EXPORT = new WholeExport(3000, 5);
  private static final Api API = TestService.api();

  private static String whole;
  private static String firstLiens;
  private static String juniors;
  private static String cars;

  @BeforeAll
  static void load(@TempDir Path folder) throws IOException {
    // Loans held for sale are first liens too, and are learnt from.
    whole = dataset(folder, Product.values());
    firstLiens = dataset(folder, Product.FIRST_LIEN, Product.HELD_FOR_SALE);
    juniors = dataset(folder, Product.JUNIOR_LIEN, Product.HOME_EQUITY_LINE);
    cars = dataset(folder, Product.CAR);
  }

  private static String dataset(Path folder, Product... products) throws IOException {
    return API.dataset(Files.readString(EXPORT.write(folder.resolve("tape"), Set.of(products))));
  }

  @Test
  void aModelLearnsFromFirstLiensUnlessItsFilterTakesNone() {
    JsonNode model = train(whole, "");
    assertThat(next(model, "first-lien")).isEqualTo(next(train(firstLiens, ""), "first-lien"));
    assertThat(model.path("warnings").toString())
        .contains("The model rests on first-lien loans alone", "vehicle loans that last owed");

    JsonNode ofSeconds =
        train(whole, ", 'filter': {'Product': {'in': ['HELOC', 'Second Mortgage']}}");
    assertThat(Api.texts(ofSeconds.at("/specification/filter/loanClass/in")))
        .containsExactly("junior-lien", "home-equity-line");
    assertThat(next(ofSeconds, "junior-lien"))
        .isEqualTo(next(train(juniors, ""), "junior-lien"))
        .isNotEqualTo(next(model, "junior-lien"));
  }

  @Test
  void onlyAModelOfCarsScoresACar() {
    JsonNode ofCars = train(whole, ", 'filter': {'loanClass': {'in': ['vehicle']}}");

    assertThat(next(ofCars, "vehicle")).isEqualTo(next(train(cars, ""), "vehicle"));
    assertThat(score(ofCars, "first-lien").toString()).contains("did not learn from");
    assertThat(score(train(whole, ""), "vehicle").toString())
        .contains("not-scored", "the model is for loans on homes");
  }

  @Test
  void aValidationJudgesTheModelsOwnClasses() {
    String model = "{'model': " + train(firstLiens, "").path("model") + ", 'dataset': '";
    JsonNode mixed = API.run("/validations", model + whole + "'}");
    JsonNode alone = API.run("/validations", model + firstLiens + "'}");

    assertThat(mixed.path("logLoss")).isEqualTo(alone.path("logLoss"));
    assertThat(mixed.path("warnings").toString()).contains("The validation rests on first-lien");
    API.post("/validations?wait=60", model + cars + "'}").failure("other-class");
  }

  @Test
  void aProjectionAndAScoringLeaveOutAllThatIsNoLoanOnAHome() {
    String request = "{'model': " + train(whole, "").path("model") + ", 'dataset': '" + whole + "'";
    JsonNode excluded = API.run("/projections", request + ", 'months': 1}").path("excluded");

    assertThat(excluded.valueStream().mapToDouble(each -> each.path("balance").asDouble()).sum())
        .isCloseTo(
            Stream.of(
                    Product.CAR,
                    Product.UNSECURED,
                    Product.COMMERCIAL,
                    Product.PARTICIPATION,
                    Product.FORECLOSED)
                .mapToDouble(EXPORT::balance)
                .sum(),
            Offset.offset(0.005));
    assertThat(API.run("/scorings", request + "}").path("warnings").toString())
        .contains("class vehicle", "is now property");
  }

  @Test
  void aStoredSeverityTakesOneKindOfDefault() {
    JsonNode mixed = severity(whole, "");
    assertThat(mixed.path("equations")).isEqualTo(severity(firstLiens, "").path("equations"));
    assertThat(mixed.path("warnings").toString()).contains("vehicle loans", " and lost ");

    assertThat(
            severity(whole, ", 'loanClasses': ['junior-lien', 'home-equity-line']")
                .path("equations"))
        .isEqualTo(severity(juniors, "").path("equations"))
        .isNotEqualTo(mixed.path("equations"));
  }

  @Test
  void eachPoolsFittedSeverityIsThatOfItsOwnLoans() {
    String first = "{'name': 'First', 'filter': {'loanClass': {'in': ['first-lien']}}}";
    JsonNode mixed = pools(whole, first + ", {'name': 'Second'}");

    assertThat(mixed.at("/0/allowance")).isEqualTo(pools(firstLiens, first).at("/0/allowance"));
    assertThat(mixed.at("/1/allowance"))
        .isEqualTo(pools(juniors, "{'name': 'Second'}").at("/0/allowance"));
    assertThat(pools(whole, "{'name': 'All'}").at("/0/severityFit/equations"))
        .isNotEmpty()
        .isEqualTo(mixed.at("/0/severityFit/equations"));
  }

  @Test
  void loansOfNoStatedClassThatARunSetsApartDoNotSetItsSeverity() {
    String dataset =
        API.dataset(
            """
            loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,chargeOff,Desk
            1,2024-01,0,900,6,2044-01,0,A
            1,2024-02,0,900,6,2044-01,0,A
            2,2024-01,5,100,6,2044-01,0,A
            2,2024-02,0,0,6,2044-01,10,A
            3,2024-01,5,100,6,2044-01,0,B
            3,2024-02,0,0,6,2044-01,90,B
            """);
    String desk = "'filter': {'Desk': {'in': ['B']}}";
    String late = "'filter': {'monthsDelinquent': {'min': 3}}";

    assertThat(meanSeverity(dataset, "'exclude': [{'reason': 'Leases', " + desk + "}]"))
        .isCloseTo(0.1, Offset.offset(1e-9));
    for (String filter : List.of(desk, late)) {
      String warm = "{'name': 'W', 'method': 'warm', 'annualLossRate': 0.01, " + filter + "}";
      assertThat(meanSeverity(dataset, "'pools': [" + warm + ", {'name': 'Rest'}]"))
          .isCloseTo(filter.equals(desk) ? 0.1 : 0.5, Offset.offset(1e-9));
    }
  }

  @Test
  void aPoolsOwnLossRateIsOfWhatTheLenderHeldOfItsClasses() {
    StringBuilder tape =
        new StringBuilder(
            "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,chargeOff,loanClass,"
                + "holding,ownedShare\n");
    for (int month = 1; month <= 4; month++) {
      String then = ",2024-0" + month + ",0,";
      tape.append(
              "A" + then + "8000,6,2044-01," + (month == 2 ? 30 : 0) + ",first-lien,investment,1\n")
          .append("B" + then + "4000,6,2044-01,0,first-lien,investment,0.5\n")
          .append("C" + then + "70000,6,2044-01,0,first-lien,serviced,1\n")
          .append("D" + then + (month < 3 ? 500 : 0) + ",6,2026-01," + (month == 3 ? 400 : 0))
          .append(",vehicle,investment,1\n");
    }
    JsonNode run =
        API.run(
            "/reserves",
            "{'dataset': '"
                + API.dataset(tape.toString())
                + "', 'pools': [{'name': 'W', 'method': 'warm'}]}");

    assertThat(run.at("/pools/0/warm/annualLossRate").asDouble())
        .isCloseTo(30 / 10000.0 * 3, Offset.offset(1e-12));
    assertThat(run.path("warnings").toString())
        .contains("1 serviced loan that last owed 70,000.00; 1 vehicle loan", "and lost 400.00");
  }

  private static JsonNode pools(String dataset, String pools) {
    return API.run(
            "/reserves",
            "{'model': 'reference', 'dataset': '" + dataset + "', 'pools': [" + pools + "]}")
        .path("pools");
  }

  private static double meanSeverity(String dataset, String more) {
    return API.run(
            "/reserves", "{'model': 'reference', 'dataset': '" + dataset + "', " + more + "}")
        .findPath("meanSeverity")
        .asDouble();
  }

  private static JsonNode train(String dataset, String more) {
    return API.train("{'family': 'empirical', 'dataset': '" + dataset + "'" + more + "}");
  }

  private static JsonNode severity(String dataset, String more) {
    return API.run(
            "/severities/" + Api.fresh("lgd") + "/versions",
            "{'dataset': '" + dataset + "', 'credibility': 'none'" + more + "}")
        .path("fit");
  }

  private static JsonNode score(JsonNode model, String loanClass) {
    return API.post(
            "/score",
            "{'model': "
                + model.path("model")
                + ", 'loans': [{'month': '2009-12', 'state': 'D30', 'loanClass': '"
                + loanClass
                + "'}]}")
        .ok();
  }

  private static String next(JsonNode model, String loanClass) {
    JsonNode next = score(model, loanClass).findPath("nextMonth");
    assertThat(next).isNotEmpty();
    return next.toString();
  }
}
