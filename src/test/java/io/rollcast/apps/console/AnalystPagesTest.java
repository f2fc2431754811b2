package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** A page opens on what is in hand, and its tables add up and compare only like with like. */
class AnalystPagesTest {
  /** Of the three moves from current, one is for the worse. */
  private static final String TAPE =
      """
      loan_id,month,dpd,balance,rate,term,loan_age
      A,2024-01,0,1000,6,12,6
      A,2024-02,30,1000,6,12,7
      A,2024-03,0,800,6,12,8
      B,2024-01,0,90000,6,360,6
      B,2024-02,0,89900,6,360,7
      B,2024-03,0,89800,6,360,8
      """;

  @TempDir private static Path directory;
  private static Browser browser;
  private final Api api = TestService.api();

  @BeforeEach
  void start() {
    if (browser == null) {
      browser = new Browser(directory);
    }
    browser.width(1366);
  }

  @AfterEach
  void nothingButARefusalWasLogged() {
    if (browser != null) {
      assertThat(browser.errors()).allMatch(error -> error.matches(".* status of 4\\d\\d.*"));
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  private void train(String model, String dataset, String more) {
    api.run("/models/" + model + "/versions", "{'dataset': '" + dataset + "', " + more + "}");
  }

  private void count(String model, String dataset) {
    train(model, dataset, "'family': 'empirical'");
  }

  @Test
  void aLoanIsScoredByItsOwnBooksChampionAndAnotherBooksModelIsNamed() {
    String dataset = api.dataset(TAPE);
    String model = Api.fresh("zz");
    count(model, dataset);
    api.delete("/models/" + model);
    count(model, dataset);
    browser.open(api, "models/demo/1");
    browser.open(api, "data/" + dataset + "?tab=loan&loan=B");

    browser.press("Score this loan");
    browser.see("A loan of " + dataset + ", by " + model + "/2");

    assertThat(browser.figure("Worse next month")).isEqualTo("33.33%");
    assertThat(browser.offered("Model"))
        .filteredOn(each -> each.startsWith(model + "/"))
        .hasSize(1);
    browser.choose("Model", "demo/1");
    browser.see("demo/1 is another book’s model: it was trained on demo, not on " + dataset);

    browser.goTo("Projections");
    browser.press("New projection");
    assertThat(browser.chosen("Dataset")).isEqualTo(dataset);
    assertThat(browser.chosen("Model")).startsWith(model + "/2");
    browser.choose("Dataset", "demo");
    assertThat(browser.chosen("Model")).endsWith("on demo");
    browser.choose("Model", model + "/2");
    browser.see("is another book’s model");
    browser.press("Close");
    browser.goTo("Overview");
    assertThat(browser.chosen("Dataset")).isEqualTo(dataset);
  }

  @Test
  void theVersionInHandOpensScoreAndIsNotItsOwnRival() {
    String dataset = api.dataset(TAPE);
    String model = Api.fresh("zz");
    count(model, dataset);
    count(model, dataset);
    api.result(api.delete("/datasets/" + dataset + "/imports/1?wait=60"));
    browser.open(api, "models/" + model + "/2");
    browser.see("has since been withdrawn");

    browser.press("Validate");
    assertThat(browser.offered("Against"))
        .anyMatch(each -> each.startsWith(model + "/1"))
        .noneMatch(each -> each.startsWith(model + "/2"));
    browser.choose("Model", "reference");
    browser.see("none need be held out");
    assertThat(browser.offered("Test on")).containsExactly("Every transition, with no refit");
    browser.press("Close");

    browser.goTo("Score");
    assertThat(browser.chosen("Model")).startsWith(model + "/2");
  }

  @Test
  void scoreKeepsTheLoanThroughAnotherModelAndABlankMonth() {
    String model = Api.fresh("zz");
    train(model, api.dataset(TAPE), "'family': 'empirical', 'defaultAtMonths': 3");
    browser.open(api, "score?model=demo/1");
    browser.choose("Status", "120 days");
    browser.press("Table");
    browser.type("Note rate", "7");
    browser.see("points from the start");
    assertThat(browser.count("[aria-pressed=true].as-table")).isOne();

    browser.choose("Model", model + "/1");
    browser.see("has no status “120 days”, and takes the loan as “Default”");
    assertThat(browser.chosen("Status")).isEqualTo("120 days");

    browser.type("Month", Keys.DELETE.toString());
    browser.reload();
    assertThat(browser.control("Note rate").getDomProperty("value")).isEqualTo("7");
    assertThat(browser.control("Month").getDomAttribute("aria-invalid")).isEqualTo("true");
    browser.open(api, "score?model=demo/1&month=2019-12&creditScore=610.5");
    browser.see("Credit score: Give a whole number");
  }

  @Test
  void projectionsAccountForTheOpeningBookAndSayWhatDiffers() {
    String scenario = Api.fresh("mild");
    String request =
        "{'model': 'reference', 'dataset': '" + api.dataset(TAPE) + "', 'months': 24, ";
    StringBuilder ids = new StringBuilder(UUID.randomUUID().toString());
    for (int change : List.of(-10, -30)) {
      api.put(
              "/scenarios/" + scenario,
              "{'shocks': {'hpi': {'change': " + change + ", 'overMonths': 12}}}")
          .ok();
      ids.append(',')
          .append(
              api.run("/projections", request + "'scenario': '" + scenario + "'}")
                  .path("id")
                  .asString());
    }
    JsonNode slower =
        api.run(
            "/projections",
            request
                + "'groupBy': ['band(balance, 5000)'], 'multipliers': [{'to': 'PREPAID', 'factor':"
                + " 0.5}]}");
    String view = "projections?ids=" + ids + "," + slower.path("id").asString();

    browser.open(api, view);

    assertThat(browser.text()).contains("1 run of this address has been deleted");
    assertThat(browser.table("What each run assumes"))
        .containsExactly(
            List.of("Run", "Shocks", "Multipliers", "Segments"),
            List.of(scenario + " · revision 1", "House prices −10% in 12 months", "–", "–"),
            List.of(scenario + " · revision 2", "House prices −30% in 12 months", "–", "–"),
            List.of(
                "Economy unchanged · Paid off × 0.5", "–", "Paid off × 0.5", "by Current balance"));
    assertAddsUp("At the horizon", "Repaid on schedule", 90_600, 2);
    assertThat(browser.table("By segment: Economy unchanged · Paid off × 0.5"))
        .extracting(row -> row.get(1))
        .containsExactly("Opening", "$800", "$89,800", "$90,600");
    browser.open(api, view + "&measure=loans");
    assertAddsUp("At the horizon", "Matured", 2, 0.02);
    browser.width(390);
    browser.assertSound("projections");
  }

  /** Each of the four parts is rounded. */
  private static void assertAddsUp(String card, String scheduled, double opening, double rounding) {
    List<List<String>> table = browser.table(card);
    assertThat(table.get(0))
        .containsExactly(
            "Run", "Opening", "Defaulted", "Prepaid", scheduled, "Still on the book", "CSV");
    assertThat(table.subList(1, table.size()))
        .hasSize(3)
        .allSatisfy(
            row -> {
              assertThat(amount(row.get(1))).isEqualTo(opening);
              assertThat(amount(row.get(4))).isGreaterThan(10 * rounding);
              assertThat(row.subList(2, 6).stream().mapToDouble(AnalystPagesTest::amount).sum())
                  .isCloseTo(opening, within(rounding));
            });
  }

  private static double amount(String cell) {
    return Double.parseDouble(cell.lines().findFirst().orElseThrow().replaceAll("[$,]", ""));
  }

  @Test
  void aLikelihoodOfOtherMovesIsLeftOut() {
    String dataset = api.dataset(TAPE);
    String model = Api.fresh("zz");
    train(model, dataset, "'covariates': ['balance'], 'moves': 'adjacent'");
    train(model, dataset, "'covariates': ['balance']");
    count(model, dataset);

    browser.open(api, "models/" + model + "/2?tab=compare");

    List<List<String>> versions = browser.table("Versions of " + model);
    assertThat(versions.get(0).subList(4, 7)).containsExactly("Log-likelihood", "AIC", "BIC");
    assertThat(versions.get(1).subList(4, 7)).allMatch(cell -> cell.matches("−?[0-9]+"));
    assertThat(versions.get(3).subList(4, 7))
        .containsExactly("Not comparable: other moves", "–", "–");
    browser.press("Sensitivity");
    browser.see("reads no trait of a loan");
  }

  @Test
  void aRefusedScenarioStoresNoneOfItsCompanions() {
    String dataset = api.dataset(TAPE);
    String dated = Api.fresh("dated");
    api.put("/scenarios/" + dated, "{'paths': {'hpi': {'2030-01': 100, '2031-01': 80}}}").ok();
    browser.open(api, "data/" + dataset);
    browser.goTo("Projections");
    browser.press("New projection");
    browser.control(dated).click();

    browser.submit();
    browser.see("No scenario was stored");

    String jobs = "/jobs?search=projection%20" + dataset;
    assertThat(api.get(jobs).ok().path("items")).isEmpty();
    browser.control("Start dated scenarios").click();
    browser.submit();
    browser.see("Scenario moved to start here");
    assertThat(api.get(jobs).ok().path("items")).hasSize(2);
  }
}
