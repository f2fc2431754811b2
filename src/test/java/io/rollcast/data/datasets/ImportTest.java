package io.rollcast.data.datasets;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.TestService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

class ImportTest {
  private static final String HEADER = "loan_id,month,months_delinquent,balance\n";
  private static final String JANUARY = HEADER + "A,2020-01,0,100\nB,2020-01,0,200\n";
  private static final String FEBRUARY = HEADER + "A,2020-02,1,100\nB,2020-02,0,190\n";

  private final Api api = TestService.api();
  private final String name = Api.fresh("book");
  private final String path = "/datasets/" + name;

  private Api.Reply send(String tape, String query) {
    return api.upload(path + "/imports?wait=60" + query, Api.Part.file("tape.csv", tape));
  }

  private JsonNode load(String tape) {
    return api.result(send(tape, ""));
  }

  private long currentToD30(String query) {
    return api.get(path + "/transitions" + query).ok().at("/counts/1/2").asLong();
  }

  @Test
  void aBadRowFailsTheImportAndChangesNothing() {
    load(JANUARY);
    JsonNode before = api.get(path).ok();
    String good =
        IntStream.range(0, 5000)
            .mapToObj(i -> "L" + i + ",2020-02,0,1\n")
            .collect(Collectors.joining());

    JsonNode problem = send(HEADER + good + "A,2020-02,0,lots\n", "").failure("bad-row");

    assertThat(
            List.of(
                problem.path("file").asString(),
                problem.path("line").asString(),
                problem.path("column").asString()))
        .containsExactly("tape.csv", "5002", "balance");
    assertThat(problem.path("detail").asString()).contains("tape.csv", "5002", "balance", "lots");
    assertThat(api.get(path).ok()).isEqualTo(before);
    assertThat(
            TestService.bean(JdbcClient.class)
                .sql(
                    "select count(*) from upload_piece join job on job.id = job_id where ended_at"
                        + " is not null")
                .query(Integer.class)
                .single())
        .isZero();
  }

  @Test
  void conflictingRowsAreRefusedAndDuplicatesAreHarmless() {
    assertThat(send(JANUARY + "A,2020-01,1,100\n", "").failure("bad-row").path("detail").asString())
        .contains("'A'", "2020-01", "line 4", "line 2");
    api.get(path).problem(404, "dataset-not-found");

    JsonNode report = load(JANUARY + "A,2020-01,0,100.00\n");

    assertThat(report.path("loanMonths").asInt()).isEqualTo(2);
    assertThat(report.at("/rows/duplicates").asInt()).isEqualTo(1);
  }

  @Test
  void skippedRowsCanBeDownloadedWithTheirReasons() {
    JsonNode report =
        api.result(send(JANUARY + "=cmd(),2020-01,0,lots\nB,2020-01,1,200\n", "&onError=skip"));

    assertThat(report.path("loanMonths").asInt()).isEqualTo(1);
    assertThat(report.at("/rows/rejected").asInt()).isEqualTo(3);
    assertThat(api.get(report.at("/rows/rejectedUrl").asString()).text())
        .startsWith("file,line,column,reason,row")
        .contains("tape.csv,3,", "tape.csv,4,balance,", "\"'=cmd()", "tape.csv,5,");
  }

  @Test
  void laterImportsExtendAndRestateAndEarlierRevisionsStay() {
    load(JANUARY);
    load(FEBRUARY);
    JsonNode version = api.train("{'dataset': '" + name + "', 'family': 'empirical'}");
    load(HEADER + "A,2020-02,0,90\n");

    assertThat(api.get(path).ok().path("loanMonths").asInt()).isEqualTo(4);
    assertThat(List.of(currentToD30("?revision=1"), currentToD30("?revision=2"), currentToD30("")))
        .containsExactly(0L, 1L, 0L);
    assertThat(api.train(version.path("specification").toString()).path("matrix"))
        .isEqualTo(version.path("matrix"));
    assertThat(
            TestService.bean(JdbcClient.class)
                .sql(
                    "select concat_ws(' ', loan_id, month, balance) from loan_month where dataset ="
                        + " ? order by 1")
                .param(name)
                .query(String.class)
                .list())
        .containsExactly(
            "A 2020-01-01 100", "A 2020-02-01 90", "B 2020-01-01 200", "B 2020-02-01 190");
  }

  @Test
  void theSameFileAgainChangesNothingEvenAfterACorrection() {
    load(JANUARY);
    load(FEBRUARY);
    load(HEADER + "A,2020-02,0,90\n");

    assertThat(load(FEBRUARY).path("revision").asInt()).isEqualTo(2);
    assertThat(api.get(path).ok().path("revision").asInt()).isEqualTo(3);
    assertThat(currentToD30("")).isZero();
  }

  @Test
  void anImportCanBeWithdrawnAndSentAgain() {
    load(JANUARY);
    load(FEBRUARY);

    JsonNode withdrawal = api.result(api.delete(path + "/imports/2?wait=60"));

    assertThat(withdrawal.path("lastMonth").asString()).isEqualTo("2020-01");
    assertThat(List.of(currentToD30(""), currentToD30("?revision=2"))).containsExactly(0L, 1L);
    api.delete(path + "/imports/2").problem(404, "import-not-found");
    assertThat(load(FEBRUARY).path("revision").asInt()).isEqualTo(4);
  }

  @Test
  void aDatasetIsDeletedUnlessAVersionDependsOnIt() {
    load(JANUARY);
    assertThat(api.delete(path).status()).isEqualTo(204);
    api.get(path).problem(404, "dataset-not-found");

    assertThat(load(FEBRUARY).path("loanMonths").asInt()).isEqualTo(2);
    load(JANUARY);
    String model =
        api.train("{'dataset': '" + name + "', 'family': 'empirical'}").path("model").asString();
    assertThat(api.delete(path).problem(409, "dataset-in-use")).contains(model + "/1");
  }

