package io.rollcast.modelling.cluster.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.ServiceProcess;
import io.rollcast.platform.database.EmbeddedDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** The packaged jar against a real master and two workers. {@code .ci/cluster} runs it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class StandaloneClusterCheck {
  private static final String PASSWORD = UUID.randomUUID().toString();
  private static final String LOGIT = "'dataset': 'demo', 'scheme': 'termination'";

  private static final String ROWS_OF =
      "select count(*) from loan_segment s join dataset d on d.id = s.dataset_id where d.name = ";

  @TempDir static Path directory;
  private static StandaloneCluster cluster;
  private static ServiceProcess service;
  private static Api api;
  private static int uiPort;
  private static JsonNode reserve;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    cluster =
        new StandaloneCluster(Path.of(System.getenv("SPARK_HOME")), directory.resolve("spark"));
    cluster.haveWorkers(2);
    uiPort = ServiceProcess.freePort();
    serve(cluster.url(), 1000);
    // The role that docs/deployment.md#spark describes.
    sql()
        .sql(
            """
            create role executor login password '%s';
            grant select on loan_segment to executor;
            grant select (id, attempt, status) on job to executor;
            grant insert on staged_piece to executor;
            """
                .formatted(PASSWORD))
        .update();
  }

  private static void serve(String master, int loansInPartition)
      throws IOException, InterruptedException {
    if (service != null) {
      service.close();
    }
    service =
        ServiceProcess.ofJar(
            Path.of("target/rollcast.jar"),
            directory.resolve("data"),
            "-Xmx2g",
            "--rollcast.demo=true",
            "--rollcast.spark.master=" + master,
            "--rollcast.spark.loans-per-partition=" + loansInPartition,
            "--rollcast.spark.executor-wait=40s",
            "--rollcast.spark.datasource.username=executor",
            "--rollcast.spark.datasource.password=" + PASSWORD,
            "--logging.level.org.apache.spark=info",
            "--spark.ui.enabled=true",
            "--spark.ui.port=" + uiPort,
            "--spark.eventLog.enabled=true",
            "--spark.eventLog.compress=false",
            "--spark.eventLog.dir=" + Files.createDirectories(directory.resolve("events")));
    api = service.ready();
  }

  private static JdbcClient sql() throws IOException {
    return JdbcClient.create(EmbeddedDatabase.running(directory.resolve("data")));
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(service).ifPresent(ServiceProcess::close);
    Optional.ofNullable(cluster).ifPresent(StandaloneCluster::close);
  }

  @Order(1)
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'family': 'multinomial-logit'",
        "'preset': 'yang'",
        "'preset': 'wesseling'",
        "'scheme': 'termination', 'shape': 'auto', 'covariates': ['currentLtv', 'creditScore']",
        """
        'scheme': 'termination', 'missing': 'drop', 'weights': 'loanAge', 'covariates':
          ['spline(currentLtv, 3)', 'log(balance)', 'purpose:dti', 'discountPoints']\
        """,
        "'prior': {'model': 'demo'}, 'filter': {'propertyState': {'in': ['CA', 'XX']}}",
        "'family': 'empirical'",
        "'family': 'grey'",
        "'family': 'cox'",
        "'family': 'grouped-hazard'",
        // One location is barely identified, so the peak is very flat.
        """
        'family': 'grouped-hazard', 'sample': 0.4, 'massPoints': 3, 'starts': 2,
          'baselineMonths': 24, 'covariates': ['currentLtv']\
        """,
        "'family': 'grouped-hazard', 'baseline': 'polynomial', 'massPoints': 2, 'starts': 2",
        "'baseline': 'psa', 'maxMassPoints': 2, 'starts': 2, 'covariates': ['refinanceIncentive']"
      })
  void aVersionIsTheLocalEngines(String fields) {
    JsonNode version = new BothEngines(api).train(fields);
    assertThat(version.path("observations").asLong()).isPositive();
    new BothEngines(api)
        .report(
            "/projections",
            "'dataset': 'demo', 'months': 12, 'model': '"
                + version.path("model").asString()
                + "/1'");
  }

  @Order(2)
  @ParameterizedTest
  @ValueSource(strings = {"expected-loss", "discounted-cash-flow"})
  void aReserveAgreesToTheCent(String method) {
    reserve =
        new BothEngines(api)
            .report("/reserves", BothEngines.RESERVE + ", 'method': '" + method + "'");
    assertThat(reserve.path("allowance").asDouble()).isGreaterThan(1e6);
  }

  @Order(2)
  @Test
  void manyDrawsDoNotOverflowTheDriver() {
    String model = api.train("{'dataset': 'demo', 'family': 'empirical'}").path("model").asString();
    JsonNode projection =
        new BothEngines(api)
            .report(
                "/projections",
                "'model': '"
                    + model
                    + "', 'dataset': 'demo', 'asOf': '2003-02', 'intervals': {'draws': 1000}");
    assertThat(projection.at("/intervals/draws").asInt()).isEqualTo(1000);
  }

  @Order(2)
  @Test
  void theReferenceModelPoolsAndAValidationAgree() {
    BothEngines both = new BothEngines(api);
    String book = "'dataset': 'demo', 'asOf': '2010-06', 'model': 'reference', ";

    both.report("/projections", book + "'followHistory': true, 'months': 12");
    assertThat(both.report("/reserves", book + BothEngines.POOLS).path("pools"))
        .hasSize(3)
        .allMatch(pool -> pool.path("allowance").asDouble() > 0);
    String simulated =
        "'dataset': 'demo', 'asOf': '2003-06', 'model': 'reference', " + BothEngines.UNCERTAINTY;
    both.report("/projections", simulated + ", 'months': 12");
    assertThat(both.report("/reserves", simulated).at("/distribution/quantiles")).hasSize(6);
    both.validate(
        "'dataset': 'demo', 'model': 'demo', 'against': 'reference', 'economy': 'simulated', 'to':"
            + " '2005-12'");
    String small =
        api.train("{" + LOGIT + ", 'sample': 0.3, 'covariates': ['dti']}").path("model").asString();
    both.validate(
        "'dataset': 'demo', 'model': '" + small + "', 'split': {'folds': 2}, 'to': '2008-12'");
  }

  /** As monthly tapes leave them, once they are compacted, and as release 0.1.0 wrote them. */
  @Order(2)
  @Test
  void aLendersOwnColumnsAreReadHoweverTheyAreStored() throws IOException, InterruptedException {
    JdbcClient sql = sql();
    String rows = ROWS_OF + "'bank' and ";
    importTapes(1, 2);
    assertThat(sql.sql(rows + "packed_attributes is not null").query(Long.class).single())
        .isPositive();
    JsonNode before = measureBank(2);

    sql.sql(
            """
            update loan_segment set packed_attributes = null, text_attributes = jsonb_build_object(
                'branch', jsonb_build_array('Branch ' || substr(loan_id, 2)::int % 3),
                'visits', jsonb_build_array((substr(loan_id, 2)::int % 7)::text))
            where dataset_id = (select id from dataset where name = 'bank') and revision = 1
            """)
        .update();
    BothEngines.agree(before, measureBank(2));

    importTapes(3, 4);
    Waits.until(() -> sql.sql(rows + "imports is not null").query(Long.class).single() > 2000);
    BothEngines.agree(before, measureBank(2));
    assertThat(measureBank(4).path("loans").asInt()).isLessThan(before.path("loans").asInt());
  }

  /** Simulated. Some loans fall behind each month, and some leave. */
  private static void importTapes(int... months) {
    for (int month : months) {
      StringBuilder tape =
          new StringBuilder(
              "loanId,month,monthsDelinquent,balance,interestRate,maturityMonth,ltv,branch,visits\n");
      for (int loan = 0; loan < 2500; loan++) {
        if (loan % 100 >= month) {
          tape.append(
              "L%d,2024-0%d,%d,%d,6,2050-01,80,Branch %d,%d\n"
                  .formatted(
                      loan,
                      month,
                      (loan + month) % 11 == 0 ? 1 : 0,
                      200_000 + loan - 300 * month,
                      loan % 3,
                      loan % 7));
        }
      }
      api.result(api.upload("/datasets/bank/imports?wait=60", tape.toString()));
    }
  }

  private static JsonNode measureBank(int revision) {
    String bank = "'dataset': 'bank', 'datasetRevision': " + revision + ", ";
    String training = bank + "'covariates': ['visits', 'branch']";
    BothEngines.agree(
        api.train(BothEngines.body("local", training)),
        api.train(BothEngines.body("spark", training)));
    JsonNode reserve =
        new BothEngines(api)
            .report("/reserves", bank + "'model': 'reference', 'groupBy': ['branch']");
    assertThat(reserve.path("segments")).hasSize(3);
    return reserve;
  }

  @Order(3)
  @Test
  void noLogOrPageHasThePassword() throws IOException {
    Api ui = new Api(uiPort);
    String application =
        "/api/v1/applications/" + ui.get("/api/v1/applications").ok().at("/0/id").asString();
    assertThat(ui.get(application + "/environment").text()).contains("spark.eventLog.dir");
    for (String page :
        List.of("/environment", "/jobs", "/stages", "/allexecutors", "/storage/rdd")) {
      assertThat(ui.get(application + page).ok().toString()).doesNotContain(PASSWORD);
    }
    try (Stream<Path> all = Files.walk(directory)) {
      List<Path> logs =
          all.filter(
                  file -> file.getFileName().toString().matches("stderr|stdout|.*\\.log|events_.*"))
              .toList();
      assertThat(logs).anyMatch(log -> log.endsWith("stderr"));
      assertThat(logs).anyMatch(log -> log.getFileName().toString().startsWith("events_"));
      assertThat(logs).noneMatch(log -> StandaloneCluster.text(log).contains(PASSWORD));
    }
  }

  /** From here on there are 72 partitions, enough to be merged on the executors. */
  @Order(4)
  @Test
  void eachRangeIsReadOnceThoughTheServerHasFewConnections()
      throws IOException, InterruptedException {
    serve(cluster.url(), 80);
    sql()
        .sql(
            """
            alter role executor connection limit 1;
            create sequence rows_read;
            grant usage on rows_read to executor;
            alter table loan_segment enable row level security;
            create policy counted on loan_segment using (nextval('rows_read') > 0);
            """)
        .update();

    // Discount points take a pass of their own, and so do a severity and adjustments.
    api.train(BothEngines.body("spark", LOGIT + ", 'covariates': ['discountPoints', 'dti']"));
    api.run("/reserves", BothEngines.body("spark", BothEngines.RESERVE));

    assertThat(sql().sql("select last_value from rows_read").query(Long.class).single())
        .isEqualTo(2 * sql().sql(ROWS_OF + "'demo'").query(Long.class).single());
    sql()
        .sql(
            """
            alter role executor connection limit -1;
            alter table loan_segment disable row level security;
            """)
        .update();
  }

  @Order(5)
  @Test
  void losingAWorkerInMidFitChangesNoBit() throws IOException, InterruptedException {
    JsonNode undisturbed = new BothEngines(api).train("'scheme': 'termination'");
    String job = startFitting();

    assertThat(cluster.killWorker()).isOne();

    assertThat(api.result(api.get(job + "?wait=170")).path("equations"))
        .isEqualTo(undisturbed.path("equations"));
    assertThat(service.log()).contains("Lost executor");
  }

  private static String startFitting() throws InterruptedException {
    String job =
        "/jobs/"
            + api.post(
                    "/models/" + Api.fresh("model") + "/versions", BothEngines.body("spark", LOGIT))
                .json()
                .path("id")
                .asString();
    Waits.until(() -> api.get(job).ok().path("step").asString().contains("iteration 2"));
    return job;
  }

  @Order(6)
  @Test
  void losingTheWholeClusterFailsTheJobAndTheNextOneRuns()
      throws IOException, InterruptedException {
    String job = startFitting();

    cluster.killWorker();
    cluster.restartMaster();

    assertThat(api.get(job + "?wait=90").failure("spark-unavailable").path("detail").asString())
        .contains("no executor for 40 seconds");
    cluster.haveWorkers(2);
    new BothEngines(api).report("/reserves", BothEngines.RESERVE);
  }

  @Order(7)
  @Test
  void aJobThatAShutdownInterruptsRunsAgain() throws IOException, InterruptedException {
    String job = startFitting();

    serve(cluster.url(), 1000);

    assertThat(api.result(api.get(job + "?wait=170")).path("converged").asBoolean()).isTrue();
  }

  @Order(8)
  @Test
  void anUnreachableMasterFailsTheJobAndNothingElse() throws IOException, InterruptedException {
    String nobody = "spark://127.0.0.1:" + ServiceProcess.freePort();
    serve(nobody, 1000);

    // The second finds Spark still trying on behalf of the first.
    for (int job = 0; job < 2; job++) {
      assertThat(
              api.post("/models/never/versions?wait=60", BothEngines.body("spark", LOGIT))
                  .failure("spark-unavailable")
                  .path("detail")
                  .asString())
          .contains(nobody);
    }
    assertThat(api.get("/models/never").status()).isEqualTo(404);
    assertThat(api.train(BothEngines.body("local", LOGIT)).path("converged").asBoolean()).isTrue();
  }

  @Order(9)
  @Test
  void withTheClusterGoneARunIsStillReproduced() throws IOException, InterruptedException {
    serve("", 1000);

    assertThat(
            api.post("/reserves", BothEngines.body("spark", BothEngines.RESERVE))
                .problem(422, "spark-not-configured"))
        .contains("rollcast.spark.master");
    JsonNode again = api.run("/reserves/" + reserve.path("id").asString() + "/rerun", "");
    assertThat(again.at("/request/engine").asString()).isEqualTo("local");
    BothEngines.agree(again, reserve);
  }
}
