package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.allowance.Reserves;
import io.rollcast.apps.demo.SimulatedFiles;
import io.rollcast.data.datasets.CoreTapes;
import io.rollcast.engine.Words;
import io.rollcast.platform.jobs.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

/** The console in real Chromium. No test may leave an error in the browser's log. */
class ConsoleTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)></script><b>&amp;";
  private static final String ONE_LOAN =
      "loan_id,month,dpd,balance,rate,term,loan_age\nA,2024-01,0,100000,6,360,12\n";
  private static final int LAPTOP = 1366;
  private static final int PHONE = 390;

  @TempDir private static Path directory;
  private static Browser browser;

  @BeforeEach
  void start() {
    if (browser == null) {
      browser = new Browser(directory);
    }
    browser.width(LAPTOP);
    browser.prefer("light");
  }

  @AfterEach
  void nothingWasLogged() {
    if (browser != null) {
      assertThat(browser.errors()).isEmpty();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void anAnalystGoesFromAnEmptyServiceToAProjectionAndAReport() throws IOException {
    String key = UUID.randomUUID().toString();
    try (ConfigurableApplicationContext instance =
        TestService.another(TestService.newDatabase(), "--rollcast.access.admin-key=" + key)) {
      Api api = TestService.api(instance).as(key);
      signIn(api, key);
      upload();
      train(api);
      project(api);
      browser.goTo("Score");
      assertThat(browser.text()).contains("Bearer $ROLLCAST_KEY").doesNotContain(key);
      validate(api);
    }
  }

  @Test
  void aWrongTapeIsPutRight() throws IOException {
    Api api = TestService.api();
    CoreTapes book = new CoreTapes(api).with(1, "0.").with(40, "00");
    book.load(1);
    book.load(2);
    book.send("", new CoreTapes(api).with(41, "00").tape(2));
    api.post("/reserves/" + book.reserve().path("id").asString() + "/approval", "{}").ok();
    browser.open(api, "close/" + book.name + "/tape");
    browser.drop(List.of(Files.writeString(directory.resolve("right.csv"), book.tape(2))));
    browser.see("The first rows, as understood");
    browser.submit();
    browser.see("These files were already imported");

    browser.control("Replace what was sent before").click();
    browser.settle();
    browser.submit();
    browser.see("The tapes under the booked Feb 2024 have changed");
    browser.assertSound("a restated month");
    assertThat(book.exits("L1000")).hasSize(1);
    for (String view : List.of("close/" + book.name + "/review", "?dataset=" + book.name)) {
      browser.open(api, view);
      browser.see("right.csv came after it was measured");
    }
  }

  @Test
  void aWithdrawalCanTakeItsSettingsWithIt() {
    Api api = TestService.api();
    CoreTapes book = new CoreTapes(api).with(3, "0");
    book.send("", book.tape(1), "{'decimalMark': 'point'}");
    browser.open(api, "close/" + book.name + "/tape");
    browser.press("Withdraw");
    browser.control("Forget how").click();
    browser.submit();
    browser.see("has been withdrawn");
    assertThat(api.get(book.path + "/mapping").text()).doesNotContain("point");

    browser.press("Delete the dataset");
    browser.submit();
    browser.see("Dataset name");
    assertThat(api.get(book.path).status()).isEqualTo(404);
  }

  private static void signIn(Api api, String key) {
    browser.open(api, "");
    browser.type("API key", "wrong" + Keys.ENTER);
    browser.see(api.as("wrong").get("/me").problem(401, "invalid-credentials"));
    assertThat(browser.errors())
        .hasSize(2)
        .allMatch(error -> error.contains("/me") && error.contains("401"));
    browser.type("API key", key + Keys.ENTER);
    browser.see("How to begin");
    for (String page : List.of("Data", "Projections", "Reserves", "Validations")) {
      browser.goTo(page);
      assertThat(browser.count("main > .empty")).as(page).isOne();
    }
    browser.goTo("Models");
    browser.press("The reference model");
    browser.see("Products that it does not cover");
    browser.press("Sensitivity");
    browser.see("Sensitivity: Credit score");
  }

  private static void upload() throws IOException {
    SimulatedFiles files =
        SimulatedFiles.write(directory.resolve("book"), SimulatedFiles.Layout.TWO_FILE, 30_000, 3);
    browser.goTo("Data");
    browser.press("Import files");
    browser.press("Economic series");
    browser.drop(List.of(files.economyFile()));
    browser.submit();
    browser.see("is at revision 1");
    browser.press("Loans");
    browser.type("Dataset", "book");
    browser.type("Ledger balance", "1000");
    browser.drop(files.loanFiles());
    browser.see("The first rows, as understood");
    browser.submit();
    browser.see("Quality findings");
    assertThat(browser.text()).contains("Does not tie", "To reserve");
    assertThat(browser.text()).contains(Words.count(files.loanMonths(), "loan-month"));
  }

  private static void train(Api api) {
    browser.goTo("Models");
    for (String preset : List.of("The observed roll rates", "Five traits")) {
      browser.press("Train a model");
      browser.type("Model name", "mine");
      browser.choose("Preset", preset);
      browser.type("Note", MARKUP);
      browser.submit();
      browser.see(preset.startsWith("Five") ? "Model mine/2" : "Model mine/1");
    }
    browser.press("Compare versions");
    browser.see("mine/2 against mine/1");
    browser.press("Promote");
    browser.type("Reason", MARKUP);
    browser.submit();
    browser.see("Alias history");
    assertStaysText();
    assertThat(api.get("/models/mine").ok().at("/aliases/champion").asInt()).isEqualTo(2);
  }

  private static void project(Api api) {
    browser.goTo("Projections");
    browser.press("New scenario");
    browser.type("Name", "fall");
    browser.type("House prices", "-30");
    browser.submit();
    browser.until("the dialog to close", () -> browser.count("dialog") == 0);
    browser.settle();
    browser.press("New projection");
    browser.control("fall").click();
    browser.submit();
    browser.see("At the horizon");
    for (JsonNode link : api.get("/projections").ok().path("items")) {
      assertThat(browser.text())
          .contains(
              money(
                  api.get(link.path("url").asString())
                      .ok()
                      .at("/months/60/cumulativeDefaults/balance")));
    }
    assertThat(browser.count("[aria-label^='Shares by status'] canvas")).isEqualTo(2);
  }

  private static void validate(Api api) {
    browser.goTo("Validations");
    browser.press("New validation");
    browser.choose("Against", "mine/1");
    browser.submit();
    browser.see("Verdicts");
    browser.press("Report");
    JsonNode validation = api.get(api.get("/validations").ok().at("/items/0/url").asString()).ok();

    browser.open(browser.downloaded("validation-mine-2.html").toUri().toString());

    assertThat(browser.text())
        .contains(
            validation.path("summary").asString(), "Log loss against mine/1", "book, revision 1");
    assertThat(browser.count(".canvas svg")).isGreaterThan(8);
    assertThat(browser.text()).contains("Too little data");
    assertThat(browser.evaluate("performance.getEntriesByType('resource').length")).isEqualTo(0L);
    assertStaysText();
  }

  @Test
  void everyViewOfTheDemoHasAnAddressAndIsSoundOnAPhoneInTheDark() {
    String validation = "validations/" + Jobs.idFor("demo-validation") + "?section=";
    String run = "reserves/" + Reserves.EXAMPLE;
    browser.width(PHONE);
    browser.prefer("dark");
    List<String> charted =
        List.of(
            "?dataset=demo",
            "close/demo/economy",
            "data/demo?state=D60&by=quarter",
            "data/demo?tab=book",
            "data/demo?tab=survival&groupBy=creditScore",
            "data/demo?tab=economy",
            "models/demo/1?tab=sensitivity",
            "projections?ids=" + Jobs.idFor("demo-projection-bust"),
            "reserves?change=" + Jobs.idFor("demo-change"),
            run + "/loans/SIM000000003",
            "score?model=demo/1",
            validation + "calibration",
            validation + "backtest");
    for (String view : charted) {
      browser.open(TestService.api(), view);
      browser.assertSound(view);
      assertThat(browser.count("canvas")).as(view).isPositive();
    }
    for (String view :
        List.of(
            "close/demo/tape",
            "close/demo/assumptions",
            "reserves",
            run + "/compare",
            "models",
            "jobs")) {
      browser.open(TestService.api(), view);
      browser.assertSound(view);
    }
    assertThat(browser.evaluate("document.documentElement.dataset.theme")).isEqualTo("dark");
  }

  @Test
  void aDatasetIsNeverShownWithAnothersChampionOrADraftsFigure() {
    Api api = TestService.api();
    String dataset = api.dataset(ONE_LOAN);
    api.run(
        "/reserves", "{'dataset': '" + dataset + "', 'model': 'demo', 'severity': {'fixed': 0.3}}");

    browser.open(api, "?dataset=" + dataset);

    assertThat(browser.text())
        .contains("no champion of its own", "awaits review")
        .doesNotContain("demo/1");
    assertThat(browser.figure("Allowance")).isEqualTo("–");
    browser.open(api, "close/" + dataset + "/model");
    assertThat(browser.text()).contains("Use the reference model", "Not trained on this book");
    browser.open(api, "reserves");
    browser.type("Search", dataset + " draft");
    browser.until("one run", () -> browser.count("tbody tr") == 1);
    browser.open(api, "jobs?search=" + dataset);
    assertThat(browser.count("tbody tr")).isEqualTo(2);
  }

  @Test
  void aCountTableIsImportedAndItsForecastsCompared() throws IOException {
    StringBuilder counts = new StringBuilder("month,from,to,count\n");
    for (int i = 0; i < 18; i++) {
      for (String move :
          List.of(
              "CURRENT,CURRENT,900",
              "CURRENT,D30," + (90 + i % 2 * 20),
              "D30,CURRENT,60",
              "D30,D30,30",
              "D30,DEFAULT,10")) {
        counts.append(YearMonth.of(2023, 1).plusMonths(i)).append(',').append(move).append('\n');
      }
    }
    String name = Api.fresh("rolls");
    browser.open(TestService.api(), "counts");
    browser.press("Import counts");
    browser.drop(List.of(Files.writeString(directory.resolve("rolls.csv"), counts)));
    browser.type("Table name", name);
    browser.submit();
    browser.see("Roll rates over time");
    assertThat(browser.element("//table[@class='heatmap']/tbody/tr[1]").getText())
        .contains("90.00%", "10.00%");

    browser.press("Compare forecasts");
    browser.type("First month", "2024-05");
    browser.submit();
    browser.see("Average error");

    assertThat(browser.text()).contains("Count table " + name, "Repeat the last month");
    browser.assertSound("a comparison");
  }

  @Test
  void everyKindOfModelShowsAndScores() {
    Api api = TestService.api();
    Map<String, String> shows =
        Map.of(
            "{'dataset': 'demo', 'family': 'grouped-hazard', 'covariates': ['creditScore'],"
                + " 'massPoints': 2, 'starts': 1, 'sample': 0.2}",
            "Hidden classes in full",
            "{'dataset': 'demo', 'family': 'markov-switching', 'from': '2013-01'}",
            "Which regime held",
            "{'family': 'given-curves', 'psa': 150, 'sda': 100}",
            "30 months old");
    shows.forEach(
        (specification, words) -> {
          String model = api.train(specification).path("model").asString();
          browser.open(api, "models/" + model + "?tab=findings");
          browser.see(words);
          browser.assertSound(specification);
          browser.open(api, "score?model=" + model + "/1");
          browser.assertSound(specification);
          assertThat(browser.figure("Paid off within a year"))
              .matches("[0-9.]+%")
              .isNotEqualTo("0.00%");
        });
  }

  @Test
  void scoresFollowTheKeyboardAndTheCurlCallGivesTheSame() {
    Api api = TestService.api();
    browser.open(api, "score?model=demo/1");
    String before = browser.figure("Worse next month");

    browser.control("Month").sendKeys(Keys.TAB);
    browser.focused().sendKeys(Keys.HOME);
    browser.see("points from the start");

    String command = browser.element("//pre").getText();
    assertThat(command).contains("\"creditScore\": 500");
    JsonNode score =
        api.post("/score", command.substring(command.indexOf("-d '") + 4, command.length() - 1))
            .ok()
            .at("/results/0");
    String after =
        String.format(Locale.ROOT, "%.2f%%", 100 * score.at("/nextMonth/D30").asDouble());
    assertThat(browser.figure("Worse next month")).isEqualTo(after).isNotEqualTo(before);
    assertThat(browser.element("//tbody/tr[1]/th").getText()).isEqualTo("Credit score");
    browser.reload();
    assertThat(browser.figure("Worse next month")).isEqualTo(after);
  }

  @Test
  void aChoiceMadeByKeyboardEntersTheAddressAndKeepsTheFocus() {
    browser.open(TestService.api(), "models/demo/1?tab=sensitivity");

    browser.control("From status").sendKeys(Keys.ARROW_DOWN);
    browser.see("30 days → 60 days");

    assertThat(browser.evaluate("location.hash"))
        .isEqualTo("#/models/demo/1?tab=sensitivity&from=D30");
    assertThat(browser.focused()).isEqualTo(browser.control("From status"));
    browser.focused().sendKeys(Keys.TAB);
    browser.focused().sendKeys(Keys.ENTER);
    browser.see("Credit score, points");
  }

  @Test
  void aLoanIdStaysTextAndAProblemKeepsItsWords() {
    Api api = TestService.api();
    String dataset =
        api.dataset(
            "loan_id,month,months_delinquent\n"
                + MARKUP
                + ",2024-01,0\n"
                + MARKUP
                + ",2024-02,1\n");
    browser.open(api, "data/" + dataset + "?tab=loan");
    browser.see("Loan " + MARKUP);
    assertStaysText();
    browser.open(api, "?dataset=" + dataset);
    assertThat(browser.figure("30+ days past due")).isEqualTo("100.00%");

    browser.open(api, "data/" + dataset + "?tab=loan&loan=absent");

    assertThat(browser.element("//*[@role='alert']/p").getText())
        .isEqualTo(
            api.get("/datasets/" + dataset + "/loans/absent").json().path("detail").asString());
    assertThat(browser.errors()).singleElement().asString().contains("404");
  }

  private static void assertStaysText() {
    assertThat(browser.text()).contains(MARKUP);
    assertThat(browser.count("main img")).isZero();
  }

  private static String money(JsonNode amount) {
    return Browser.dollars(amount.asDouble());
  }

  @Test
  void theRunThatIsApprovedIsTheOneThatWasReviewed() {
    Api api = TestService.api();
    String dataset = api.dataset(ONE_LOAN);
    String request = "{'dataset': '" + dataset + "', 'severity': {'fixed': %s}}";
    JsonNode reviewed = api.run("/reserves", request.formatted(0.3));
    browser.open(api, "close/" + dataset);
    browser.see("By pool");

    api.run("/reserves", request.formatted(0.9));
    browser.press("Next: Approve");

    browser.see("Approve " + money(reviewed.path("allowance")));
    assertThat(browser.figure("Allowance")).isEqualTo(money(reviewed.path("allowance")));
  }

  @Test
  void aModelThatSawAWithdrawnTapeIsNotAdvised() {
    Api api = TestService.api();
    String dataset = api.dataset(ONE_LOAN);
    api.result(
        api.upload(
            "/datasets/" + dataset + "/imports?wait=60", ONE_LOAN.replace("2024-01", "2024-02")));
    String model = api.train("{'dataset': '" + dataset + "'}").path("model").asString();
    browser.open(api, "close/" + dataset + "/model");
    assertThat(browser.text()).contains("Use " + model + "/1");

    api.result(api.delete("/datasets/" + dataset + "/imports/2?wait=60"));
    browser.reload();

    assertThat(browser.text()).contains("Use the reference model", "Trained on a withdrawn tape");
  }

  @Test
  void aMonthGivenForOneFileIsNotUsedForAnother() throws IOException {
    browser.open(TestService.api(), "close?new=1");
    browser.drop(List.of(Files.writeString(directory.resolve("one.csv"), "loan_id,dpd\nA,0\n")));
    browser.type("Month of the tape", "2024-09" + Keys.TAB);
    browser.see("Sep 2024");

    browser.element("//input[@type='file']").clear();
    browser.drop(List.of(Files.writeString(directory.resolve("other.csv"), "loan_id,dpd\nB,0\n")));

    browser.see("do not say which month");
    assertThat(browser.text()).doesNotContain("Sep 2024");
  }
}
