package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;

/**
 * A controller closes two quarters in real Chromium, from an empty installation with access control
 * on, and types no JSON. The simulated sample is given a column, a product and a status word that
 * nothing knows.
 */
class QuarterCloseTest {
  private static final String COLUMN = "Fld 17";
  private static final String WORD = "Special Mention";
  private static final String REASON = "A plant <b>closes</b> & lays off";

  @TempDir private Path directory;
  private Browser browser;
  private Api api;
  private String controller;
  private String approver;

  @Test
  void twoQuartersGoFromACoreExportToAnApprovedPack() throws IOException {
    String admin = UUID.randomUUID().toString();
    try (Browser chromium = new Browser(directory);
        ConfigurableApplicationContext instance =
            TestService.another(
                TestService.newDatabase(), "--rollcast.access.admin-key=" + admin)) {
      browser = chromium;
      api = TestService.api(instance).as(admin);
      browser.width(1366);
      browser.open(api, "keys");
      signIn(admin, "Issue a key");
      controller = issueKey("controller");
      approver = issueKey("approver");
      browser.goTo("Overview");
      changeTo(controller, "How to begin");
      browser.assertSound("an empty installation");

      bringTheFirstTape();
      weightScenarios();
      browser.press("Next: Model");
      browser.see("Use the reference model");
      browser.press("Next: Assumptions");
      setAssumptions();
      JsonNode september = measure();
      hasTheAssumptions(september.path("request"));
      assertThat(september.at("/reconciliation/difference").asDouble(-1)).isZero();
      followALoan(september);
      approve(september);

      changeTo(controller, "Sep 2024 is booked");
      bringTheNextTapes();
      JsonNode december = measureAgainWithOneChange(september);
      approve(december);
      browser.see("Waived by approver: " + REASON);
      setThePolicy();
      browser.goTo("Overview");
      assertThat(browser.figure("Allowance")).isEqualTo(allowanceOf(december));
      assertThat(browser.errors())
          .allMatch(error -> error.contains("/me") && error.contains("401"));
    }
  }

  private void setThePolicy() {
    browser.goTo("Data");
    browser.press("Policy");
    browser.choose("Institution", "Bank");
    browser.submit();
    browser.see("The policy is saved");
    browser.assertSound("the policy");
    JsonNode policy = api.get("/datasets/mortgages/policy").ok();
    assertThat(policy.path("institution").asString()).isEqualTo("bank");
    assertThat(policy.path("requireWaivers").asBoolean()).isTrue();
  }

  private void signIn(String key, String awaited) {
    browser.type("API key", key + Keys.ENTER);
    browser.see(awaited);
  }

  private void changeTo(String key, String awaited) {
    browser.element("//button[.='Sign out']").click();
    signIn(key, awaited);
  }

  private String issueKey(String name) {
    browser.type("Name", name);
    browser.submit();
    browser.see("This is the key of " + name);
    return browser.element("//pre").getText();
  }

  private Path tape(String month) throws IOException {
    String sample = Files.readString(Path.of("samples", "simulated-" + month + ".csv"));
    return Files.writeString(
        directory.resolve("export-" + month + ".csv"),
        sample
            .replace("Curr Prin Bal", COLUMN)
            .replace(",Fixed 15,", ",P7,")
            .replace(",Past Due,", "," + WORD + ","));
  }

  private void bringTheFirstTape() throws IOException {
    browser.press("Start with your tape");
    browser.control("These loans are simulated").click();
    browser.drop(List.of(tape("2024-09")));
    browser.see("To settle (3)");
    assertThat(browser.text())
        .contains("No column is read as the current balance", WORD, "21,387.92");
    browser.assertSound("the mapping");
    browser.submit();
    browser.see("still open");

    // A choice that is passed over, as the arrow keys do, must leave nothing behind.
    browser.choose("Read " + COLUMN + " as", "Loan number");
    browser.settle();
    browser.choose("Read " + COLUMN + " as", "Current balance");
    browser.see("To settle (2)");
    browser.choose("Meaning of " + WORD, "Does not say how late");
    browser.see("What kind of loan is");
    browser.choose("Class of P7", "First mortgage");
    browser.see("Ready to import");
    browser.submit();
    browser.see("Tie-out to the ledger");
    assertThat(api.get("/datasets/mortgages/mapping").ok().toString())
        .isEqualTo(
            "{\"columns\":{\"balance\":\"Fld 17\"},\"statusCodes\":{\"Special"
                + " Mention\":\"unknown\"},\"classCodes\":{\"P7\":\"first-lien\"},"
                + "\"personalData\":\"drop\"}");

    browser.type("Ledger balance", "1,000" + Keys.TAB);
    browser.see("Does not tie");
    browser.type("Ledger balance", browser.element("//tfoot//td[2]").getText() + Keys.TAB);
    browser.see("Ties to the ledger");
    browser.assertSound("the tie-out");
  }

