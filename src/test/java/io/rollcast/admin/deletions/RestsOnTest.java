package io.rollcast.admin.deletions;

import static io.rollcast.allowance.SmallBook.id;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.Command;
import io.rollcast.TestService;
import io.rollcast.allowance.SmallBook;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class RestsOnTest {
  private static final String COUNTS =
      "month,from,to,count\n"
          + "2024-01,CURRENT,CURRENT,970\n"
          + "2024-01,CURRENT,D30,18\n"
          + "2024-01,D30,CURRENT,14\n";

  private final Api api = TestService.api();
  private final JdbcClient sql = TestService.bean(JdbcClient.class);

  /** Each case holds for rows as they are made, and as an earlier release left them. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void wordsThatSpellANameOrAnIdKeepNothing(boolean earlier) {
    SmallBook book = new SmallBook(api);
    String draft = book.measure("");
    String scenario = scenario(Api.fresh("spelt"));
    String model = new SmallBook(api).model;
    String run =
        book.measure(
            """
            , 'note': '%1$s', 'pools': [{'name': '%2$s'}],
            'adjustments': [{'amount': 1, 'reason': '%1$s'}, {'amount': 1, 'reason': '%3$s'}]
            """
                .formatted(id(draft), scenario, model));
    if (earlier) {
      forget(run);
    }

    for (String url : List.of(draft, "/scenarios/" + scenario, "/models/" + model)) {
      assertThat(api.delete(url).status()).as(url).isEqualTo(204);
    }
    assertThat(
            sql.sql("select work::text from job where id = ?::uuid")
                .param(id(run))
                .query(String.class)
                .single())
        .as("its request is not erased with the draft's")
        .contains(id(draft));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRunKeepsEachThingThatItLookedUp(boolean earlier) {
    SmallBook book = new SmallBook(api);
    String first = book.measure("");
    String pooled = new SmallBook(api).model;
    List<String> scenarios =
        Stream.of("weighted", "mild", "severe").map(Api::fresh).map(this::scenario).toList();
    String run =
        book.measure(
            """
            , 'rerunOf': '%s', 'pools': [{'name': 'All', 'model': '%s@champion'}],
            'scenarios': [{'name': '%s', 'weight': 1}],
            'scorecard': {'mild': {'name': '%s'}, 'severe': {'name': '%s'},
                          'ratings': [{'factor': 'staff', 'rating': 1, 'reason': 'Turnover'}]}
            """
                .formatted(
                    id(first), pooled, scenarios.get(0), scenarios.get(1), scenarios.get(2)));
    String change =
        api.run("/reserve-changes", "{'from': '%s', 'to': '%s'}".formatted(id(first), id(run)))
            .path("id")
            .asString();
    if (earlier) {
      Stream.of(run, change).forEach(this::forget);
    }

    assertThat(api.delete(first).problem(409, "reserve-in-use")).endsWith(": " + id(run) + ".");
    String byTheRun = ": the reserve " + id(run) + ".";
    assertThat(api.delete("/models/" + pooled).problem(409, "model-in-use")).endsWith(byTheRun);
    assertThat(api.delete("/models/" + book.model).problem(409, "model-in-use"))
        .endsWith(": the reserve " + id(first) + ", the reserve " + id(run) + ".");
    for (String scenario : scenarios) {
      assertThat(api.delete("/scenarios/" + scenario).problem(409, "scenario-in-use"))
          .endsWith(byTheRun);
    }
    assertThat(api.delete(run).status()).isEqualTo(204);
    api.get("/reserve-changes/" + change).problem(404, "reserve-change-not-found");
    assertThat(api.delete(first).status()).isEqualTo(204);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void thingsOfOneNameAreToldApartByTheirKind(boolean earlier) {
    SmallBook book = new SmallBook(api);
    String table = "/count-tables/" + book.name;
    api.result(api.upload(table + "/imports?wait=60", COUNTS));
    api.run(
        "/models/" + book.name + "/versions",
        "{'family': 'empirical', 'countTable': '" + book.name + "'}");
    if (earlier) {
      sql.sql("update model_version set rests_on = default where model = ?")
          .param(book.name)
          .update();
    }

    assertThat(api.delete("/scenarios/" + scenario(book.name)).status()).isEqualTo(204);
    assertThat(api.delete("/datasets/" + book.name).status()).isEqualTo(204);
    assertThat(api.delete(table).problem(409, "count-table-in-use"))
        .endsWith(": the model version " + book.name + "/1.");
    assertThat(api.delete("/models/" + book.name).status()).isEqualTo(204);
  }

  @Test
  void anEarlierReleasesOpenJobKeepsWhatItNames() {
    String scenario = scenario(Api.fresh("queued"));
    String job =
        sql.sql(
                """
                insert into job (id, kind, fingerprint, work, status, progress, step, attempt, lost_runs, created_at)
                values (gen_random_uuid(), 'projection', '', ?::json, 'QUEUED', 0, '', 0, 0, now()) returning id::text
                """)
            .param("{\"request\":{\"scenario\":\"" + scenario + "\",\"model\":\"\\u0000\"}}")
            .query(String.class)
            .single();

    assertThat(api.delete("/scenarios/" + scenario).problem(409, "scenario-busy")).contains(job);
    api.post("/jobs/" + job + "/cancel", "").ok();
    assertThat(api.delete("/scenarios/" + scenario).status()).isEqualTo(204);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void whatAReleaseWouldNotDeleteIsStillKept(String release, @TempDir Path scratch) {
    List<String> database = TestService.newDatabase();
    Command.run("restore", Path.of("src/test/releases", release, "simulated-backup.zip"), database)
        .succeeded();
    try (ConfigurableApplicationContext instance = TestService.another(database)) {
      assertThat(recorded(database)).as("before any deletion").noneMatch(row -> row.contains("?"));
      Api old = TestService.api(instance);

      assertThat(inTheWay(old, "/scenarios/bust", "scenario")).contains("the projection ");
      assertThat(inTheWay(old, "/models/multinomial-logit", "model"))
          .contains("the projection ", "the reserve ", "the validation ");
      inTheWay(old, "/datasets/simulated", "dataset");
      if (release.equals("0.2.0")) {
        String booked = old.get("/datasets/sample/reserves/latest").ok().path("id").asString();
        assertThat(inTheWay(old, "/scenarios/bust", "scenario")).contains(booked);
        assertThat(inTheWay(old, "/models/sample", "model")).contains(booked);
        assertThat(inTheWay(old, "/severities/sample", "severity")).contains(booked);
        old.delete("/reserves/" + booked).problem(409, "reserve-booked");
      }
      assertThat(old.delete("/models/cox").status()).isEqualTo(204);
    }

    List<String> restored = TestService.newDatabase();
    Command.run("backup", scratch.resolve("new.zip"), database).succeeded();
    Command.run("restore", scratch.resolve("new.zip"), restored).succeeded();
    assertThat(recorded(restored)).isNotEmpty().isEqualTo(recorded(database));
  }

  private static String inTheWay(Api api, String url, String kind) {
    return api.delete(url).problem(409, kind + "-in-use");
  }

  private static List<String> recorded(List<String> database) {
    List<String> values = database.stream().map(setting -> setting.split("=", 2)[1]).toList();
    return JdbcClient.create(
            new DriverManagerDataSource(values.get(0), values.get(1), values.get(2)))
        .sql(
            "select concat(id, rests_on) from job union all select concat(id, rests_on) from report"
                + " union all select concat(id, rests_on) from model_version order by 1")
        .query((row, number) -> row.getString(1))
        .list();
  }

  private void forget(String url) {
    for (String table : List.of("job", "report")) {
      sql.sql("update " + table + " set rests_on = default where id = ?::uuid")
          .param(id(url))
          .update();
    }
  }

  private String scenario(String name) {
    api.put("/scenarios/" + name, "{'shocks': {'unemployment': {'change': 4, 'overMonths': 18}}}")
        .ok();
    return name;
  }
}
