package io.rollcast.admin.deletions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.rollcast.Api;
import io.rollcast.TestService;
import io.rollcast.allowance.SmallBook;
import io.rollcast.platform.Settings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

class DeletionTest {
  private static final String COUNTS =
      """
      month,from,to,count
      2024-01,CURRENT,CURRENT,970
      2024-01,CURRENT,D30,18
      2024-01,D30,CURRENT,14
      2024-01,D30,DEFAULT,3
      """;

  private final Api api = TestService.api();

  @Test
  void aCountTableGoesOnceTheModelsOnItHave() {
    String name = Api.fresh("counts");
    String table = "/count-tables/" + name;
    api.result(api.upload(table + "/imports?wait=60", COUNTS));
    api.result(api.upload(table + "x/imports?wait=60", COUNTS));
    api.train("{'family': 'empirical', 'countTable': '" + name + "x'}");
    String model =
        api.train("{'family': 'empirical', 'countTable': '" + name + "'}").path("model").asString();

    assertThat(api.delete(table).problem(409, "count-table-in-use"))
        .endsWith(": the model version " + model + "/1.");
    deleted("/models/" + model);
    deleted(table);
    api.get(table + "x").ok();
  }

  @Test
  void aModelAndAScenarioGoOnceTheResultsOnThemHave() {
    SmallBook book = new SmallBook(api);
    book.add(SmallBook.DECEMBER);
    String model = "/models/" + book.model;
    String name = scenario();
    String mild = scenario();
    String on = "{'model': '%s', 'dataset': '%s'".formatted(book.model, book.name);
    String projection = made("/projections", on + ", 'months': 3, 'scenario': '" + name + "'}");
    String scoring = made("/scorings", on + "}");
    String validation = made("/validations", on + "}");
    String reserve = book.measure(", 'scenarios': [{'name': '" + name + "', 'weight': 1}]");

    assertThat(api.delete("/scenarios/" + name).problem(409, "scenario-in-use"))
        .contains(id(projection), id(reserve))
        .doesNotContain(id(scoring));
    assertThat(api.delete(model).problem(409, "model-in-use"))
        .contains(id(projection), id(scoring), id(validation), id(reserve));
    deleted("/scenarios/" + mild);
    api.delete("/projections/" + id(reserve)).problem(404, "projection-not-found");

    Stream.of(projection, scoring, validation, reserve, "/scenarios/" + name)
        .forEach(this::deleted);
    assertThat(api.get(model + "/versions/1/validations").ok().path("total").asInt()).isZero();
    deleted(model);
  }

  @Test
  void aPriorAndASeverityAreKeptForWhatLeansOnThem() {
    String name = Api.fresh("shared");
    api.run(
        "/models/" + name + "/versions",
        "{'dataset': 'demo', 'sample': 0.05, 'covariates': ['creditScore']}");
    api.run("/severities/" + name + "/versions", "{'dataset': 'demo'}");
    String leaning =
        api.train("{'dataset': 'demo', 'sample': 0.02, 'prior': {'model': '" + name + "'}}")
            .path("model")
            .asString();
    SmallBook book = new SmallBook(api);
    String reserve =
        made(
            "/reserves",
            "{'dataset': '%s', 'model': '%s', 'severity': {'fixed': 0.4}, 'pools': [{'name': 'All', 'severity': {'model': '%s'}}]}"
                .formatted(book.name, book.model, name));

    assertThat(api.delete("/models/" + name).problem(409, "model-in-use"))
        .contains(leaning + "/1")
        .doesNotContain(id(reserve));
    deleted("/models/" + leaning);
    deleted("/models/" + name);
    assertThat(api.delete("/severities/" + name).problem(409, "severity-in-use"))
        .contains(id(reserve));
    deleted(reserve);
    assertThat(api.delete("/severities/" + name).status()).isEqualTo(204);
    api.get("/severities/" + name + "/versions/1").problem(404, "severity-not-found");
    api.delete("/models/reference").problem(409, "built-in-model");
    api.delete("/severities/reference").problem(409, "built-in-model");
  }