  private void weightScenarios() {
    browser.press("Next: Economy");
    browser.see("Missing");
    browser.drop(List.of(Path.of("samples", "simulated-economy.csv").toAbsolutePath()));
    browser.press("Import series");
    browser.see("Up to date");
    browser.press("Add three to start from");
    browser.control("steady").click();
    browser.control("recession").click();
    browser.type("Weight of steady, %", "70");
    browser.see("not 100%");
    browser.type("Weight of recession, %", "30");
    browser.element("//button[@aria-label='Edit recession']").click();
    browser.type("House prices, % change", "-15");
    browser.see("recession, as edited");
    browser.assertSound("the economy");
    browser.press("Save scenario");
    browser.see("House prices −15% in 24 months");
  }

  private void setAssumptions() {
    browser.press("Add pool");
    browser.type("Pool 1", "Name", "Westside");
    browser.choose("Pool 1", "Method", "Remaining life");
    browser.type("Net charge-offs", "0.07");
    browser.choose("Pool 1", "Field", "Branch");
    browser.press("Add condition");
    browser.control("Pool 1", "Westside (").click();
    browser.type("Forecast period", "18");
    browser.choose("Loss given default (LGD)", "LGD comes from", "One figure");
    browser.type("LGD, %", "28");
    browser.choose("Rating of Management and staff", "+1");
    browser.type("Reason for Management and staff", "Two underwriters left");
    browser.press("Add adjustment");
    browser.choose("Applies to", "Branch");
    browser.choose("Which", "Riverfront");
    browser.type("Adjustment 1", "Reason", REASON);
    browser.press("Add purchase");
    browser.type("Purchase 1", "First allowance", "900");
    browser.type("Purchase 1", "Pool that holds them", "Westside");

    // What is no number is kept and refused, even after leaving and coming back.
    browser.type("Amount", "12,5");
    browser.reload();
    browser.submit();
    assertThat(browser.focused().getDomProperty("value")).isEqualTo("12,5");
    browser.type("Amount", "0.5%");
    assertThat(browser.control("Amount").getDomAttribute("aria-invalid")).isEqualTo("true");
    browser.type("Amount", "$12,500");
    browser.assertSound("the assumptions");
  }

  private static void hasTheAssumptions(JsonNode request) {
    assertThat(request.at("/purchases/0/allowance").asDouble()).isEqualTo(900);
    assertThat(request.at("/pools/0/annualLossRate").asDouble()).isEqualTo(0.0007);
    assertThat(request.at("/pools/0/filter/Branch/in/0").asString()).isEqualTo("Westside");
    assertThat(request.at("/severity/fixed").asDouble()).isEqualTo(0.28);
    assertThat(request.path("forecastMonths").asInt()).isEqualTo(18);
    assertThat(Api.where(request.path("scenarios"), "name", "recession").path("weight").asDouble())
        .isEqualTo(0.3);
    assertThat(request.at("/scorecard/ratings/0/factor").asString()).isEqualTo("staff");
    assertThat(request.at("/adjustments/0/amount").asDouble()).isEqualTo(12_500);
    assertThat(request.at("/adjustments/0/segment/Branch").asString()).isEqualTo("Riverfront");
  }

  private JsonNode measure() {
    browser.submit();
    browser.see("By pool");
    JsonNode run =
        api.get(api.get("/reserves?status=draft").ok().at("/items/0/url").asString()).ok();
    assertThat(browser.figure("Allowance")).isEqualTo(allowanceOf(run)).isNotEqualTo("$0");
    assertThat(run.path("rankedWarnings")).isNotEmpty();
    assertThat(browser.count(".ranked > ol > li"))
        .isGreaterThanOrEqualTo(run.path("rankedWarnings").size());
    assertThat(browser.text()).contains(REASON, "Simulated", "Controls: ");
    browser.assertSound("the review");
    return run;
  }

