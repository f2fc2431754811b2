package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.ServiceProcess;
import io.rollcast.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * Swagger UI in real Chromium, for what it fills in by itself. ContractTest sends every example.
 */
@Tag("slow")
class SwaggerUiTest {
  private static final int PHONE = 390;

  @TempDir Path directory;

  private static void open(Browser browser, Api service, String operation) {
    browser.open("http://127.0.0.1:" + service.port() + "/swagger-ui/index.html#/" + operation);
    browser.element("//button[.='Execute']");
  }

  /** Returns the answer's status and body. */
  private static String execute(Browser browser) {
    browser.element("//button[.='Execute']").click();
    return browser.element("//table[contains(@class, 'live-responses-table')]/tbody").getText();
  }

  @Test
  void aFileIsSentAsMultipartWithNothingElseTypedAndOnAPhone() throws IOException {
    Api api = TestService.api();
    String name = Api.fresh("swagger");
    Path tape =
        Files.writeString(
            directory.resolve("tape.csv"), "loanId,month,dpd,balance\nA,2024-01,0,100\n");
    try (Browser browser = new Browser(directory)) {
      browser.width(PHONE);
      open(browser, api, "Datasets/importLoans");
      browser
          .element("//tr[@data-param-name='name']//input")
          .sendKeys(Keys.chord(Keys.CONTROL, "a"), name);
      browser.element("//option[.='multipart/form-data']").click();
      browser.drop(List.of(tape));
      browser.until(
          "the file and the name", () -> browser.count("input[value='" + name + "']") == 1);

      assertThat(execute(browser)).contains("SUCCEEDED");
      assertThat(browser.text()).contains("-F 'mapping='");
      assertThat(browser.count("meta[name=viewport]")).isOne();
      assertThat((Long) browser.evaluate("document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(PHONE);
    }
    assertThat(api.get("/datasets/" + name).ok().path("simulated").asBoolean()).isTrue();
  }

  @Test
  @Tag("slow")
  void anExampleOffersTheDemoThatItNeeds() throws Exception {
    try (Browser browser = new Browser(directory);
        ServiceProcess empty = new ServiceProcess(directory.resolve("data"))) {
      open(browser, empty.ready(), "Scoring/score");
      browser.evaluate("window.confirm = (question) => { window.asked = question; return true; }");
      assertThat(execute(browser)).startsWith("200").contains("nextMonth");
      assertThat(browser.evaluate("window.asked")).asString().contains("needs the demo");
    }
  }
}
