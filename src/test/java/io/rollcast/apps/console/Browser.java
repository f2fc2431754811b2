package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.security.auth.module.UnixSystem;
import io.rollcast.Api;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;
import org.openqa.selenium.remote.RemoteWebDriver;
import org.springframework.core.io.ClassPathResource;

/** Headless Chromium, worked as a user works it: by the words on the page. */
final class Browser implements AutoCloseable {
  /** Selenium warns of every browser newer than itself, about a protocol that is not used here. */
  private static final java.util.logging.Logger SELENIUM =
      java.util.logging.Logger.getLogger("org.openqa.selenium");

  private static final String IN_FRONT = "(//dialog[@open] | //main[not(//dialog[@open])])";

  private static final Duration HAND = Duration.ofMillis(50);

  private final RemoteWebDriver driver;
  private final Path downloads;

  /** Skips the test without a browser. Both programs are named, so Selenium downloads neither. */
  Browser(Path downloads) {
    this(chromium(downloads), downloads);
  }

  /** Another browser has no log, and no emulation of a phone. */
  Browser(RemoteWebDriver driver, Path downloads) {
    this.driver = driver;
    this.downloads = downloads;
  }

  private static ChromeDriver chromium(Path downloads) {
    File browser = find("chromium", "chromium", "chromium-browser", "google-chrome");
    File chromedriver = find("chromedriver", "chromedriver");
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(browser)
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-dev-shm-usage");
    if (File.separatorChar == '/' && new UnixSystem().getUid() == 0) {
      options.addArguments("--no-sandbox"); // Chromium will not start as root without it
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.default_content_setting_values.automatic_downloads",
            1));
    LoggingPreferences logging = new LoggingPreferences();
    logging.enable(LogType.BROWSER, Level.WARNING);
    options.setCapability("goog:loggingPrefs", logging);
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
  }

  static File find(String setting, String... names) {
    String given = System.getProperty("rollcast.test." + setting);
    if (given != null) {
      return new File(given);
    }
    Optional<File> found =
        Stream.of(names)
            .flatMap(
                name ->
                    Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .map(directory -> new File(directory, name)))
            .filter(File::canExecute)
            .findFirst();
    String skipped =
        "Skipped: the console's browser tests need "
            + setting
            + " on PATH, or at -Drollcast.test."
            + setting;
    if (found.isEmpty()) {
      System.err.println(skipped); // Maven prints a count of skipped tests, and not why
    }
    assumeTrue(found.isPresent(), skipped);
    return found.get();
  }

  void width(int pixels) {
    // A window cannot be as narrow as a phone.
    ((ChromeDriver) driver)
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", pixels, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  /** As the reader's system asks: light or dark. */
  void prefer(String scheme) {
    ((ChromeDriver) driver)
        .executeCdpCommand(
            "Emulation.setEmulatedMedia",
            Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  void open(Api service, String view) {
    open("http://127.0.0.1:" + service.port() + "/#/" + view);
  }

  void open(String address) {
    driver.get(address);
    settle();
  }

  void reload() {
    driver.navigate().refresh();
    settle();
  }

  /** Waits until nothing is loading, and every chart in view is drawn. */
  void settle() {
    until(
        "the page to settle",
        () ->
            Boolean.TRUE.equals(
                driver.executeAsyncScript(
                    """
                    requestAnimationFrame(() => requestAnimationFrame(() => arguments[0](
                      !!document.querySelector('h1') && !document.querySelector('[aria-busy], .canvas:empty:not([hidden])'))));
                    """)));
  }

  /** Presses a button or link in the open dialog, or else on the page. */
  void press(String text) {
    element(
            IN_FRONT
                + "//*[self::a or self::button or self::summary][normalize-space()='"
                + text
                + "']")
        .click();
  }

  /** Holds the button down as long as a hand does, in which time a page may redraw. */
  void pressSlowly(String text) {
    WebElement button = element(IN_FRONT + "//button[normalize-space()='" + text + "']");
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", button);
    new Actions(driver).clickAndHold(button).pause(HAND.multipliedBy(4)).release().perform();
  }

  /** Each key goes to whatever has the keyboard by then. */
  void typeSlowly(String keys) {
    Actions typing = new Actions(driver);
    keys.chars().forEach(key -> typing.sendKeys(Character.toString(key)).pause(HAND));
    typing.perform();
  }

  void submit() {
    element(IN_FRONT + "//button[@type='submit']").click();
  }

  /** Gives every reason and tick that the approval asks for. */
  void approve() {
    driver
        .findElements(By.cssSelector("textarea:required"))
        .forEach(each -> each.sendKeys("Agreed"));
    driver.findElements(By.cssSelector("[type=checkbox]:required")).forEach(WebElement::click);
    submit();
  }

  void goTo(String page) {
    element("//header//nav/a[.='" + page + "']").click();
    settle();
  }

  WebElement control(String label) {
    return control("", label);
  }

  /** A control within the card or framed row that has this title. */
  WebElement control(String legend, String label) {
    return element(
        IN_FRONT
            + (legend.isEmpty()
                ? ""
                : "//*[legend='" + legend + "' or header//h2='" + legend + "']")
            + "//*[self::input or self::select or self::textarea][@aria-label='"
            + label
            + "' or parent::label[span[starts-with(., '"
            + label
            + "')]]]");
  }

  void type(String label, String text) {
    type("", label, text);
  }

  void type(String legend, String label, String text) {
    // Firefox's driver holds Control down until the call ends.
    WebElement control = control(legend, label);
    control.sendKeys(Keys.chord(Keys.CONTROL, "a"));
    control.sendKeys(text);
  }

  void choose(String label, String option) {
    choose("", label, option);
  }

  /** The driver's own click on an option leaves out the input event that a browser sends. */
  void choose(String legend, String label, String option) {
    WebElement control = control(legend, label);
    driver.executeScript(
        """
        arguments[1].selected = true;
        ['input', 'change'].forEach((type) => arguments[0].dispatchEvent(new Event(type, {bubbles: true})));
        """,
        control,
        control.findElement(By.xpath(".//option[starts-with(., '" + option + "')]")));
  }

  /** What a drop-down shows. */
  String chosen(String label) {
    return String.valueOf(
        driver.executeScript("return arguments[0].selectedOptions[0].text", control(label)));
  }

  /** What a drop-down offers. */
  List<String> offered(String label) {
    return control(label).findElements(By.cssSelector("option:enabled")).stream()
        .map(option -> option.getDomProperty("text"))
        .toList();
  }

  /** The text of each cell of a card's table, row by row, headings first. */
  List<List<String>> table(String card) {
    return element("//section[header//h2='" + card + "']").findElements(By.tagName("tr")).stream()
        .map(row -> row.findElements(By.xpath("*")).stream().map(WebElement::getText).toList())
        .toList();
  }

  /** The serious and critical findings of axe-core. */
  List<?> barriers() {
    if (Boolean.FALSE.equals(evaluate("'axe' in window"))) {
      try {
        driver.executeScript(
            new ClassPathResource("axe.min.js").getContentAsString(StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return (List<?>)
        Objects.requireNonNull(
            driver.executeAsyncScript(
                """
                axe.run({resultTypes: ['violations']}).then(({violations}) => arguments[0](violations
                  .filter(({impact}) => impact === 'serious' || impact === 'critical')
                  .map(({id, nodes}) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)));
                """));
  }

  /** The figures that run over two lines. */
  List<?> brokenFigures() {
    return (List<?>)
        Objects.requireNonNull(
            driver.executeScript(
                """
                const broken = [];
                const texts = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
                while (texts.nextNode()) {
                  for (const found of texts.currentNode.data.matchAll(/[(+−]?[$]\\d[\\d,.]*\\d|\\d[\\d,.]*\\d%|\\d+,\\d[\\d,.]*\\d/g)) {
                    const range = new Range();
                    range.setStart(texts.currentNode, found.index);
                    range.setEnd(texts.currentNode, found.index + found[0].length);
                    if (new Set([...range.getClientRects()].map((box) => Math.round(box.top))).size > 1) broken.push(found[0]);
                  }
                }
                return broken;
                """));
  }

  /** Nothing failed, no value leaked into the words, and it fits the window and passes axe-core. */
  void assertSound(String view) {
    settle();
    assertThat(count(".problem")).as("%s shows %s", view, text()).isZero();
    assertThat(text()).as(view).doesNotContain("undefined", "NaN", "[object", "null");
    assertThat(evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .as("%s fits", view)
        .isEqualTo(true);
    assertThat(brokenFigures()).as(view).isEmpty();
    assertThat(barriers()).as(view).isEmpty();
  }

  static String dollars(double amount) {
    return String.format(Locale.ROOT, "$%,.0f", amount);
  }

  void drop(List<Path> files) {
    element("//input[@type='file']")
        .sendKeys(files.stream().map(Path::toString).collect(Collectors.joining("\n")));
  }

  WebElement element(String xpath) {
    until(xpath, () -> !driver.findElements(By.xpath(xpath)).isEmpty());
    return driver.findElement(By.xpath(xpath));
  }

  void pointAt(String chart) {
    WebElement canvas = element("//*[@aria-label='" + chart + "']");
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", canvas);
    new Actions(driver).moveToElement(canvas).perform();
  }

  WebElement focused() {
    return driver.switchTo().activeElement();
  }

  /** Waits for the words to show, and for all else that is loading. */
  void see(String words) {
    until(words, () -> text().contains(words));
    settle();
  }

  String text() {
    return String.valueOf(evaluate("document.body.innerText"));
  }

  /** The headline figure under a label. */
  String figure(String label) {
    return element("//dt[.='" + label + "']/following-sibling::dd/strong").getText();
  }

  int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  Object evaluate(String expression) {
    return driver.executeScript("return " + expression);
  }

  Path downloaded(String name) {
    Path file = downloads.resolve(name);
    until(name, () -> file.toFile().length() > 0);
    return file;
  }

  /** The errors and warnings logged since the last call, breaches of the policy among them. */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  void until(String what, Callable<Boolean> condition) {
    try {
      await()
          .pollInSameThread()
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofMillis(40))
          .atMost(Duration.ofMinutes(2))
          .ignoreException(StaleElementReferenceException.class)
          .until(condition);
    } catch (org.awaitility.core.ConditionTimeoutException e) {
      throw new AssertionError(
          "Waited in vain for "
              + what
              + ". The log has "
              + (driver instanceof ChromeDriver ? errors() : "nothing")
              + ", and the page:\n"
              + text(),
          e);
    }
  }

  @Override
  public void close() {
    driver.quit();
  }
}
