package io.rollcast.apps.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.springframework.context.ConfigurableApplicationContext;

/** A lender who has monthly counts and no dataset, in real Chromium. */
@Tag("slow")
class CountsOnlyLenderTest {
  /** It leaves 950 loans current and 50 in foreclosure. */
  private static final String MONTH =
      """
      @,Current,Current,930
      @,Current,Foreclosure,20
      @,Current,Paid off,50
      @,Foreclosure,Current,20
      @,Foreclosure,Foreclosure,30
      @,Foreclosure,Charged off,50
      """;

  @TempDir private Path directory;

  @Test
  void undoesAWrongImportAndProjects() throws IOException {
    String key = UUID.randomUUID().toString();
    try (Browser browser = new Browser(directory);
        ConfigurableApplicationContext instance =
            TestService.another(TestService.newDatabase(), "--rollcast.access.admin-key=" + key)) {
      Api api = TestService.api(instance).as(key);
      browser.width(1366);
      browser.open(api, "counts");
      browser.type("API key", key + Keys.ENTER);
      importWithAStatusOfItsOwn(browser);
      withdrawAMistypedMonth(browser, api);
      project(browser);
      aModelNamedReferenceLeavesTheBuiltInAlone(browser, api);
      otherRoles(browser, api);
      assertThat(browser.errors()).allMatch(error -> error.matches(".* status of (401|422).*"));
    }
  }

  private List<Path> file(String name, String... months) throws IOException {
    StringBuilder text = new StringBuilder("month,from,to,count\n");
    for (String month : months) {
      text.append(MONTH.replace("@", month));
    }
    return List.of(Files.writeString(directory.resolve(name), text));
  }

  private void importWithAStatusOfItsOwn(Browser browser) throws IOException {
    browser.press("Import counts");
    browser.drop(
        file("right.csv", "2024-07", "2024-08", "2024-09", "2024-10", "2024-11", "2024-12"));
    browser.type("Table name", "rolls");
    browser.submit();
    browser.see("Your own statuses: Not understood: 'Foreclosure'");
    browser.type("Your own statuses", "Current: 0, Foreclosure: 120");
    browser.submit();
    browser.see("6,600 moves · Jul 2024 to Dec 2024");
    assertThat(browser.text()).contains("It is the only import");
  }

  private void withdrawAMistypedMonth(Browser browser, Api api) throws IOException {
    browser.press("Import counts");
    browser.drop(file("wrong.csv", "2042-12"));
    browser.submit();
    browser.see("7,700 moves · Jul 2024 to Dec 2042");
    train(browser, "rolls/1");
    browser.press("Count table rolls, revision 2");
    browser.see("wrong.csv");

    browser.press("Withdraw");
    browser.submit();

    browser.see("6,600 moves · Jul 2024 to Dec 2024");
    browser.assertSound("a count table");
    train(browser, "rolls/2");
    assertThat(api.get("/model-versions").ok().findValuesAsString("withdrawn"))
        .containsExactly("false", "true");
  }

  private static void train(Browser browser, String version) {
    browser.press("Train a model");
    assertThat(browser.offered("Preset")).noneMatch(each -> each.startsWith("Standard"));
    browser.choose("Preset", "The observed roll rates");
    browser.submit();
    browser.see("Model " + version);
  }

  /** Default is 5% × 0.5, and payoff 95% × 0.05. */
  private static void project(Browser browser) {
    browser.goTo("Projections");
    browser.press("New projection");
    assertThat(browser.chosen("Model")).startsWith("rolls/2");
    browser.type("Months ahead", "1");
    browser.submit();
    browser.see("Count table rolls at Jan 2025");

    assertThat(browser.table("At the horizon").get(1))
        .startsWith("Economy unchanged", "100.00%", "2.50%", "4.75%", "92.75%");
    browser.assertSound("a projection of counts");
  }

  private static void aModelNamedReferenceLeavesTheBuiltInAlone(Browser browser, Api api) {
    api.run("/models/reference/versions", "{'countTable': 'rolls', 'family': 'empirical'}");
    browser.goTo("Models");
    browser.press("The reference model");
    browser.press("Matrix");
    browser.see("Where it ends");

    assertThat(browser.table("Next month").get(0))
        .contains("180 days")
        .doesNotContain("Foreclosure");
  }

  private static void otherRoles(Browser browser, Api api) {
    api.put("/scenarios/fall", "{'shocks': {'hpi': {'change': -10, 'overMonths': 12}}}").ok();
    signIn(browser, api, "reader");
    browser.see("Next month");
    browser.goTo("Projections");
    browser.assertSound("a reader's projections");
    assertThat(browser.text())
        .contains("House prices −10%")
        .doesNotContain("Edit", "New projection");

    signIn(browser, api, "scorer");
    browser.see("A scorer’s key is for a program");
  }

  private static void signIn(Browser browser, Api api, String role) {
    String key =
        api.post("/keys", "{'name': 'a-%1$s', 'role': '%1$s'}".formatted(role))
            .json()
            .path("key")
            .asString();
    browser.element("//button[.='Sign out']").click();
    browser.see("Access control is on");
    browser.type("API key", key + Keys.ENTER);
  }
}
