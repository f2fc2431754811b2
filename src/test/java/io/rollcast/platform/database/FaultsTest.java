package io.rollcast.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.rollcast.Api;
import io.rollcast.Command;
import io.rollcast.ServiceProcess;
import io.rollcast.TestService;
import io.rollcast.apps.demo.SimulatedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Real processes on one database, through a kill, a second instance, a shutdown and an outage. A
 * process is slow to start, so each step carries on from the last.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Tag("slow")
class FaultsTest {
  private static final String ADMIN_KEY = UUID.randomUUID().toString();
  private static final String LOAN_ID = "PRIVATE-LOAN-7";
  private static final String SCORE =
      "{'model': 'kept', 'horizonMonths': 6, 'loans': [{'loanId': '"
          + LOAN_ID
          + "', 'month': '2019-12', 'state': 'D30', 'creditScore': 650}]}";
  private static final String MATRIX =
      "{'family': 'given-matrix', 'states': ['CURRENT'], 'matrix': [[1]]}";
  private static final int JOBS_AT_ONCE = 3;

  private Path directory;
  private Path data;
  private int databasePort;
  private DataSource database;
  private String scorerKey;
  private JsonNode score;

  /** Runs the embedded database, which is an outside one to the other process. */
  private ServiceProcess owner;

  private ServiceProcess other;
  private Api first;
  private Api second;

  @BeforeAll
  void start(@TempDir Path temporary) throws Exception {
    directory = temporary;
    data = directory.resolve("data with a space");
    databasePort = ServiceProcess.freePort();
    owner = process(data);
    first = owner.ready().as(ADMIN_KEY);
    database = EmbeddedDatabase.running(data);
  }

  @AfterAll
  void stop() throws IOException {
    Stream.of(other, owner).filter(Objects::nonNull).forEach(ServiceProcess::close);
    Postmaster.stop(data.resolve("postgres/data"));
  }

  @Test
  @Order(1)
  void aKillLosesNothingAcknowledgedAndLeavesNothingHalfDone() throws Exception {
    assertThat(first.get("/models").ok().path("items").findValuesAsString("name"))
        .as("models without the demo")
        .containsExactly("reference");
    SimulatedFiles files =
        SimulatedFiles.write(directory.resolve("files"), SimulatedFiles.Layout.TWO_FILE, 10_000, 1);
    first.result(first.upload("/datasets/small/imports?wait=60", files.loanFiles()));
    first.run("/models/kept/versions", "{'dataset': 'small'}");
    scorerKey =
        first
            .post("/keys", "{'name': 'servicing', 'role': 'scorer'}")
            .json()
            .path("key")
            .asString();
    score = first.as(scorerKey).post("/score", SCORE).ok();
    String importing;
    String projecting;
    String killer;
    try (Connection stall = stallWrites()) {
      importing = id(first.upload("/datasets/interrupted/imports", files.loanFiles()));
      projecting =
          id(first.post("/projections", "{'model': 'kept', 'dataset': 'small', 'months': 3}"));
      killer = id(first.post("/models/killer/versions", MATRIX));
      awaitStalled(3);
      first.get("/datasets/interrupted").problem(404, "dataset-not-found");
      // As if it had killed two workers before this one.
      sql().sql("update job set lost_runs = 2 where id = ?::uuid").param(killer).update();
      owner.kill();
      stall.rollback();
    }

    owner = process(data);
    first = owner.ready().as(ADMIN_KEY);
    other =
        process(
            directory.resolve("other"),
            "--spring.datasource.url=jdbc:postgresql://127.0.0.1:" + databasePort + "/postgres",
            "--spring.datasource.username=postgres",
            "--spring.datasource.password=" + Files.readString(data.resolve("postgres/password")));

    assertThat(first.as(scorerKey).post("/score", SCORE).ok()).isEqualTo(score);
    JsonNode imported = first.result(ended(first, importing));
    assertThat(imported.path("loanMonths").asLong()).isEqualTo(files.loanMonths());
    assertThat(imported.path("revision").asInt()).isEqualTo(1);
    assertThat(
            sql()
                .sql("select count(*) from loan_segment group by dataset_id")
                .query(Long.class)
                .set())
        .as("rows of each dataset")
        .hasSize(1);
    assertThat(
            sql()
                .sql("select count(distinct dataset_id) from loan_segment")
                .query(Long.class)
                .single())
        .isEqualTo(2);
    assertThat(first.result(ended(first, projecting)).path("months").size()).isEqualTo(4);
    ended(first, killer).failure("worker-lost");
    first.get("/models/killer").problem(404, "model-not-found");
    assertThat(
            Api.where(first.get("/audit").ok().path("items"), "jobId", killer)
                .path("jobStatus")
                .asString())
        .isEqualTo("FAILED");
  }

