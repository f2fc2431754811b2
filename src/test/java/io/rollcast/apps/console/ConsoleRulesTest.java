package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.data.datasets.CoreTapes;
import io.rollcast.modelling.monitoring.ServicedBook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** What every page gains from the console's library, in real Chromium. */
class ConsoleRulesTest {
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

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  private String fourMonths() {
    return api.dataset("loan_id,month,dpd\nA,2024-01,0\nA,2024-02,30\nA,2024-03,0\nA,2024-04,0\n");
  }

  @Test
  void aDownloadHasWhatWasTypedJustBeforeIt() throws IOException {
    String name = fourMonths();
    browser.open(api, "data/" + name + "?tab=roll-rates");

    browser.type("From", "2024-03");
    browser.pressSlowly("CSV");

    String path = "/datasets/" + name + "/transitions";
    assertThat(Files.readString(browser.downloaded(name + "-roll-rates.csv")))
        .isEqualTo(api.get(path + "?from=2024-03", "Accept", "text/csv").text())
        .isNotEqualTo(api.get(path, "Accept", "text/csv").text());
  }

  @Test
  void aServicerRanksLoansReadsTheGradesAndSeesValidationsBeforePromoting() throws IOException {
    ServicedBook book = new ServicedBook(api, 1500, 1);
    book.send(5, 1);
    String model =
        api.train("{'dataset': '" + book.name + "', 'covariates': ['creditScore']}")
            .path("model")
            .asString();
    book.send(3, 3);

    browser.open(api, "models/" + model + "?tab=monitoring");
    browser.see("flagged");
    browser.assertSound("monitoring");
    browser.press("Promote");
    browser.see("This version has never been validated.");
    browser.press("Close");

    browser.goTo("Call list");
    browser.press("New call list");
    browser.type("The tape’s columns to show", "creditScore");
    browser.submit();
    browser.see("Now 90 days late");
    browser.assertSound("a call list");
    browser.press("CSV");
    assertThat(browser.downloaded("calls-" + book.name + "-2022-07.csv"))
        .content()
        .startsWith("rank,");
  }

  @Test
  void aRedrawTakesNoKeyFromTheNextField() {
    browser.open(api, "data/" + fourMonths() + "?tab=roll-rates");

    browser.control("From").click();
    browser.typeSlowly("2024-02" + Keys.TAB + "2024-03" + Keys.ENTER);
    browser.settle();

    assertThat(browser.evaluate("location.hash")).asString().endsWith("from=2024-02&to=2024-03");
    assertThat(browser.focused()).isEqualTo(browser.control("To"));
    browser.assertSound("the roll rates");
  }

  @Test
  void theClickThatLeavesAFieldStillPressesItsButton() throws IOException {
    CoreTapes book = new CoreTapes(api).with(3, "0");
    browser.open(api, "close?new=1");
    browser.drop(List.of(Files.writeString(directory.resolve("first.csv"), book.tape(1))));
    browser.see("The first rows, as understood");

    browser.type("Dataset name", book.name);
    browser.pressSlowly("Confirm and import");

    browser.see("Tie-out to the ledger");
    assertThat(api.get("/datasets/" + book.name).ok().path("imports")).hasSize(1);
  }

  @Test
  void aRefusalIsShownAtItsControlInItsWords() {
    CoreTapes book = new CoreTapes(api).with(3, "0");
    book.load(1);
    browser.open(api, "close/" + book.name + "/economy");
    browser.press("New scenario");
    browser.type("Name", "s" + UUID.randomUUID());
    browser.type("Unemployment, change", "2");
    browser.type("House prices, % change", "-150");

    browser.press("Save scenario");

    browser.see("House prices, % change: Give -99 to 10,000.");
    assertThat(browser.focused()).isEqualTo(browser.control("House prices, % change"));
    assertThat(browser.count("[aria-invalid=true]")).isOne();
    assertThat(browser.text()).doesNotContain("shocks.", "invalid-value");
    browser.type("House prices, % change", "-15");
    assertThat(browser.count(".fault")).isZero();
    browser.press("Cancel");

    browser.open(api, "close/" + book.name + "/tape");
    browser.type("Ledger balance", "330.806.695,92" + Keys.TAB);
    browser.see("Enter a plain number");
  }
}
