package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.data.datasets.CoreTapes;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.Keys;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A first close in real Firefox. It is skipped without Firefox and its driver. */
@Tag("slow")
class FirefoxTest {
  private static final Pattern LISTENING =
      Pattern.compile("Listening on (127\\.0\\.0\\.1:\\d+)\\s");

  @TempDir private Path directory;

  @Test
  void aTapeBecomesABookedAllowance() throws IOException {
    File firefox = Browser.find("firefox", "firefox-esr", "firefox");
    File geckodriver = Browser.find("geckodriver", "geckodriver");
    Path log = directory.resolve("driver.log");
    Process driver =
        new ProcessBuilder(geckodriver.getPath(), "--port=0", "--websocket-port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      Matcher listening =
          Awaitility.await().until(() -> LISTENING.matcher(Files.readString(log)), Matcher::find);
      Map<String, Object> options =
          Map.of(
              "binary", firefox.getPath(),
              "args", List.of("-headless"),
              "prefs",
                  Map.of(
                      "browser.download.folderList",
                      2,
                      "browser.download.dir",
                      directory.toString()));
      RemoteWebDriver remote =
          new RemoteWebDriver(
              URI.create("http://" + listening.group(1)).toURL(),
              new ImmutableCapabilities("browserName", "firefox", "moz:firefoxOptions", options),
              false);
      try (Browser browser = new Browser(remote, directory)) {
        close(browser);
      }
    } finally {
      driver.destroy();
    }
  }

  private void close(Browser browser) throws IOException {
    Api api = TestService.api();
    CoreTapes book = new CoreTapes(api).with(20, "0");
    browser.open(api, "close?new=1");
    browser.drop(List.of(Files.writeString(directory.resolve("tape.csv"), book.tape(1))));
    browser.see("The first rows, as understood");
    browser.type("Dataset name", book.name);
    browser.pressSlowly("Confirm and import");
    browser.type("Ledger balance", "1,998,000" + Keys.TAB);
    browser.see("Ties to the ledger");

    browser.open(api, "close/" + book.name + "/assumptions");
    browser.submit();
    browser.see("By pool");
    double allowance =
        api.get("/reserves?dataset=" + book.name).ok().at("/items/0/allowance").asDouble();
    assertThat(browser.figure("Allowance"))
        .isEqualTo(Browser.dollars(allowance))
        .isNotEqualTo("$0");
    assertThat(browser.count("canvas")).isPositive();
    browser.assertSound("the review");

    browser.press("Next: Approve");
    browser.see("For the auditor");
    browser.approve();
    browser.see("Jan 2024 is booked");
    browser.press("Memo");
    assertThat(browser.downloaded("reserve-2024-01-memo.html")).content().contains(book.name);
  }
}
