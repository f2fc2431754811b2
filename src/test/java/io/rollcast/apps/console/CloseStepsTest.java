package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.MockPublishers;
import io.rollcast.TestService;
import io.rollcast.data.datasets.CoreTapes;
import io.rollcast.data.datasets.formats.AgencyRows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The close's less usual paths, in real Chromium. */
class CloseStepsTest {
  @TempDir private static Path directory;
  private static Browser browser;
  private final Api api = TestService.api();
  private final CoreTapes book = new CoreTapes(api).with(3, "00");

  @BeforeEach
  void start() {
    if (browser == null) {
      browser = new Browser(directory);
      browser.width(1366);
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  private void open(String step) {
    browser.open(api, "close/" + book.name + "/" + step);
  }

  private static String id(JsonNode run) {
    return run.path("id").asString();
  }

  @Test
  void reviewWaitsForAMeasurementThatWasLeft() {
    String dataset =
        api.dataset(
            "loanId,month,dpd,balance,interestRate,maturityMonth\nA,2024-12,0,90000,6,2050-01\n");
    browser.open(api, "close/" + dataset + "/assumptions");

    browser.evaluate(
        "(document.querySelector('form button[type=submit]').click(),"
            + " document.querySelector('.stepper a[href*=review]').click())");

    browser.see("By scenario");
  }

  @Test
  void aDraftOnAWithdrawnTapeSaysSoEverywhereAndOffersNoApproval() {
    book.load(1);
    book.load(2);
    String run = id(book.reserve());
    api.result(api.delete(book.path + "/imports/2?wait=60"));

    open("approve?run=" + run);
    assertThat(browser.text()).contains("This draft cannot be approved").doesNotContain("POST");
    assertThat(browser.chosen("Month")).isEqualTo("Feb 2024, withdrawn");
    assertThat(browser.count("button[type=submit]")).isZero();
    browser.press("Bring the tape");
    browser.see("Close Jan 2024");
    browser.assertSound("the month that stands");

    book.load(2);
    browser.goTo("Overview");
    assertThat(browser.text())
        .contains(book.name, "rests on a withdrawn import")
        .doesNotContain("awaits");
    browser.open(api, "reserves?search=" + book.name);
    assertThat(browser.text()).contains("Import withdrawn");
    browser.open(api, "reserves/" + run);
    assertThat(browser.text()).contains("Import withdrawn").doesNotContain("Go to approval");
  }

  @Test
  void aBookedMonthStaysBookedBesideATrialAndKeepsItsImport() {
    book.load(1);
    JsonNode booked = book.reserve();
    api.post("/reserves/" + id(booked) + "/approval", "{}").ok();
    book.reserve("'forecastMonths': 6");

    browser.open(api, "?dataset=" + book.name);
    assertThat(browser.text())
        .contains("Jan 2024 is booked. A later draft")
        .doesNotContain("awaits");
    browser.goTo("Close the quarter");
    assertThat(browser.text())
        .contains(
            book.name + " · booked at " + Browser.dollars(booked.path("allowance").asDouble()));
    open("tape");
    assertThat(browser.count("td button")).isZero();
    assertThat(browser.text()).contains("Under a booked run");
  }

  @Test
  void aLoansAllowanceAddsUpUnderDiscountedCashFlow() {
    book.load(1);
    String run =
        id(
            book.reserve(
                "'method': 'discounted-cash-flow'",
                "'adjustments': [{'amount': 600, 'reason': 'Floods'}]",
                "'individualAllowances': [{'loanId': 'L1002', 'allowance': 6000, 'reason':"
                    + " 'Fire'}]",
                "'scorecard': {'ratings': [{'factor': 'staff', 'rating': 1, 'reason': 'Two"
                    + " left'}]}"));
    JsonNode loan =
        api.get("/reserves/" + run + "/loan-allowances?loanId=L1000").ok().at("/items/0");

    browser.open(api, "reserves/" + run + "/loans/L1000");

    String working = "//section[header//h2='How it adds up']";
    assertThat(
            browser
                .element(working + "//tbody")
                .getText()
                .lines()
                .filter(line -> line.contains("$") && !line.startsWith("Rounding")))
        .hasSize(4);
    assertThat(browser.element(working).getText())
        .contains(
            "$99,900.00",
            cents(99_900 - loan.path("modelled").asDouble()),
            "Q factor: Management and staff",
            "$300.00",
            cents(loan.path("allowance").asDouble()));
    browser.assertSound("a loan");
    browser.open(api, "reserves/" + run + "/loans/L1002");
    assertThat(browser.text())
        .contains("Set individually", "$6,000.00")
        .doesNotContain("Defaulted", "modeled");
  }

  private static String cents(double amount) {
    return String.format(Locale.ROOT, "$%,.2f", amount);
  }

  @Test
  void anEmptyConditionStopsTheMeasurementAtItsControl() {
    book.load(1);
    open("assumptions");
    browser.press("Add pool");
    browser.type("Pool 1", "Name", "Prime");
    browser.choose("Pool 1", "Field", "Credit score");
    browser.press("Add condition");

    browser.submit();

    assertThat(browser.focused()).isEqualTo(browser.control("Is at least"));
    assertThat(browser.focused().getDomProperty("validationMessage"))
        .startsWith("Give one or both ends");
    browser.type("And at most", "700");
    assertThat(browser.count("input:invalid")).isZero();
    browser.type("Is at least", "720");
    assertThat(browser.focused().getDomProperty("validationMessage"))
        .startsWith("This is more than");
  }

  @Test
  void theSeriesAreRefreshedFromTheirPublishersOrTheFailureIsNamed() {
    String economy = Api.fresh("economy");
    book.send("&economy=" + economy, book.tape(1));
    try (MockPublishers publishers = MockPublishers.open()) {
      publishers.serve("mortgage-rate", MockPublishers.answer(503, new byte[0]));
      open("economy");
      browser.press("Refresh from the publishers");
      browser.see("HTTP 503");

      publishers.serve(
          "mortgage-rate", MockPublishers.answer(200, MockPublishers.FILES.get("mortgage-rate")));
      browser.press("Refresh from the publishers");
      browser.see("Take an import back");
    }

    browser.assertSound("the refreshed series");
    assertThat(browser.text()).contains("Jan 2020");
    assertThat(
            api.get("/macro/series/mortgageRate/US?economy=" + economy)
                .ok()
                .at("/values/2020-01")
                .asDouble())
        .isEqualTo(3.5);
  }

  @Test
  void freddieMacsFilesAreReadAsTheyAre() throws IOException {
    StringBuilder originations = new StringBuilder();
    StringBuilder performance = new StringBuilder();
    for (String loan : List.of("F20Q19999991", "F20Q19999992")) {
      originations.append(AgencyRows.freddieOrigination(32, "1=740 20=" + loan));
      for (int age = 1; age <= 3; age++) {
        performance.append(
            AgencyRows.freddiePerformance(
                32,
                "1=%s 2=20200%d 3=%d.00 4=0 5=%d 6=%d 11=3.875"
                    .formatted(loan, 3 + age, 150_000 - 220 * age, age, 360 - age)));
      }
    }
    browser.open(api, "close?new=1");
    browser.drop(
        List.of(
            Files.writeString(directory.resolve("historical_data_2020Q1.txt"), originations),
            Files.writeString(directory.resolve("historical_data_time_2020Q1.txt"), performance)));
    browser.see("Ready to import");
    browser.assertSound("the preview");
    browser.type("Dataset name", book.name);

    browser.submit();

    browser.see("Close Jun 2020");
    assertThat(browser.element("//tfoot").getText()).contains("$298,680.00");
  }
}