  @Test
  @Order(2)
  void twoInstancesRunEachJobOnceAndShareVersionsAndAliases() throws Exception {
    second = other.ready().as(ADMIN_KEY);
    assertThat(directory.resolve("other/postgres")).doesNotExist();
    List<String> jobs = new ArrayList<>();
    try (Connection stall = stallWrites()) {
      jobs.addAll(keepBothBusy("busy"));
      stall.rollback();
    }
    jobs.addAll(
        IntStream.range(0, 6)
            .parallel()
            .mapToObj(
                i -> id((i % 2 == 0 ? first : second).post("/models/shared/versions", MATRIX)))
            .toList());

    assertThat(jobs.stream().map(job -> second.result(ended(second, job)).path("version").asInt()))
        .containsExactlyInAnyOrder(1, 1, 1, 1, 1, 1, 1, 2, 3, 4, 5, 6);
    assertThat(
            sql()
                .sql("select attempt from job where id::text in (:ids)")
                .param("ids", jobs)
                .query(Integer.class)
                .list())
        .containsOnly(1);

    String shared = "{'model': 'shared', 'loans': []}";
    assertThat(
            Stream.of(first, second)
                .map(api -> api.post("/score", shared).ok().path("version").asInt()))
        .containsOnly(1);
    first.put("/models/shared/aliases/champion", "{'version': 5}").ok();
    assertThat(first.post("/score", shared).ok().path("version").asInt()).isEqualTo(5);
    await().until(() -> second.post("/score", shared).ok().path("version").asInt() == 5);
  }

  @Test
  @Order(3)
  void aRunningServiceIsMeasuredAndBackedUp() {
    assertThat(first.get("/actuator/prometheus").text())
        .contains(
            "rollcast_score_loans_total{model=\"kept\",outcome=\"scored\"} 1.0",
            "rollcast_jobs_seconds_count{kind=\"training\",status=\"succeeded\"}",
            "rollcast_queue_jobs{status=\"queued\"}",
            "rollcast_database_up 1.0",
            "uri=\"/score\",le=\"0.005\"");
    assertThat(first.get("/actuator/prometheus").text() + second.get("/actuator/prometheus").text())
        .containsPattern("rollcast_import_rows_total\\{outcome=\"loaded\"} [1-9]");

    Path backup = directory.resolve("backup.zip");
    Command.run("backup", backup, List.of("--rollcast.data-dir=" + data)).succeeded();
    Command.run("restore", backup, TestService.newDatabase()).succeeded();
  }

  @Test
  @Order(4)
  void scoringOutlastsTheDatabaseAndAllRecovers() throws Exception {
    assertThat(second.as(scorerKey).post("/score", SCORE).ok()).isEqualTo(score);
    List<String> jobs;
    try (Connection stall = stallWrites()) {
      jobs = keepBothBusy("cut-off");
      CompletableFuture<Api.Reply> waiting =
          CompletableFuture.supplyAsync(
              () -> first.post("/models/waited/versions?wait=150", MATRIX));
      await()
          .until(
              () ->
                  second
                      .get("/jobs?size=1")
                      .ok()
                      .at("/items/0/status")
                      .asString()
                      .equals("QUEUED"));
      owner.close();
      assertThat(waiting.join().status())
          .as("a call that was waiting at the shutdown")
          .isEqualTo(202);
      assertThat(stall.isValid(1)).as("the embedded server stops with its service").isFalse();
    }
    assertThat(data.resolve("postgres/data/postmaster.pid")).doesNotExist();

    patiently()
        .until(
            () -> second.get("/actuator/prometheus").text().contains("rollcast_database_up 0.0"));
    assertThat(second.as(scorerKey).post("/score", SCORE).ok()).isEqualTo(score);
    second.as("wrong").post("/score", SCORE).problem(401, "invalid-credentials");
    for (Api.Reply refused :
        List.of(
            second.get("/models"),
            second.get("/datasets/small/loans/" + LOAN_ID),
            second.post("/models/refused/versions", MATRIX))) {
      refused.problem(503, "database-unavailable");
      assertThat(refused.headers().firstValue("Retry-After")).isPresent();
    }
    second.get("/actuator/health/readiness").ok();
    assertThat(second.get("/actuator/health").status()).isEqualTo(503);

    try (EmbeddedDatabase back = new EmbeddedDatabase(data, databasePort)) {
      patiently()
          .until(
              () -> second.get("/actuator/prometheus").text().contains("rollcast_database_up 1.0"));
      for (String job : jobs) {
        assertThat(second.result(ended(second, job)).path("version").asInt()).isEqualTo(1);
      }
      patiently().until(() -> second.get("/models/waited").status() == 200);
      assertThat(
              JdbcClient.create(back.dataSource())
                  .sql("select count(*) from model_version where model like 'cut-off%'")
                  .query(Integer.class)
                  .single())
          .isEqualTo(jobs.size());
      second.get("/models/refused").problem(404, "model-not-found");
      other.close();
    }
  }

