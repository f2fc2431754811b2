package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.admin.access.MockIssuer;
import io.rollcast.data.datasets.CoreTapes;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Signing in, and what each role is offered, in real Chromium. */
class ConsoleAccessTest {
  private static final String ADMIN = UUID.randomUUID().toString();

  @TempDir private static Path directory;
  private static Browser browser;
  private static MockIssuer issuer;
  private static ConfigurableApplicationContext instance;
  private static Api api;

  private CoreTapes book;

  @BeforeEach
  void start() throws IOException {
    if (browser == null) {
      browser = new Browser(directory);
      browser.width(1366);
      issuer = new MockIssuer();
      instance =
          TestService.another(
              TestService.newDatabase(),
              "--rollcast.access.admin-key=" + ADMIN,
              "--rollcast.access.oidc.issuer=" + issuer.url(),
              "--rollcast.access.oidc.audience=rollcast",
              "--rollcast.access.oidc.roles-claim=realm_access.roles");
      api = TestService.api(instance).as(ADMIN);
    }
    book = new CoreTapes(api).with(3, "0");
    book.load(1);
    browser.open(api, "");
    browser.evaluate("sessionStorage.clear()");
    browser.reload();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
    if (instance != null) {
      instance.close();
      issuer.close();
    }
  }

  private static String issue(String name, String role) {
    return api.post("/keys", "{'name': '" + name + "', 'role': '" + role + "'}")
        .json()
        .path("key")
        .asString();
  }

  private void signIn(String step, String credential, String awaited) {
    browser.open(api, "close/" + book.name + "/" + step);
    browser.type("API key", credential + Keys.ENTER);
    browser.see(awaited);
  }

  @Test
  void aProvidersTokenSignsInAndApprovesInItsHoldersName() {
    String run = "/reserves/" + book.reserve().path("id").asString();
    Map<String, Object> expired = issuer.claims();
    expired.put("exp", Instant.now().getEpochSecond() - 3600);
    String old = issuer.token(expired);
    signIn("approve", old, api.as(old).get("/me").problem(401, "invalid-credentials"));

    browser.type("API key", issuer.token(issuer.claims()) + Keys.ENTER);
    browser.see("analyst · modeller");
    browser.see("For the auditor");
    browser.approve();

    browser.see("Jan 2024 is booked");
    assertThat(api.get(run).ok().at("/approval/approvedBy").asString()).isEqualTo("analyst");
  }

  @Test
  void aKeyThatExpiresInAnOpenTabLeadsToSignInAtTheSameAddress() {
    String key = issue("expiring", "modeller");
    signIn("assumptions", key, "Forecast and reversion");
    instance
        .getBean(JdbcClient.class)
        .sql("update api_key set expires_at = now() where name = 'expiring'")
        .update();
    String spare = issue("spare", "modeller");
    Awaitility.await().until(() -> api.as(key).get("/me").status() == 401);

    browser.submit();

    browser.element("//h1[.='Sign in']");
    browser.see(api.as(key).get("/me").problem(401, "invalid-credentials"));
    assertThat(api.get("/reserves?dataset=" + book.name).ok().path("items")).isEmpty();
    browser.type("API key", spare + Keys.ENTER);
    browser.see("Forecast and reversion");
    assertThat(browser.text()).contains(book.name, "spare · modeller");
  }

  @Test
  void aReaderIsOfferedNothingThatWouldBeRefused() {
    book.reserve("'forecastMonths': 7");
    signIn("tape", issue("auditor", "reader"), "Tie-out to the ledger");

    for (String step : List.of("tape", "economy", "model", "assumptions", "review", "approve")) {
      browser.open(api, "close/" + book.name + "/" + step);
      assertThat(
              browser.count("main :is(input, textarea, button):enabled:not(.download, .as-table)"))
          .as(step)
          .isZero();
    }
    assertThat(browser.text()).contains("This needs the role modeller, and yours is reader.");
    browser.assertSound("a reader's approval");
    browser.open(api, "close/" + book.name + "/assumptions");
    assertThat(browser.control("Forecast period").getDomProperty("value")).isEqualTo("7");
  }

  @Test
  void aNameThatDiffersOnlyInCaseIsRefusedAtItsField() {
    issue("clerk", "reader");
    signIn("tape", ADMIN, "Tie-out to the ledger");
    browser.goTo("Keys");

    browser.type("Name", "Clerk" + Keys.ENTER);

    browser.see("Name: This one is taken.");
    assertThat(browser.focused()).isEqualTo(browser.control("Name"));
  }
}
