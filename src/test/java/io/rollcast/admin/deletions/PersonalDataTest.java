package io.rollcast.admin.deletions;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.Command;
import io.rollcast.TestService;
import io.rollcast.data.datasets.store.Compactor;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.Settings;
import io.rollcast.platform.WorkContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/**
 * Follows made-up personal data through a quarter's close, in a database small enough to search
 * whole. A second instance on it has the rule to drop such data.
 */
@ExtendWith(OutputCaptureExtension.class)
class PersonalDataTest {
  private static final String COLUMNS =
      "column=Borrower+Name&column=ssn&column=Address&column=DOB&column=Email&column=F7";
  private static List<String> database;
  private static ConfigurableApplicationContext first;
  private static ConfigurableApplicationContext second;
  private static Api api;
  private static Api strict;

  @TempDir Path directory;

  @BeforeAll
  static void start() {
    database = TestService.newDatabase();
    first = TestService.another(database, "--rollcast.instance.mode=all");
    second =
        TestService.another(
            database, "--rollcast.instance.mode=api", "--rollcast.personal-data=drop");
    api = TestService.api(first);
    strict = TestService.api(second);
  }

  /** A backup starts the logging afresh. */
  @BeforeEach
  void logEverything() {
    logAt(LogLevel.DEBUG);
  }

  @AfterAll
  static void stop() {
    logAt(null);
    second.close();
    first.close();
  }

  private static void logAt(LogLevel level) {
    LoggingSystem.get(PersonalDataTest.class.getClassLoader()).setLogLevel("io.rollcast", level);
  }

  /** A dataset whose personal values no other has. Its first loan is paid down to nothing. */
  private record Book(String name, int mark) {
    Book(int mark) {
      this(Api.fresh("personal"), mark);
    }

    String path() {
      return "/datasets/" + name;
    }

    List<String> values() {
      return List.of(
          "Zq" + mark,
          "9876" + mark + "432",
          "zq" + mark,
          "01/21/190" + mark,
          "(202) 555-01" + mark);
    }

    String tape(int month) {
      return IntStream.range(0, 8)
          .mapToObj(
              i ->
                  String.format(
                      Locale.ROOT,
                      "L%1$s,2024-%2$02d,%3$s,%4$s,6,2044-01,%5$s,Zq%6$s"
                          + " Testcase%1$s,9876%6$s432%1$s,1%1$s Zq%6$s Line"
                          + " Rd,01/2%1$s/190%6$s,zq%6$s.%1$s@example.com,(202) 555-01%6$s%1$s\n",
                      i,
                      month,
                      i == 3 ? 60 : 0,
                      i == 0 && month > 9 ? "0" : i == 7 ? "lots" : 50_000 + 7_001 * i * i - month,
                      i % 2 == 0 ? "Main" : "North",
                      mark))
          .collect(
              Collectors.joining(
                  "",
                  "Loan Number,As Of Date,Days Past Due,Balance,Note Rate,Maturity"
                      + " Date,Branch,Borrower Name,SSN,Address,DOB,Email,F7\n",
                  ""));
    }

    Api.Reply send(int month, String query, String mapping) {
      return api.upload(
          path() + "/imports?wait=60" + query,
          Api.Part.file("tape.csv", tape(month)),
          Api.Part.mapping(mapping.replace('\'', '"')));
    }

    JsonNode load(int month, String mapping) {
      return api.result(send(month, "&onError=skip", mapping));
    }

    String book(String fields) {
      String run = "/reserves/" + measure(fields).path("id").asString();
      api.post(run + "/approval", "{}").ok();
      return run;
    }

    JsonNode measure(String fields) {
      return api.run("/reserves", "{'dataset': '" + name + "'" + fields + "}");
    }

    Api.Reply erase(String columns) {
      return api.delete(path() + "/columns?wait=60&" + columns);
    }
  }

  private Traces traces(String run, CapturedOutput logs) throws IOException {
    Path backup = directory.resolve(Api.fresh("backup") + ".zip");
    Command.run("backup", backup, database).succeeded();
    return new Traces()
        .database(first.getBean(JdbcClient.class))
        .bytes("backup", Files.readAllBytes(backup))
        .bytes("pack", api.bytes(run + "/evidence"))
        .text("logs", logs.getAll())
        .files("scratch", first.getBean(Settings.class).directory().resolve("scratch"));
  }

