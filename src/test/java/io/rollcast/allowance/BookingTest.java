package io.rollcast.allowance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class BookingTest {
  private final Api api = TestService.api();
  private final SmallBook book = new SmallBook(api);

  private String status(String run) {
    return api.get(run).ok().path("status").asString();
  }

  private Api.Reply withdraw(String dataset, int revision) {
    return api.delete("/datasets/" + dataset + "/imports/" + revision + "?wait=60");
  }

  @Test
  void aBookedRunIsSupersededOnlyWithAReasonAndBothStayInTheAuditLog() {
    String first = book.measure("");
    String second = book.measure(", 'adjustments': [{'amount': 500, 'reason': 'Floods'}]");
    assertThat(status(first)).isEqualTo("draft");

    JsonNode booked = api.send("POST", first + "/approval", BodyPublishers.noBody()).ok();
    assertThat(booked.at("/approval/approvedBy").asString()).isEqualTo("local");
    assertThat(api.post(first + "/approval", "{'reason': 'A retry'}").ok()).isEqualTo(booked);
    for (String body : List.of("{}", "{'reason': ' '}")) {
      assertThat(api.post(second + "/approval", body).problem(409, "reason-required"))
          .contains("20,000.00");
    }
    api.post(second + "/approval", "{'reason': '" + "x".repeat(2001) + "'}")
        .problem(422, "invalid-value");
    assertThat(List.of(status(first), status(second))).containsExactly("booked", "draft");

    api.post(second + "/approval", "{'reason': 'Floods were missed'}").ok();
    assertThat(List.of(status(first), status(second))).containsExactly("superseded", "booked");
    assertThat(api.get(first).ok().at("/approval/supersededBy").asString())
        .isEqualTo(SmallBook.id(second));
    assertThat(
            api.get("/reserves?status=booked&dataset=" + book.name)
                .ok()
                .path("items")
                .findValuesAsString("url"))
        .containsExactly(second);
    api.post(first + "/approval", "{'reason': 'Back again'}").problem(409, "reserve-superseded");
    api.delete(first).problem(409, "reserve-booked");
    api.delete(second).problem(409, "reserve-booked");
    assertThat(api.get("/audit?action=approveReserve").text())
        .contains(
            "Booked 20,000.00 for " + book.name,
            "Booked 20,500.00 for " + book.name,
            "It supersedes 20,000.00 for " + book.name,
            "Reason: Floods were missed");
  }

  @Test
  void ofTwoApprovalsAtOnceOneIsRefused() {
    List<CompletableFuture<Integer>> calls =
        List.of(book.measure(""), book.measure("")).stream()
            .map(
                run ->
                    CompletableFuture.supplyAsync(
                        () -> api.post(run + "/approval", "{}").status(),
                        task -> new Thread(task).start()))
            .toList();

    assertThat(calls.stream().map(CompletableFuture::join)).containsExactlyInAnyOrder(200, 409);
  }

  @Test
  void bookingLocksItsOwnImportsAndThoseThatItsSeverityWasFittedTo() {
    SmallBook history = new SmallBook(api);
    history.add(
        SmallBook.DECEMBER
            + "E,2024-10,6,9000,6,2040-01,,1,,N,,,,\n"
            + "E,2024-11,7,0,6,2040-01,,1,,N,,default,900,\n");
    String severity = Api.fresh("severity");
    api.run("/severities/" + severity + "/versions", "{'dataset': '" + history.name + "'}");
    JsonNode run =
        api.run(
            "/reserves",
            "{'dataset': '%s', 'model': '%s', 'severity': {'model': '%s'}}"
                .formatted(book.name, book.model, severity));
    api.post(SmallBook.url(run) + "/approval", "{}").ok();
    book.add(SmallBook.DECEMBER);

    assertThat(withdraw(book.name, 1).problem(409, "import-booked"))
        .contains(run.path("id").asString());
    withdraw(history.name, 2).problem(409, "import-booked");
    assertThat(api.delete("/datasets/" + book.name).problem(409, "dataset-in-use"))
        .contains("the booked reserve");
    api.train("{'dataset': '" + history.name + "', 'family': 'empirical'}");
    assertThat(api.delete("/datasets/" + history.name).problem(409, "dataset-in-use"))
        .as("the versions are named before the results")
        .contains("Delete those models first");

    String december = book.measure("");
    assertThat(api.get(december + "/approval").text())
        .isEqualTo("{\"outOfDate\":false,\"obstacle\":null}");
    api.result(withdraw(book.name, 2));
    String refusal = api.post(december + "/approval", "{}").problem(409, "import-withdrawn");
    JsonNode foreseen = api.get(december + "/approval").ok();
    assertThat(foreseen.path("outOfDate").asBoolean()).isTrue();
    assertThat(foreseen.at("/obstacle/detail").asString()).isEqualTo(refusal);

    api.post(book.measure("") + "/approval", "{'reason': 'A fixed severity after all'}").ok();
    api.result(withdraw(history.name, 2));
    assertThat(api.run(SmallBook.url(run) + "/rerun", "").path("allowance"))
        .isEqualTo(run.path("allowance"));
  }

  @Test
  void aDraftGoesWithItsLoansAndChanges() {
    String september = book.measure("");
    book.add(SmallBook.DECEMBER);
    String december = book.measure(", 'rerunOf': '" + SmallBook.id(september) + "'");
    JsonNode change = api.run("/reserve-changes", "{'to': '" + SmallBook.id(december) + "'}");

    api.delete(september).problem(409, "reserve-in-use");
    assertThat(api.delete(december).status()).isEqualTo(204);
    api.delete(december).problem(404, "reserve-not-found");
    api.get(december + "/loans").problem(404, "reserve-not-found");
    api.get("/reserve-changes/" + change.path("id").asString())
        .problem(404, "reserve-change-not-found");
    assertThat(api.delete(september).status()).isEqualTo(204);
    assertThat(api.delete("/datasets/" + book.name).status()).isEqualTo(204);
  }

  @Test
  void theNextRunKeepsTheAssumptionsAndRollsForwardFromTheBookedRun() {
    String scenario = Api.fresh("outlook");
    api.put("/scenarios/" + scenario, "{'shocks': {'hpi': {'change': -5, 'overMonths': 12}}}");
    String september =
        book.book(
            ", 'ledgerBalance': 180000, 'groupBy': ['lien'], 'reversionMonths': 0,"
                + " 'scenarios': [{'name': '"
                + scenario
                + "', 'weight': 1}], 'adjustments': [{'amount': 100, 'reason': 'Floods'}]");
    String trial = book.measure("");
    book.add(SmallBook.DECEMBER);
    api.put("/scenarios/" + scenario, "{'shocks': {'hpi': {'change': -9, 'overMonths': 12}}}");

    JsonNode next = api.run(september + "/next", "{'groupBy': null, 'severity': {'fixed': 0.5}}");
    assertThat(next.path("asOf").asString()).isEqualTo("2024-12");
    assertThat(next.path("allowance").asDouble()).isCloseTo(50_100, within(1e-6));
    assertThat(next.at("/request/scenarios/0/revision").asInt()).isEqualTo(2);
    assertThat(next.path("request").propertyNames()).doesNotContain("ledgerBalance", "groupBy");
    assertThat(api.post(september + "/next", "{'severty': {}}").problem(400, "unknown-field"))
        .contains("severty");

    String to = "'to': " + next.path("id");
    assertThat(api.run("/reserve-changes", "{" + to + "}").path("from").asString())
        .isEqualTo(SmallBook.id(september));
    assertThat(
            api.run("/reserve-changes", "{'from': '" + SmallBook.id(trial) + "', " + to + "}")
                .path("warnings")
                .toString())
        .contains("not the one booked for 2024-09");
  }

  @Test
  void aRunOnTheDemosModelSeverityOrEconomySaysSo() {
    String own = "'model': '" + book.model + "', ";
    for (String fields :
        List.of(
            "'model': 'demo', 'economy': 'default', 'severity': {'fixed': 0.4}",
            own + "'severity': {'model': 'demo'}",
            own + "'economy': 'simulated', 'severity': {'fixed': 0.4}")) {
      JsonNode run = api.run("/reserves", "{'dataset': '" + book.name + "', " + fields + "}");
      assertThat(run.path("simulated").asBoolean()).as(fields).isTrue();
      assertThat(api.get(SmallBook.url(run), "Accept", "text/csv").text())
          .contains("allowance", ",status,simulated", ",draft,true");
    }
    book.measure("");

    assertThat(
            api.get("/reserves?dataset=" + book.name)
                .ok()
                .path("items")
                .findValuesAsString("simulated"))
        .containsExactly("true", "true", "true", "false");
  }

  @Test
  void theBacktestCountsOnlyTheLoansThatTheRunCovered() {
    book.book("");
    book.measure(", 'note': 'A later trial'");
    book.add(SmallBook.DECEMBER);

    JsonNode backtest = api.get("/datasets/" + book.name + "/reserve-backtest").ok();
    assertThat(backtest.path("runs")).hasSize(1);
    assertThat(
            Stream.of(
                    "monthsSince",
                    "expectedToDate",
                    "netChargeOffs",
                    "allowanceUsed",
                    "balanceLeft",
                    "otherNetChargeOffs")
                .map(field -> backtest.at("/runs/0/" + field).asDouble()))
        .containsExactly(3.0, 20_000.0, 22_000.0, 1.1, 129_000.55, 500.0);
    assertThat(backtest.path("warnings").toString()).contains("2024-09 was not enough");
  }

  /** B's 30,000 loses 2% a year, so nearly 150 in a quarter. C's 20,000 was in default already. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachPoolsLossesWaitForItsOwnLag(boolean swapped) {
    List<String> pools =
        new ArrayList<>(
            List.of(
                "{'name': 'Firsts', 'filter': {'lien': {'max': 1}}, 'severity': {'fixed': 0.4,"
                    + " 'lagMonths': 20}}",
                "{'name': 'Juniors', 'filter': {'lien': {'min': 2}}, 'method': 'warm',"
                    + " 'annualLossRate': 0.02}"));
    Collections.rotate(pools, swapped ? 1 : 0);
    String run = book.book(", 'pools': " + pools);
    book.add(SmallBook.DECEMBER);
    String backtest = "/datasets/" + book.name + "/reserve-backtest";

    JsonNode exact = api.get(backtest).ok();
    assertThat(exact.at("/runs/0/expectedToDate").asDouble()).isBetween(20_147.0, 20_150.0);
    assertThat(exact.path("warnings").toString()).doesNotContain("approximate");

    TestService.bean(JdbcClient.class)
        .sql(
            "update report set content = (content::jsonb #- '{pools,0,lossesByYear}' #-"
                + " '{pools,1,lossesByYear}')::json where id = ?::uuid")
        .param(SmallBook.id(run))
        .update();
    JsonNode older = api.get(backtest).ok();
    assertThat(older.at("/runs/0/expectedToDate").asDouble()).isEqualTo(20_000);
    assertThat(older.path("warnings").toString())
        .contains("since 2024-09 are approximate", "lag of 20 months");
  }

  @Test
  void theSummaryGivesNoOnePoolsLagAsTheRuns() {
    String run =
        book.measure(
            ", 'pools': [{'name': 'Firsts', 'filter': {'lien': {'max': 1}}, 'severity': {'fixed':"
                + " 0.4, 'lagMonths': 20}}, {'name': 'Rest'}]");

    assertThat(Pack.sheets(api.bytes(run + "/workbook")).get("Summary"))
        .contains(
            List.of("Recovery lag, months", "By pool"),
            List.of("Coverage of loans 90+ days past due", "0.4"));
  }
}
