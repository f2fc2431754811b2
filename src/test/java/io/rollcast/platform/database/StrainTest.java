package io.rollcast.platform.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.zaxxer.hikari.HikariDataSource;
import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.TestService;
import io.rollcast.apps.demo.SimulatedFiles;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.platform.Failures;
import io.rollcast.platform.Memory;
import io.rollcast.platform.MemoryBudget;
import io.rollcast.platform.jobs.Jobs;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** One instance whose memory, threads, connections or disk have been taken. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Tag("slow")
@ExtendWith(AsService.class)
class StrainTest {

  private static final String LOAN = "{'month': '2019-12', 'state': 'CURRENT', 'creditScore': 700}";
  private static final String ONE_LOAN =
      "{'model': 'reference', 'explain': true, 'loans': [" + LOAN + "]}";
  private static final String MATRIX =
      "{'family': 'given-matrix', 'states': ['CURRENT'], 'matrix': [[1]]}";
  private static final String TAPE = "loan_id,month,dpd,balance\nA,2024-01,0,9\nA,2024-02,0,8\n";

  private ConfigurableApplicationContext instance;
  private Api api;
  private MemoryBudget budget;
  private DataSource pool;
  private JdbcClient sql;

  @BeforeAll
  void start(@TempDir Path files) throws IOException {
    String key = UUID.randomUUID().toString();
    instance =
        TestService.another(
            TestService.newDatabase(),
            "--rollcast.access.admin-key=" + key,
            "--rollcast.threads=1",
            "--rollcast.limits.memory-wait=100ms",
            "--rollcast.limits.database-wait=3s",
            "--rollcast.limits.scratch-size=8MB",
            "--db-scheduler.polling-interval=100ms",
            "--server.tomcat.threads.max=10");
    api = TestService.api(instance).as(key);
    budget = instance.getBean(MemoryBudget.class);
    pool = instance.getBean(DataSource.class);
    sql = instance.getBean(JdbcClient.class);
    List<Path> loans =
        SimulatedFiles.write(files, SimulatedFiles.Layout.TWO_FILE, 5000, 1).loanFiles();
    api.result(api.upload("/datasets/book/imports?wait=60", loans));
    api.post("/score", ONE_LOAN).ok();
  }

  @AfterAll
  void stop() {
    instance.close();
  }