  private static List<String> needingAction(JsonNode report) {
    return report
        .path("rankedWarnings")
        .valueStream()
        .filter(warning -> warning.path("level").asString().equals("action"))
        .map(warning -> warning.path("code").asString())
        .toList();
  }

  @Test
  void nothingHoldsWhatWasDropped(CapturedOutput logs) throws IOException, SQLException {
    Book book = new Book(1);
    assertThat(needingAction(book.load(9, "{'personalData': 'drop'}")))
        .doesNotContain("personal-data-stored");
    book.book("");
    book.send(12, "", "{}").failure("bad-row");
    try (Connection stall = first.getBean(DataSource.class).getConnection();
        Statement statement = stall.createStatement()) {
      stall.setAutoCommit(false);
      statement.execute("lock loan_segment in share mode");
      api.upload(book.path() + "/imports?onError=skip", book.tape(10));
      String queued =
          api.upload(book.path() + "/imports", book.tape(11)).json().path("id").asString();
      assertThat(api.post("/jobs/" + queued + "/cancel", "").text()).contains("CANCELLED");
      stall.rollback();
    }
    // A mapping that is sent for another reason lets nothing in.
    assertThat(book.load(12, "{'vanishedLoans': 'prepaid'}").path("warnings").toString())
        .contains("Left out as personal data: 'Borrower Name' (names), 'SSN' (tax ids)", "'F7'");
    assertThat(book.load(12, "{'vanishedLoans': 'prepaid'}").path("revision").asInt()).isEqualTo(3);
    String run = book.book(", 'groupBy': ['Branch']");

    Traces traces = traces(run, logs);
    assertThat(traces.holding(book.values())).isEmpty();
    assertThat(traces.holding(List.of("North"))).contains("backup", "pack", "rejected_row");
    assertThat(logs.getAll()).contains("Audit entry");
  }

  @Test
  void nothingHoldsWhatWasErasedAndBookedRunsStand(CapturedOutput logs) throws IOException {
    Book book = new Book(2);
    assertThat(needingAction(book.load(9, "{}"))).contains("personal-data-stored");
    String september = book.book(", 'groupBy': ['SSN']");
    book.load(12, "{'personalData': 'keep'}");
    String run = book.book(", 'groupBy': ['Borrower Name', 'Branch', 'Email']");
    JsonNode booked = api.get(run).ok();
    String on = "{'model': 'reference', 'dataset': '" + book.name + "', ";
    String projection =
        api.run("/projections", on + "'months': 2, 'groupBy': ['DOB']}").path("id").asString();

    String scoring =
        "/scorings/"
            + api.run(
                    "/scorings",
                    on + "'reach': 'D90', 'horizonMonths': 6, 'columns': ['F7', 'Branch']}")
                .path("id")
                .asString();
    String calls = api.get(scoring + "/loans").text();
    assertThat(calls).contains("(202) 555-0121");
    assertThat(strict.get(book.path() + "/segments?by=SSN").text()).contains("98762432");
    Traces before = traces(run, logs);
    assertThat(book.values())
        .allSatisfy(
            value -> assertThat(before.holding(List.of(value))).contains("attributes", "backup"));
    assertThat(before.holding(book.values()))
        .contains("loan_segment", "rejected_row", "report", "report_piece", "pack");

    JsonNode columns = api.result(book.erase(COLUMNS)).path("items");

    assertThat(Api.where(columns, "name", "SSN").path("use").asString()).isEqualTo("erased");
    assertThat(needingAction(api.get(book.path() + "/imports/1").ok()))
        .doesNotContain("personal-data-stored");
    for (Api each : List.of(strict, api)) {
      assertThat(each.get(book.path() + "/loans/L1?revision=1").ok().toString())
          .contains("North")
          .doesNotContain(book.values());
      assertThat(each.get(book.path() + "/segments?by=SSN").status()).isBetween(400, 422);
    }
    assertThat(api.get("/audit?action=eraseColumns").ok().at("/items/0/detail").asString())
        .contains("\"Borrower Name\",\"SSN\"");
    for (String each : List.of(september, run)) {
      JsonNode stored = api.get(each).ok();
      JsonNode again = api.run(each + "/rerun", "");
      assertThat(again.path("allowance")).isEqualTo(stored.path("allowance"));
      assertThat(again.path("loans")).isEqualTo(stored.path("loans"));
      assertThat(api.get(each + "/loans").text())
          .isEqualTo(api.get(again.path("loansUrl").asString()).text());
      assertThat(lines(stored)).isEqualTo(lines(again));
    }
    assertThat(api.get(run).ok().path("allowance")).isEqualTo(booked.path("allowance"));
    assertThat(api.get("/projections/" + projection).ok().path("segments")).isNotEmpty();

    assertThat(api.get(scoring + "/loans").text())
        .isEqualTo(calls.replaceAll("(F7|\\(202\\) 555-012.),", ""));
    assertThat(api.get(scoring + "/calls").ok().at("/items/0/columns").propertyNames())
        .containsOnly("Branch");

    book.load(10, "{'personalData': 'keep', 'attributes': ['SSN']}");
    assertThat(traces(run, logs).holding(book.values())).isEmpty();
  }