  @Test
  void shufflingRowsAndSplittingThemAcrossImportsChangesNothing() {
    Random random = new Random(3);
    List<String> rows = new ArrayList<>();
    for (int loan = 0; loan < 60; loan++) {
      for (int month = 1; month <= 12; month += 1 + random.nextInt(10) / 9) {
        rows.add(
            String.format(
                Locale.ROOT,
                "L%d,2020-%02d,%d,%d,%s,%d\n",
                loan,
                month,
                random.nextInt(8) * random.nextInt(2),
                random.nextInt(1000),
                List.of("prepaid", "sold", "").get(Math.min(2, random.nextInt(60))),
                600 + loan + month / 7));
      }
    }
    String header = "loan_id,month,months_delinquent,balance,exit,credit_score\n";
    String whole = "/datasets/" + api.dataset(header + String.join("", rows));
    for (int parts = 1; parts <= 4; parts++) {
      Collections.shuffle(rows, random);
      String split = "/datasets/" + Api.fresh("split");
      for (int part = 0; part < parts; part++) {
        api.result(
            api.upload(
                split + "/imports?wait=60",
                header
                    + String.join(
                        "",
                        rows.subList(
                            part * rows.size() / parts, (part + 1) * rows.size() / parts))));
      }
      assertThat(api.get(split + "/transitions").ok().path("counts"))
          .isEqualTo(api.get(whole + "/transitions").ok().path("counts"));
      assertThat(api.get(split + "/quality").ok()).isEqualTo(api.get(whole + "/quality").ok());
      assertThat(api.get(split + "/loans/L7").ok().path("history"))
          .isEqualTo(api.get(whole + "/loans/L7").ok().path("history"));
    }
  }

  @Test
  void theReportFindsEachFlaw() {
    JsonNode report =
        load(
            """
            loan_id,month,months_delinquent,exit,credit_score,property_state
            gap,2020-01,0,,700,OH
            gap,2020-03,0,,700,OH
            jump,2020-02,0,,700,OH
            jump,2020-03,2,,700,OH
            ghost,2020-02,0,prepaid,700,PR
            ghost,2020-03,0,,700,PR
            bare,2020-02,,,55,
            """);
    JsonNode quality = report.path("quality");

    Map.of(
            "gaps",
            "gap",
            "jumps",
            "jump",
            "recordsAfterExit",
            "ghost",
            "unknownStatus",
            "bare",
            "loansWithoutOrigination",
            "bare",
            "loansEndingEarly",
            "bare")
        .forEach(
            (finding, loan) ->
                assertThat(quality.path(finding).toString())
                    .as(finding)
                    .isEqualTo("{\"count\":1,\"exampleLoans\":[\"" + loan + "\"]}"));
    assertThat(quality.at("/missing/creditScore").asInt()).isEqualTo(1);
    assertThat(report.at("/rows/outOfRange/creditScore").asInt()).isEqualTo(1);
    assertThat(quality.at("/macro/loans/hpi/none").asInt()).isEqualTo(4);
    assertThat(quality.at("/macro/unmatchedRegions/hpi/OH").asInt()).isEqualTo(2);
  }

  @Test
  void usersTextComesBackAsItWent() {
    load(
        "loan_id,month,months_delinquent,note\n"
            + "\"é';drop--\",2020-01,0,\"<b>\"\"x\"\"</b> \\ 日本\"\n");

    JsonNode loan = api.get(path + "/loans/%C3%A9'%3Bdrop--").ok();

    assertThat(loan.path("loanId").asString()).isEqualTo("é';drop--");
    assertThat(loan.at("/history/0/attributes/note").asString()).isEqualTo("<b>\"x\"</b> \\ 日本");
  }

  @Test
  void aPreviewStoresNothing() {
    JsonNode preview = api.upload(path + "/preview", JANUARY).ok();

    assertThat(preview.at("/rows/1").toString())
        .isEqualTo(
            "{\"loanId\":\"B\",\"month\":\"2020-01\",\"monthsDelinquent\":0,\"balance\":200.0}");
    api.get(path).problem(404, "dataset-not-found");
  }

  @Test
  void whatIsNoLoanFileIsRefusedAtOnce() {
    api.upload(path + "/imports", "").problem(422, "empty-file");
    api.upload(path + "/imports", new Api.Part("files", "tape.csv", new byte[1]))
        .problem(422, "unknown-part");
    api.upload(
            path + "/imports",
            Api.Part.file("tape.csv", JANUARY),
            Api.Part.mapping("{\"colums\": {}}"))
        .problem(400, "unknown-field");
    api.upload("/datasets/demo/imports", JANUARY).problem(409, "simulated-dataset");
    assertThat(api.upload(path + "/imports", "colour,size\nred,3\n").status()).isEqualTo(422);
  }

  @Test
  void theLimitOfAttributesIsOfTheWholeDataset() {
    IntFunction<String> tape =
        month ->
            "loanId,month,dpd,balance"
                + IntStream.range(0, 200)
                    .mapToObj(i -> ",zz" + month + "q" + i)
                    .collect(Collectors.joining())
                + "\nA,2024-0"
                + month
                + ",0,100"
                + ",word".repeat(200)
                + "\n";
    String wide = api.dataset(tape.apply(1));
    assertThat(
            api.upload("/datasets/" + wide + "/imports?wait=60", tape.apply(2))
                .failure("too-many-columns")
                .path("detail")
                .asString())
        .contains("400 attributes");
    assertThat(api.get("/datasets/" + wide).ok().path("revision").asInt()).isEqualTo(1);
  }
}