  @Test
  void noInstanceGoesOnScoringWithADeletedModelOrAlias() {
    String name = Api.fresh("replaced");
    String model = "/models/" + name;
    String matrix = "{'family': 'given-matrix', 'states': ['CURRENT'], 'matrix': [[1]]}";
    api.run(model + "/versions", matrix);
    api.put(model + "/aliases/trial", "{'version': 1}").ok();
    try (ConfigurableApplicationContext instance =
        TestService.another(TestService.database(), "--rollcast.instance.mode=api")) {
      Api other = TestService.api(instance);
      score(other, name).ok();
      score(other, name + "@trial").ok();

      api.delete(model + "/aliases/champion").problem(409, "champion-required");
      assertThat(api.delete(model + "/aliases/trial").status()).isEqualTo(204);
      score(api, name + "@trial").problem(404, "alias-not-found");
      assertThat(api.get(model).ok().path("aliases").propertyNames()).containsExactly("champion");
      assertThat(api.get(model + "/versions/1/lineage").ok().path("aliasMoves").size())
          .isEqualTo(2);
      await().until(() -> score(other, name + "@trial").status() == 404);

      deleted(model);
      score(api, name + "/1").problem(404, "version-not-found");
      other
          .post(
              "/projections",
              "{'model': '" + name + "/1', 'months': 1, 'startDistribution': {'CURRENT': 1}}")
          .problem(404, "version-not-found");
      assertThat(api.run(model + "/versions", matrix).path("version").asInt()).isEqualTo(2);
      await()
          .until(
              () ->
                  score(other, name + "/1").status() == 404
                      && score(other, name).json().path("version").asInt(0) == 2);
    }
  }

  @Test
  void aWaitingJobKeepsWhatItNamesButFailsWithItsDataset() throws SQLException {
    SmallBook book = new SmallBook(api);
    String scenario = scenario();
    String job;
    try (Connection stall = TestService.bean(DataSource.class).getConnection();
        Statement statement = stall.createStatement()) {
      stall.setAutoCommit(false);
      statement.execute("lock report_piece in share mode");
      job =
          api.post(
                  "/projections",
                  "{'model': '%s', 'dataset': '%s', 'months': 3, 'scenario': '%s'}"
                      .formatted(book.model, book.name, scenario))
              .json()
              .path("id")
              .asString();
      assertThat(api.delete("/models/" + book.model).problem(409, "model-busy")).contains(job);
      assertThat(api.delete("/scenarios/" + scenario).problem(409, "scenario-busy")).contains(job);
      deleted("/datasets/" + book.name);
      stall.rollback();
    }
    api.get("/jobs/" + job + "?wait=60").failure("dataset-not-found");
    api.get("/projections/" + job).problem(404, "projection-not-found");
  }

  @Test
  void aChangeThatAnApproverSawIsKept() {
    SmallBook book = new SmallBook(api);
    String september = book.book("");
    book.add(SmallBook.DECEMBER);
    String december = book.measure("");
    String runs = "{'from': '%s', 'to': '%s'}".formatted(id(september), id(december));
    deleted(made("/reserve-changes", runs));
    String seen = made("/reserve-changes", runs);
    api.post(december + "/approval", "{}").ok();
    assertThat(api.delete(seen).problem(409, "change-booked")).contains(id(december));
    deleted(made("/reserve-changes", runs));
  }