  private static List<String> lines(JsonNode run) {
    return run.path("segments")
        .valueStream()
        .map(
            line ->
                line.path("segment")
                    + " "
                    + line.path("loans")
                    + " "
                    + Math.round(100 * line.path("allowance").asDouble()))
        .toList();
  }

  @Test
  void aColumnThatAFigureRestsOnStays() {
    Book book = new Book(3);
    book.load(9, "{}");
    String pooled =
        book.measure(
                ", 'pools': [{'name': 'A', 'filter': {'Branch': {'in': ['Main']}}}, {'name': 'B'}]")
            .path("id")
            .asString();
    String adjusted =
        book.measure(
                ", 'adjustments': [{'segment': {'F7': '(202) 555-0131'}, 'amount': 5, 'reason':"
                    + " 'Email'}]")
            .path("id")
            .asString();

    assertThat(book.erase("column=SSN&column=Branch").problem(409, "column-in-use"))
        .contains("'Branch'", pooled)
        .doesNotContain(adjusted);
    assertThat(book.erase("column=F7").problem(409, "column-in-use")).contains(adjusted);
    assertThat(book.erase("column=Balance").problem(409, "column-in-use")).contains("balance");
    assertThat(book.erase("column=SSN,Email").problem(404, "column-not-found"))
        .contains("'SSN,Email'");
    assertThat(api.get(book.path() + "/loans/L1").text()).contains("98763432");
    api.result(book.erase("column=Email"));
    assertThat(needingAction(api.get(book.path() + "/imports/1").ok()))
        .contains("personal-data-stored");
    api.delete("/reserves/" + pooled);
    api.result(book.erase("column=Branch"));
  }

  @Test
  void anErasureDoesNotOvertakeAJobThatHasReadTheColumn() throws SQLException {
    Book book = new Book(7);
    book.load(9, "{}");
    String job;
    try (Connection stall = first.getBean(DataSource.class).getConnection();
        Statement statement = stall.createStatement()) {
      stall.setAutoCommit(false);
      statement.execute("lock report_piece in share mode");
      job =
          api.post("/reserves", "{'dataset': '" + book.name + "', 'groupBy': ['SSN']}")
              .json()
              .path("id")
              .asString();
      assertThat(book.erase(COLUMNS).problem(409, "dataset-busy")).contains(job);
      stall.rollback();
    }
    api.result(api.get("/jobs/" + job + "?wait=60"));
  }

