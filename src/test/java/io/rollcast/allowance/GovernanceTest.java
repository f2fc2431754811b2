package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class GovernanceTest {
  private static final String LEDGER = "ledger-difference";
  private static final String STALE = "draft-out-of-date";

  private final Api api = TestService.api();
  private final SmallBook book = new SmallBook(api);

  private void setPolicy(String policy) {
    api.put("/datasets/" + book.name + "/policy", policy).ok();
  }

  private JsonNode control(String run, String code) {
    return Api.where(api.get(run).ok().path("controls"), "code", code);
  }

  private String staleness(String run) {
    JsonNode control = control(run, STALE);
    return control.path("status").asString() + ": " + control.path("detail").asString();
  }

  private List<String> warningCodes(String path) {
    return api.get(path).ok().path("rankedWarnings").findValuesAsString("code");
  }

  private static double total(JsonNode tables, String line) {
    return tables
        .path("rollForward")
        .valueStream()
        .mapToDouble(pool -> pool.path(line).asDouble())
        .sum();
  }

  private static double formLine(JsonNode tables, String code) {
    return Api.where(tables.at("/forms/0/lines"), "code", code).path("amount").asDouble();
  }

  @Test
  void withNoPolicyAFailureIsBookedAndTheMemoSaysThatNobodyWaivedIt() {
    String run = book.book(", 'ledgerBalance': 185000");

    assertThat(api.get(run + "/memo").text())
        .containsSubsequence(
            "Controls:", "FAILED", "Approved with no waiver", "The figure", "Passed");
    assertThat(api.get("/audit?action=approveReserve").text())
        .contains("Approved with no waiver: " + LEDGER);
  }

  @Test
  void aPolicyCanRequireAReasonForEachFailure() {
    setPolicy("{'requireWaivers': true}");
    String run = book.measure(", 'ledgerBalance': 185000");
    String approval = run + "/approval";
    String waiver = "{'code': '" + LEDGER + "', 'reason': 'In <suspense>'}";

    assertThat(api.post(approval, "{}").problem(409, "waiver-required"))
        .contains(LEDGER, "5,000.00");
    api.post(approval, "{'waivers': [{'code': '" + LEDGER + "', 'reason': ' '}]}")
        .problem(422, "missing-field");
    api.post(approval, "{'waivers': [" + waiver + ", " + waiver + "]}")
        .problem(422, "invalid-value");
    api.post(approval, "{'waivers': [{'code': '" + STALE + "', 'reason': 'In case'}]}")
        .problem(422, "invalid-value");
    assertThat(api.get(run).ok().path("status").asString()).isEqualTo("draft");

    List<String> waivers =
        api.get(run)
            .ok()
            .path("controls")
            .valueStream()
            .filter(each -> each.path("status").asString().equals("fail"))
            .map(each -> waiver.replace(LEDGER, each.path("code").asString()))
            .toList();
    api.post(approval, "{'waivers': " + waivers + "}").ok();
    byte[] zip = api.bytes(run + "/evidence");
    assertThat(Pack.of(zip).text("memo.html"))
        .contains("Waived by local: In &lt;suspense&gt;")
        .doesNotContain("no waiver");
    assertThat(Pack.of(zip).text("controls.csv")).contains(LEDGER, STALE, "In <suspense>");
    assertThat(Pack.sheets(api.bytes(run + "/workbook")).get("Controls").toString())
        .contains(LEDGER, STALE, "In <suspense>");
    assertThat(api.get("/reserves?dataset=" + book.name, "Accept", "text/csv").text())
        .contains("booked");
  }

  @Test
  void aDraftGoesOutOfDateWithItsOwnMonthsTapeAndNotWithALaterOne() {
    String run = book.measure("");
    book.add(SmallBook.DECEMBER);
    assertThat(control(run, STALE).path("detail").asString()).doesNotContain("import 2");

    book.add(SmallBook.SEPTEMBER.replace("A,2024-09,0,", "A,2024-09,3,"));
    assertThat(staleness(run)).startsWith("fail").contains("import 3");
    assertThat(warningCodes(run)).contains(STALE);
    setPolicy("{'requireWaivers': true}");
    assertThat(api.post(run + "/approval", "{}").problem(409, "waiver-required")).contains(STALE);

    setPolicy("{}");
    api.post(run + "/approval", "{}").ok();
    api.result(api.delete("/datasets/" + book.name + "/imports/3?wait=60"));
    assertThat(staleness(run)).as("as judged at approval").startsWith("fail");
    assertThat(api.get(run + "/memo").text()).contains("import 3", "Approved with no waiver");
  }

  @Test
  void soDoesItWithItsSeriesScenariosThresholdsAndOpening() {
    String name = Api.fresh("outlook");
    String series = "/macro/imports?wait=60&economy=" + name;
    api.result(api.upload(series, "observation_date,UNRATE\n2024-08-01,4.2\n"));
    api.put("/scenarios/" + name, "{'shocks': {'hpi': {'change': -5, 'overMonths': 12}}}");
    book.add(SmallBook.DECEMBER);
    String fields =
        ", 'economy': '%s', 'scenarios': [{'name': '%s', 'weight': 1}]".formatted(name, name);
    String run = book.measure(fields);
    assertThat(staleness(run)).startsWith("pass");

    api.result(api.upload(series, "observation_date,UNRATE\n2024-09-01,4.1\n"));
    api.put("/scenarios/" + name, "{'shocks': {'hpi': {'change': -9, 'overMonths': 12}}}");
    book.book(", 'asOf': '2024-09'");
    setPolicy("{'thresholds': {'" + LEDGER + "': 250.5}}");
    assertThat(staleness(run))
        .contains("series of the economy", "was edited", "booked, for 2024-09", "thresholds");
    assertThat(control(run, STALE).path("value").asInt()).isEqualTo(4);

    String again = book.book(fields);
    api.put("/scenarios/" + name, "{'shocks': {'hpi': {'change': -1, 'overMonths': 12}}}");
    assertThat(staleness(again)).startsWith("pass");
    assertThat(api.get(again + "/memo").text()).contains("threshold of " + LEDGER + " to 250.5");
  }

  /** The allowance goes from 20,000 to 40,000. The tapes charge off 23,500, and recover 1,000. */
  @Test
  void theLedgersChargeOffsGiveOneProvisionWhichNobodyChangesAfterApproval() {
    book.book("");
    book.add(SmallBook.DECEMBER);
    String run = book.book(", 'writeOffs': 25000.50");
    String to = "{'to': '" + SmallBook.id(run) + "'";
    double provision = 40_000 - 20_000 + 25_000.50 - 1_000;

    JsonNode tables = api.get(run + "/disclosures").ok();
    assertThat(total(tables, "provision")).isEqualTo(provision);
    assertThat(formLine(tables, "RIADC079")).isEqualTo(25_000.50);
    assertThat(total(api.get(run + "/review").ok(), "provision")).isEqualTo(provision);
    String memo = api.get(run + "/memo").text();
    assertThat(memo)
        .contains("a provision of $44,000.50")
        .doesNotContain("charge-offs are missing");
    assertThat(api.run("/reserve-changes", to + "}").at("/rollForward/provision").asDouble())
        .isEqualTo(provision);

    JsonNode typed = api.run("/reserve-changes", to + ", 'writeOffs': 900000}");
    assertThat(typed.at("/rollForward/writeOffs").asDouble()).isEqualTo(900_000);
    assertThat(typed.path("warnings").toString()).contains("local gave these");
    assertThat(api.get(run + "/memo").text()).isEqualTo(memo);
    assertThat(api.run(run + "/next", "{}").path("request").propertyNames())
        .doesNotContain("writeOffs", "writeOffsAfter");
  }

  @Test
  void whatNoPoolBoreHasItsOwnRowAndStaysInTheYearsTotal() {
    book.add(SmallBook.DECEMBER);
    book.book(", 'asOf': '2024-09', 'writeOffs': 700");
    String run =
        book.measure(
            ", 'writeOffs': 23000, 'recoveries': 0, 'pools': [{'name': 'Firsts', 'filter': {'lien':"
                + " {'max': 1}}}, {'name': 'Rest'}]");

    JsonNode tables = api.get(run + "/disclosures").ok();
    JsonNode rest = Api.where(tables.path("rollForward"), "pool", "(ledger less tapes)");
    assertThat(List.of(rest.path("writeOffs").asInt(), rest.path("recoveries").asInt()))
        .containsExactly(-500, -1000);
    assertThat(total(tables, "provision")).isEqualTo(43_000);
    assertThat(formLine(tables, "RIADC079")).isEqualTo(23_700);
    assertThat(warningCodes(run + "/review"))
        .containsAll(warningCodes(run))
        .containsAll(warningCodes(run + "/disclosures"))
        .contains("ledger-charge-offs");
    for (String fields : List.of("'writeOffs': -1", "'recoveries': 1e20")) {
      api.post(run + "/next", "{" + fields + "}").problem(422, "invalid-value");
    }
    api.post(run + "/next", "{'writeOffs': 1, 'writeOffsAfter': '2024-12'}")
        .problem(422, "invalid-period");
  }

  @Test
  void aMonthThatIsBookedLateIsPointedOutInTheNext() {
    book.book("");
    book.add(SmallBook.DECEMBER);
    String december = book.book(", 'writeOffs': 25000");
    assertThat(warningCodes(december + "/review")).doesNotContain("opening-restated");

    book.book(", 'asOf': '2024-11'");
    JsonNode tables = api.get(december + "/disclosures").ok();
    assertThat(tables.path("warnings").toString())
        .contains(
            "2024-11 was booked after", "the run for 2024-09", "are for the months after 2024-09");
    assertThat(total(tables, "writeOffs")).as("December's own, from the tape").isEqualTo(500);
    JsonNode review = api.get(december + "/review").ok();
    assertThat(
            Api.where(review.path("rankedWarnings"), "code", "opening-restated")
                .path("level")
                .asString())
        .isEqualTo("action");
    assertThat(review.path("attribution")).isNotEmpty();
  }

  @Test
  void aRestatedOpeningFailsAControlUntilItIsBookedAgain() {
    String code = "opening-out-of-date";
    book.book("");
    book.add(SmallBook.DECEMBER);
    String december = book.measure("");
    assertThat(control(december, code).path("status").asString()).isEqualTo("pass");

    api.result(
        api.upload(
            "/datasets/" + book.name + "/imports?wait=60&replace=true",
            SmallBook.SEPTEMBER.replace("A,2024-09,0,", "A,2024-09,1,")));
    december = book.measure("");
    assertThat(control(december, code).path("detail").asString()).contains("2024-09", "import 3");
    assertThat(warningCodes(december)).contains(code);

    api.post(book.measure(", 'asOf': '2024-09'") + "/approval", "{'reason': 'Restated'}").ok();
    assertThat(control(december, code).path("status").asString()).isEqualTo("pass");
  }

  @Test
  void theLedgersChargeOffsAreHeldAgainstTheAllowance() {
    String code = "allowance-below-charge-offs";

    assertThat(control(book.measure(", 'writeOffs': 5000"), code).path("value").asDouble())
        .isEqualTo(5000 / 20_000.0);
    JsonNode failed = control(book.measure(", 'writeOffs': 61000, 'recoveries': 1000"), code);
    assertThat(failed.path("status").asString()).isEqualTo("fail");
    assertThat(failed.path("detail").asString()).contains("ledger's", "60,000.00", "3 months");
  }

  @Test
  void aRunIsTiedToTheLedgerBalanceThatCameWithItsTape() {
    api.result(
        api.upload(
            "/datasets/" + book.name + "/imports?wait=60&ledgerBalance=138000.55",
            SmallBook.DECEMBER));

    assertThat(control(book.measure(""), LEDGER).path("value").asDouble()).isEqualTo(500);
    assertThat(
            control(book.measure(", 'ledgerBalance': 138500.55"), LEDGER).path("status").asString())
        .isEqualTo("pass");
    assertThat(control(book.measure(", 'asOf': '2024-11'"), LEDGER).path("status").asString())
        .isEqualTo("not-run");
  }

  @Test
  void anOpeningOfAnotherDatasetIsNamed() {
    SmallBook other = new SmallBook(api);
    String from = SmallBook.id(other.book(""));
    book.add(SmallBook.DECEMBER);
    String run = book.measure("");

    assertThat(api.get(run + "/memo?from=" + from).text()).contains(other.name, from);
    assertThat(
            api.run(
                    "/reserve-changes",
                    "{'from': '%s', 'to': '%s'}".formatted(from, SmallBook.id(run)))
                .path("warnings")
                .toString())
        .contains(other.name);
  }

  @Test
  void theInstitutionChoosesTheForm() {
    String tables = book.measure("") + "/disclosures";
    assertThat(api.get(tables).ok().path("forms")).hasSize(2);
    setPolicy("{'institution': 'credit-union'}");
    assertThat(api.get(tables).ok().path("forms").findValuesAsString("name"))
        .containsExactly("NCUA 5300");
    setPolicy("{'institution': 'bank'}");
    assertThat(api.get(tables).ok().path("forms").findValuesAsString("name"))
        .containsExactly("Call Report");
  }
}
