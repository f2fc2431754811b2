package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.apps.demo.Product;
import io.rollcast.apps.demo.WholeExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    JsonNode excluded = API.run("/projections", request + ", 'horizonMonths': 1}").path("excluded");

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
    JsonNode next = score(model, loanClass).findPath("next");
    assertThat(next).isNotEmpty();
    return next.toString();
  }
}