  private void followALoan(JsonNode run) {
    browser.press("All other loans");
    browser.see("Loans in All other loans");
    String loan = browser.element("//tbody/tr[1]/th").getText();
    browser.press(loan);
    browser.see("As reported");
    JsonNode flows =
        api.get("/reserves/" + run.path("id").asString() + "/loans/" + loan + "/cash-flows").ok();
    assertThat(browser.element("//tfoot//td[4]").getText())
        .isEqualTo(String.format(Locale.ROOT, "$%,.2f", flows.path("modelled").asDouble()));
    assertThat(browser.figure("LGD")).isEqualTo("28.0%");
    browser.assertSound("a loan");
    browser.press("mortgages at Sep 2024");
  }

  private void approve(JsonNode run) throws IOException {
    browser.press("Next: Approve");
    browser.see("a second person must approve it");
    browser.press("Sign in as the approver");
    signIn(approver, "Approve " + allowanceOf(run));
    List<String> failed =
        run.path("controls")
            .valueStream()
            .filter(control -> control.path("status").asString().equals("fail"))
            .map(control -> control.path("title").asString())
            .toList();
    failed.forEach(title -> browser.type("Reason to waive “" + title, REASON));
    if (browser.text().contains("I have read")) {
      browser.control("I have read").click();
    }
    browser.assertSound("the approval");
    browser.submit();
    browser.see("2024 is booked");
    browser.press("Evidence pack");
    try (ZipFile pack =
        new ZipFile(
            browser.downloaded("reserve-" + run.path("asOf").asString() + ".zip").toFile())) {
      JsonNode packed = StoredJson.JSON.readTree(pack.getInputStream(pack.getEntry("run.json")));
      assertThat(packed.path("id")).isEqualTo(run.path("id"));
      assertThat(packed.at("/approval/approvedBy").asString()).isEqualTo("approver");
      assertThat(packed.at("/approval/waivers")).hasSameSizeAs(failed);
    }
  }

  private void bringTheNextTapes() throws IOException {
    browser.press("Bring the next tape");
    browser.see("Tie-out to the ledger");
    browser.drop(List.of(tape("2024-10")));
    browser.see("Ready to import");
    assertThat(browser.chosen("Read " + COLUMN + " as")).isEqualTo("Current balance");
    browser.submit();
    browser.see("Close Oct 2024");
    browser.press("Withdraw");
    browser.submit();
    browser.see("Withdrawn");

    browser.drop(List.of(tape("2024-10"), tape("2024-11"), tape("2024-12")));
    browser.see("Ready to import");
    browser.submit();
    browser.see("Close Dec 2024");
    assertThat(browser.control("Ledger balance").getDomProperty("value")).isEmpty();
    browser.type("Ledger balance", "1,000" + Keys.TAB);
    browser.see("Does not tie");
    browser.type("Ledger’s charge-offs", "12,500.50");
  }

  private JsonNode measureAgainWithOneChange(JsonNode earlier) {
    for (String step : List.of("Economy", "Model", "Assumptions")) {
      browser.press("Next: " + step);
      browser.see(
          step.equals("Assumptions")
              ? "booked for Sep 2024"
              : step.equals("Model") ? "Which to trust" : "add up to 100%");
      assertThat(browser.text()).doesNotContain("Changed since");
    }
    browser.type("Reversion period", "6");
    browser.see("Reversion period: 6 months (was 12 months)");

    JsonNode run = measure();

    hasTheAssumptions(run.path("request"));
    assertThat(run.path("asOf").asString()).isEqualTo("2024-12");
    assertThat(run.path("reversionMonths").asInt()).isEqualTo(6);
    assertThat(run.at("/request/writeOffs").asDouble()).isEqualTo(12_500.50);
    browser.see("$12,500.50");
    assertThat(browser.text())
        .contains("Closing allowance", "from " + allowanceOf(earlier) + " at Sep 2024");
    browser.pointAt("The change in the allowance, by cause");
    browser.see("Allowance after");
    browser.press("Compare with another run");
    browser.see("Differs");
    assertThat(browser.element("//tbody/tr[1]").getText())
        .contains(allowanceOf(earlier), allowanceOf(run));
    browser.press("mortgages at Dec 2024");
    return run;
  }

  private static String allowanceOf(JsonNode run) {
    return Browser.dollars(run.path("allowance").asDouble());
  }
}