  @Test
  @Order(5)
  void logsAreStructuredAndHoldNoLoanOrSecret() throws IOException {
    String log = owner.log() + other.log();

    assertThat(log)
        .doesNotContain(
            LOAN_ID,
            "SIM0",
            ADMIN_KEY,
            scorerKey,
            Files.readString(data.resolve("postgres/password")));
    assertThat(log.lines().filter(line -> line.startsWith("{")).map(JsonMapper.shared()::readTree))
        .anyMatch(
            line ->
                line.has("jobId")
                    && line.path("requestId").asString("").equals("busy-0")
                    && line.path("caller").asString("").equals("admin"))
        .anyMatch(
            line ->
                line.has("requestId")
                    && line.path("message")
                        .asString()
                        .startsWith("GET /datasets/{name}/loans/{loanId} answered 503"));
  }

  private ServiceProcess process(Path dataDirectory, String... more) throws IOException {
    return new ServiceProcess(
        dataDirectory,
        Stream.concat(
                Stream.of(
                    "--rollcast.embedded-port=" + databasePort,
                    "--rollcast.access.admin-key=" + ADMIN_KEY,
                    "--logging.structured.format.console=ecs",
                    "--springdoc.api-docs.enabled=false",
                    "--db-scheduler.threads=" + JOBS_AT_ONCE,
                    "--db-scheduler.heartbeat-interval=1s",
                    "--db-scheduler.shutdown-max-wait=100ms"),
                Stream.of(more))
            .toArray(String[]::new));
  }

  /** Until it is closed, jobs stop in the midst of storing their results. */
  private Connection stallWrites() throws SQLException {
    Connection connection = database.getConnection();
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute("lock dataset_revision, model_version, report in share mode");
    }
    return connection;
  }

  private void awaitStalled(int jobs) {
    patiently()
        .until(
            () ->
                sql()
                        .sql(
                            "select count(*) from pg_locks where not granted and locktype ="
                                + " 'relation'")
                        .query(Integer.class)
                        .single()
                    == jobs);
  }

  /**
   * Call it with writes stalled. One at a time, or an instance would queue more than it can run.
   */
  private List<String> keepBothBusy(String prefix) {
    List<String> jobs = new ArrayList<>();
    for (int i = 0; i < 2 * JOBS_AT_ONCE; i++) {
      String name = prefix + "-" + i;
      jobs.add(
          id(
              (i % 2 == 0 ? first : second)
                  .post("/models/" + name + "/versions", MATRIX, "X-Request-Id", name)));
      awaitStalled(i + 1);
    }
    return jobs;
  }

  private JdbcClient sql() {
    return JdbcClient.create(database);
  }

  private static String id(Api.Reply accepted) {
    assertThat(accepted.status()).as(accepted.text()).isEqualTo(202);
    return accepted.json().path("id").asString();
  }

  private static Api.Reply ended(Api api, String job) {
    return api.get("/jobs/" + job + "?wait=60");
  }

  private static ConditionFactory patiently() {
    return await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(100))
        .atMost(Duration.ofMinutes(1));
  }
}