  @Test
  void nothingHoldsADeletedDatasetsLoans() throws IOException {
    String marker = "MARKED" + UUID.randomUUID().toString().substring(0, 8);
    String name = Api.fresh("marked");
    String dataset = "/datasets/" + name;
    String september = SmallBook.SEPTEMBER.replaceAll("(?m)^([A-D]),", marker + "$1,");
    String december = SmallBook.DECEMBER.replaceAll("(?m)^([A-D]),", marker + "$1,");
    String bad = marker + "E,2024-12," + marker + ",1,6,2044-01,2014-01,1,,N,200000,,,\n";
    api.result(api.upload(dataset + "/imports?wait=60", Api.Part.file(marker + ".csv", september)));
    api.upload(
        dataset + "/imports?wait=60",
        december + marker + "A,2024-10,1,5,6,2044-01,2014-01,1,,N,200000,,,\n");
    api.result(api.upload(dataset + "/imports?wait=60&onError=skip", december + bad));
    api.post(
            "/jobs/"
                + api.upload(dataset + "/imports", december + "\n").json().path("id").asString()
                + "/cancel",
            "")
        .ok();
    api.get(dataset + "/loans/" + marker + "A").ok();
    api.get(dataset + "/book").ok();

    String on = "{'model': '%s', 'dataset': '%s'".formatted(new SmallBook(api).model, name);
    String projection = made("/projections", on + ", 'months': 3}");
    made("/scorings", on + "}");
    String validation = made("/validations", on + "}");
    String measured = on + ", 'severity': {'fixed': 0.4}";
    String opening = made("/reserves", measured + ", 'asOf': '2024-09'}");
    String closing = made("/reserves", measured + ", 'note': 'Watch " + marker + "A'}");
    made("/reserve-changes", "{'from': '%s', 'to': '%s'}".formatted(id(opening), id(closing)));
    api.bytes(closing + "/evidence");
    assertThat(
            api.post(
                    "/reserves?wait=60",
                    measured + ", 'pools': [{'name': 'Seconds', 'filter': {'lien': {'min': 2}}}]}")
                .text())
        .contains("FAILED", marker);
    String inline =
        made(
            "/projections",
            "{'model': 'demo', 'months': 1, 'loans': [{'loanId': '"
                + marker
                + "F', 'month': '2019-12', 'state': 'D30'}]}");
    assertThat(holders(marker))
        .contains("job", "loan_segment", "rejected_row", "report_piece", "reserve_loan_block");

    Stream.of(inline, opening, closing, dataset).forEach(this::deleted);
    assertThat(holders(marker)).isEmpty();
    api.get(projection).problem(404, "projection-not-found");
    api.get(validation).ok();
  }

  /**
   * The tables and files that hold some text, compressed or not. PostgreSQL's own pages are its to
   * reuse.
   */
  private static List<String> holders(String text) throws IOException {
    JdbcClient sql = TestService.bean(JdbcClient.class);
    List<String> holders = new ArrayList<>();
    for (String table :
        sql.sql("select tablename from pg_tables where schemaname = current_schema")
            .query(String.class)
            .list()) {
      if (sql.sql("select exists (select from " + table + " t where strpos(t::text, ?) > 0)")
          .param(text)
          .query(Boolean.class)
          .single()) {
        holders.add(table);
      }
    }
    for (String table : List.of("report_piece", "staged_piece", "upload_piece")) {
      if (sql
          .sql("select bytes from " + table + " where piece = 0 and length(bytes) < 20000")
          .query((row, number) -> unpack(row.getBytes(1)))
          .list()
          .stream()
          .anyMatch(piece -> piece.contains(text))) {
        holders.add(table);
      }
    }
    Path data = TestService.bean(Settings.class).directory();
    try (Stream<Path> files = Files.walk(data.resolve("scratch"))) {
      for (Path file :
          Stream.concat(files, Stream.of(data.resolve("postgres/server.log")))
              .filter(Files::isRegularFile)
              .toList()) {
        if (unpack(Files.readAllBytes(file)).contains(text)) {
          holders.add(file.toString());
        }
      }
    }
    return holders;
  }

  private static String unpack(byte[] bytes) {
    try (InputStream in =
        new CompressorStreamFactory(true)
            .createCompressorInputStream(new ByteArrayInputStream(bytes))) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException notCompressed) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }

  private String scenario() {
    String name = Api.fresh("scenario");
    api.put("/scenarios/" + name, "{'shocks': {'unemployment': {'change': 4, 'overMonths': 18}}}")
        .ok();
    return name;
  }

  private String made(String route, String request) {
    return route + "/" + api.run(route, request).path("id").asString();
  }

  private void deleted(String url) {
    Api.Reply reply = api.delete(url);
    assertThat(reply.status()).as(reply.text()).isEqualTo(204);
    assertThat(List.of(api.get(url).status(), api.delete(url).status())).as(url).containsOnly(404);
  }

  private static Api.Reply score(Api api, String model) {
    return api.post("/score", "{'model': '" + model + "', 'loans': []}");
  }

  private static String id(String url) {
    return SmallBook.id(url);
  }
}