  @Test
  void aCovariateAndAProductThatMakesALineStay() {
    String name =
        api.dataset(
            IntStream.range(0, 240)
                .mapToObj(
                    i ->
                        String.format(
                            Locale.ROOT,
                            "L%s,2024-%02d,%s,%s,%s,%s\n",
                            i / 6,
                            i % 6 + 1,
                            i % 7 == 0 ? 30 : 0,
                            i == 5 ? 0 : 900,
                            i / 6 % 9,
                            i < 6 ? "Revolving" : "Plain"))
                .collect(Collectors.joining("", "loanId,month,dpd,balance,Income,Plan\n", "")));
    String model =
        api.train("{'dataset': '" + name + "', 'covariates': ['Income']}").path("model").asString();
    Book book = new Book(name, 0);

    assertThat(book.erase("column=Income").problem(409, "column-in-use"))
        .contains("the model version " + model + "/1");
    assertThat(book.erase("column=Plan").failure("column-in-use").path("detail").asString())
        .contains("'L0'", "line of credit");
    assertThat(api.get(book.path() + "/loans/L1").text()).contains("Plain");
  }

  @Test
  void whatAnEarlierReportQuotedGoesToo() {
    Book book =
        new Book(
            api.dataset(
                "loanId,month,dpd,Pin\nA,2024-01,0,1\nB,2024-01,0,2\nC,2024-01,0,Zq5 O'Test\n"),
            5);
    assertThat(api.get(book.path() + "/imports/1").text()).contains("Zq5");

    api.result(book.erase("column=Pin"));

    assertThat(api.get(book.path() + "/imports/1").ok().toString()).contains("'Pin'", "'(erased)'");
    assertThat(
            new Traces()
                .database(first.getBean(JdbcClient.class))
                .holding(List.of("Zq5", "O'Test")))
        .isEmpty();
  }

  @Test
  void everyFormOfStorageLosesTheColumnAndNothingElse() {
    Book book = new Book(6);
    api.result(
        api.upload(
            book.path() + "/imports?wait=60",
            Api.Part.file(
                "standing.csv", "Loan Number,FICO,Email,Tier\nL1,700,zq6@example.com,Gold\n"),
            Api.Part.mapping("{\"staticFile\": true}")));
    IntStream.of(9, 10).forEach(month -> book.load(month, "{}"));
    // This row is a total, and its warning quotes all of it.
    api.result(
        api.upload(
            book.path() + "/imports?wait=60&onError=skip",
            book.tape(11) + ",,,937000,,,,Zq6 Testcase,,,,,\n"));
    WorkContext.asService(
        DatabaseUse.JOB, () -> first.getBean(Compactor.class).compact(1, Duration.ZERO));
    JdbcClient sql = first.getBean(JdbcClient.class);
    String own = " dataset_id = (select id from dataset where name = '" + book.name + "')";
    sql.sql(
            "update loan_segment s set text_attributes = attributes(s), packed_attributes = null"
                + " where loan_id = 'L2' and"
                + own)
        .update();
    String rest =
        "select (to_jsonb(s) - 'text_attributes' - 'packed_attributes' || (attributes(s) -"
            + " '{Borrower Name,SSN,Address,DOB,Email,F7}'::text[]))::text from loan_segment s"
            + " where loan_id <> 'L0' and"
            + own
            + " order by loan_id, revision";
    List<String> before = sql.sql(rest).query(String.class).list();
    assertThat(api.get(book.path() + "/imports/4").text()).contains("Zq6");

    api.result(book.erase(COLUMNS));

    assertThat(sql.sql(rest).query(String.class).list())
        .isEqualTo(before)
        .anyMatch(row -> row.contains("Gold"));
    assertThat(new Traces().database(sql).holding(book.values())).isEmpty();
    assertThat(api.get(book.path() + "/loans/L0").text()).contains("\"(erased 4)\":\"line\"");
  }

  @Test
  void anInstallationsRuleOverrulesAMappingButNotAColumnThatItNames() {
    Book book = new Book(4);
    book.load(9, "{}");

    JsonNode preview =
        strict
            .upload(
                book.path() + "/preview",
                Api.Part.file("tape.csv", book.tape(12)),
                Api.Part.mapping("{\"personalData\": \"keep\", \"attributes\": [\"F7\"]}"))
            .ok();

    assertThat(preview.at("/rows/0/attributes").propertyNames()).containsOnly("Branch", "F7");
    assertThat(preview.toString())
        .contains("installation's rule", "still held from earlier imports")
        .doesNotContain("Zq4");
    assertThat(needingAction(preview)).contains("personal-data-stored");
  }
}