  @Test
  void withNoMemoryLeftLargeCallsAreRefusedAndJobsWait() throws Exception {
    String many = "{'model': 'reference', 'loans': [" + (LOAN + ",").repeat(999) + LOAN + "]}";
    byte[] bytes = many.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
    String reserve =
        api.post("/reserves?wait=60", "{'dataset': 'book'}").ok().path("id").asString();
    List<Supplier<Api.Reply>> large =
        List.of(
            () -> api.post("/score", many),
            () -> api.post("/score", many, "Accept", "text/csv"),
            () ->
                api.send(
                    "POST",
                    "/score",
                    BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes)),
                    "Content-Type",
                    "application/json"),
            () -> api.post("/projections", many.replace("{'model'", "{'months': 1, 'model'")),
            () -> api.upload("/datasets/other/preview", TAPE),
            () -> api.upload("/datasets/other/imports", TAPE),
            () -> api.get("/datasets/book/transitions"),
            () -> api.get("/reserves/" + reserve + "/loans", "Accept", "text/csv"),
            () -> api.get("/reserves/" + reserve + "/evidence", "Accept", "*/*"));
    String job;
    try (MemoryBudget.CallLease most = budget.forCall();
        MemoryBudget.CallLease rest = budget.forCall()) {
      soon().ignoreExceptions().untilAsserted(() -> most.growTo(budget.callCapacity()));
      soon()
          .ignoreExceptions()
          .untilAsserted(() -> rest.growTo(budget.capacity() - budget.callCapacity()));
      large.forEach(call -> tryLater(call.get(), 429, "busy"));
      job = id(api.post("/models/waits/versions", MATRIX));
      awaitStep(job, "Waiting for memory");
      smallCallsAreAnswered();
    }
    api.result(ended(job));
    for (Supplier<Api.Reply> call : large) {
      soon().until(() -> call.get().status() / 100 == 2);
    }
  }

  @Test
  void aJobThatOutgrowsItsRoomWaitsForAnOlderOne() {
    String job;
    MemoryBudget.JobLease older = budget.forJob(budget.jobCapacity() - 30 * Memory.MB, () -> {});
    try (older) {
      job = id(api.post("/reserves", "{'dataset': 'book'}"));
      soon().until(() -> column(job, "attempt") == 2);
      awaitStep(job, "Waiting for memory");
    }
    api.result(ended(job));
    assertThat(column(job, "lost_runs") + column(job, "interruptions")).isZero();
  }

  @Test
  void callsThatWaitForJobsLeaveThreadsForOthers() throws SQLException {
    List<CompletableFuture<Api.Reply>> waits = new ArrayList<>();
    try (Connection lock = lock("model_version in share")) {
      String job = id(api.post("/models/awaited/versions", MATRIX));
      for (int i = 0; i < 12; i++) {
        waits.add(
            CompletableFuture.supplyAsync(() -> ended(job), task -> new Thread(task).start()));
      }
      soon().until(() -> waits.stream().filter(CompletableFuture::isDone).count() >= 6);
      smallCallsAreAnswered();
      api.get("/datasets").ok();
      lock.rollback();
    }
    assertThat(waits.stream().map(wait -> wait.join().status()))
        .contains(200)
        .isSubsetOf(200, 202, 429);
  }

  @Test
  void aCallThatTheDatabaseDoesNotAnswerEndsAndScoringGoesOn() throws SQLException {
    api.result(
        api.upload(
            "/macro/imports?economy=named&wait=60",
            "DATE,UNRATE\n2019-11-01,3.6\n2019-12-01,3.6\n"));
    String named = ONE_LOAN.replace("{'model'", "{'economy': 'named', 'model'");
    JsonNode score = api.post("/score", named).ok();
    api.post("/score", named.replace("named", "slip")).problem(404, "economy-not-found");
    try (Connection lock = lock("dataset, macro_revision, macro_series in access exclusive")) {
      assertThat(api.post("/score", named).ok()).isEqualTo(score);
      tryLater(api.get("/datasets"), 503, "database-unavailable");
      smallCallsAreAnswered();
      lock.rollback();
    }
    api.get("/datasets").ok();
  }

  @Test
  void callsLeaveConnectionsForJobsAndAFullPoolIsNoOutage() throws SQLException {
    CallQuota quota = new CallQuota(4, Duration.ZERO);
    Function<Boolean, CompletableFuture<Connection>> take =
        large ->
            CompletableFuture.supplyAsync(
                () -> {
                  try {
                    return quota.take(pool, large, () -> {});
                  } catch (SQLException e) {
                    throw new IllegalStateException(e);
                  }
                },
                task -> new Thread(task).start());
    try (Connection upload = take.apply(true).join()) {
      assertThatThrownBy(take.apply(true)::join).matches(Failures::isBusyPool);
      take.apply(false).join().close();
      try (Connection small = take.apply(false).join()) {
        assertThat(upload.isValid(0) && small.isValid(0)).isTrue();
        assertThatThrownBy(take.apply(false)::join).matches(Failures::isBusyPool);
      }
    }
    take.apply(true).join().close();

    try (HikariDataSource one = new HikariDataSource()) {
      HikariDataSource source = pool.unwrap(HikariDataSource.class);
      one.setJdbcUrl(source.getJdbcUrl());
      one.setUsername(source.getUsername());
      one.setPassword(source.getPassword());
      one.setMaximumPoolSize(1);
      one.setConnectionTimeout(1000);
      try (Connection only = one.getConnection()) {

        assertThatThrownBy(one::getConnection)
            .matches(Failures::isBusyPool)
            .matches(timeout -> !Failures.isDatabaseOutage(timeout));
        assertThat(only.isValid(0)).isTrue();
      }
    }
  }

  @Test
  void outagesAreNotCountedAsAWorkersDeaths() throws SQLException {
    GuardedPool guard = pool.unwrap(GuardedPool.class);
    String job;
    try (Connection lock = lock("model_version in share")) {
      job = id(api.post("/models/outlasts/versions", MATRIX));
      for (int outage = 1; outage <= 3; outage++) {
        int attempt = outage;
        soon().ignoreExceptions().until(() -> column(job, "attempt") >= attempt);
        // The watch finds the server there within a second, and opens the pool again.
        guard.setAway(true);
        pool.unwrap(HikariDataSource.class).getHikariPoolMXBean().softEvictConnections();
      }
      lock.rollback();
    }
    soon().untilAsserted(() -> api.result(ended(job)));
    assertThat(column(job, "lost_runs")).isZero();
    assertThat(column(job, "interruptions")).isPositive();
  }

  @Test
  void aJobThatAlwaysLosesItsConnectionEnds() {
    sql.sql(
            """
            create function cut() returns trigger language plpgsql as
              'begin raise exception using errcode = ''08006''; end';
            create trigger cut before insert on model_version for each row
              when (new.model = 'cut') execute function cut()
            """)
        .update();
    String job = id(api.post("/models/cut/versions", MATRIX));
    ended(job).failure("database-unavailable");
    assertThat(column(job, "attempt")).isEqualTo(10);
  }

  @Test
  void aDiskTooFullToRecordAFailureIsNotAWorkersDeath() {
    sql.sql(
            """
            create sequence refusals;
            create function no_space() returns trigger language plpgsql as
              'begin raise exception using errcode = ''53100''; end';
            create trigger no_space before insert on model_version for each row
              when (new.model = 'full') execute function no_space();
            create trigger no_space before update on job for each row
              when (case when new.status = 'FAILED' and new.lane = 'model full'
                    then nextval('refusals') <= 3 end) execute function no_space()
            """)
        .update();

    String job = id(api.post("/models/full/versions", MATRIX));

    ended(job).failure("disk-full");
    assertThat(column(job, "attempt")).isEqualTo(1);
  }

  @Test
  void anUploadPastTheScratchSizeIsRefusedWithOrWithoutItsLength() {
    byte[] file = new byte[9 << 20];
    for (BodyPublisher body :
        List.of(
            BodyPublishers.ofByteArray(file),
            BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(file)))) {
      assertThat(api.send("POST", "/datasets/large/imports", body).problem(507, "disk-full"))
          .contains("rollcast.limits.scratch-size");
    }
    api.upload("/datasets/large/preview", TAPE).ok();
  }

  @Test
  void anInnerArchivePastTheScratchSizeIsRefusedByEveryCallThatOpensIt() throws IOException {
    byte[] large = zip("inner.zip", zip("loans.csv", new byte[9 << 20], 0), 1);
    for (String path :
        List.of(
            "/datasets/nested/preview",
            "/datasets/nested/imports",
            "/macro/imports",
            "/count-tables/nested/imports")) {
      assertThat(
              api.send("POST", path, BodyPublishers.ofByteArray(large)).problem(507, "disk-full"))
          .contains("rollcast.limits.scratch-size");
    }
    byte[] small = zip("inner.zip", zip("loans.csv", TAPE.getBytes(StandardCharsets.UTF_8), 0), 1);
    api.send("POST", "/datasets/nested/preview", BodyPublishers.ofByteArray(small)).ok();
  }

  @Test
  void aScoredModelOutlastsAnOutageHoweverManyOthersAreRead() throws SQLException {
    api.result(ended(id(api.post("/models/many/versions", MATRIX))));
    sql.sql(
            """
            insert into model_version (model, version, family, format_version, description, parameters)
            select model, number, family, format_version, description, parameters
            from model_version, generate_series(2, 300) number where model = 'many'
            """)
        .update();
    String request = "{'model': 'many', 'loans': [" + LOAN + "]}";
    JsonNode score = api.post("/score", request).ok();
    ModelRegistry registry = instance.getBean(ModelRegistry.class);
    // Each is read more often than the scored one, as the cache keeps what is read most.
    for (int read = 0; read < 299 * 8; read++) {
      registry.get("many", 2 + read / 8);
    }

    try (Connection lock = lock("model_version in access exclusive")) {
      assertThat(api.post("/score", request).ok()).isEqualTo(score);
      lock.rollback();
    }
  }

  @Test
  void aLargeWriteToABackendThatIsNotReadingEnds() throws SQLException {
    sql.sql("create table unread (bytes bytea)").update();
    try (Connection lock = lock("unread in access exclusive");
        Connection writer = pool.getConnection();
        PreparedStatement insert = writer.prepareStatement("insert into unread values (?)")) {
      // The backend waits for the lock as it parses, and so leaves the value in the socket.
      writer.setNetworkTimeout(Runnable::run, 100);
      insert.setBytes(1, new byte[32 << 20]);
      assertTimeoutPreemptively(
          Duration.ofMinutes(1),
          () -> assertThatThrownBy(insert::executeUpdate).matches(Failures::isDatabaseOutage));
      lock.rollback();
    }
  }

  @Test
  void eachCallerHasIdempotencyKeysOfItsOwn() {
    Api other =
        api.as(
            api.post("/keys", "{'name': 'other', 'role': 'admin'}").json().path("key").asString());
    String path = "/models/keyed/versions";
    String mine = id(api.post(path, MATRIX, "Idempotency-Key", "2026-12"));

    assertThat(id(api.post(path, MATRIX, "Idempotency-Key", "\"2026-12\""))).isEqualTo(mine);
    api.post("/models/else/versions", MATRIX, "Idempotency-Key", "2026-12")
        .problem(409, "idempotency-key-reused");
    assertThat(id(other.post(path, MATRIX, "Idempotency-Key", "2026-12"))).isNotEqualTo(mine);

    // As release 0.1.0 stored a job: under the key alone.
    UUID released = Jobs.idFor("2026-11");
    sql.sql(
            "insert into job (id, kind, fingerprint, work, status, progress, step, attempt,"
                + " lost_runs, created_at, submitted_by) select ?, kind, fingerprint, work,"
                + " 'CANCELLED', 0, step, 0, 0, created_at, submitted_by from job where id ="
                + " ?::uuid")
        .params(released, mine)
        .update();
    assertThat(id(api.post(path, MATRIX, "Idempotency-Key", "2026-11")))
        .isEqualTo(released.toString());
    String theirs = id(other.post(path, MATRIX, "Idempotency-Key", "2026-11"));
    assertThat(theirs).isNotEqualTo(released.toString());
    api.result(ended(theirs));
  }

  private static byte[] zip(String name, byte[] content, int level) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(level);
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return bytes.toByteArray();
  }

  private void smallCallsAreAnswered() {
    api.get("/actuator/health").ok();
    api.post("/score", ONE_LOAN).ok();
  }

  /** On a connection from outside the pool, which an outage of the pool leaves alone. */
  private Connection lock(String tablesAndMode) throws SQLException {
    HikariDataSource source = pool.unwrap(HikariDataSource.class);
    Connection connection =
        DriverManager.getConnection(
            source.getJdbcUrl(), source.getUsername(), source.getPassword());
    connection.setAutoCommit(false);
    try (java.sql.Statement statement = connection.createStatement()) {
      statement.execute("lock " + tablesAndMode + " mode");
    }
    return connection;
  }

  private int column(String job, String name) {
    return sql.sql("select " + name + " from job where id = ?::uuid")
        .param(job)
        .query(Integer.class)
        .single();
  }

  private void awaitStep(String job, String step) {
    soon().until(() -> api.get("/jobs/" + job).ok().path("step").asString().equals(step));
  }

  private Api.Reply ended(String job) {
    return api.get("/jobs/" + job + "?wait=60");
  }

  private static String id(Api.Reply accepted) {
    assertThat(accepted.status()).as(accepted.text()).isEqualTo(202);
    return accepted.json().path("id").asString();
  }

  private static void tryLater(Api.Reply reply, int status, String code) {
    reply.problem(status, code);
    assertThat(reply.headers().firstValue("Retry-After")).isPresent();
  }

  private static ConditionFactory soon() {
    return await()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(50))
        .atMost(Duration.ofMinutes(1));
  }
}
