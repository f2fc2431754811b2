package io.rollcast.modelling.cluster.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.Api;
import io.rollcast.AsService;
import io.rollcast.TestService;
import io.rollcast.apps.demo.Product;
import io.rollcast.apps.demo.WholeExport;
import io.rollcast.data.datasets.CoreTapes;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.monitoring.ServicedBook;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.executor.spark.MergeTree;
import io.rollcast.platform.executor.spark.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.env.MockEnvironment;
import tools.jackson.databind.JsonNode;

/**
 * Spark under a local master, which serialises every task and result as a cluster does. The demo's
 * loans make four partitions. {@link StandaloneClusterCheck} has the real cluster.
 */
@ExtendWith(AsService.class)
class SparkTest {
  private final Api api = TestService.api();
  private final BothEngines both = new BothEngines(api);

  /** The application that jobs share. */
  private JavaSparkContext spark() {
    api.train("{'dataset': 'demo', 'family': 'empirical', 'engine': 'spark'}");
    return new JavaSparkContext(SparkContext.getOrCreate());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'family': 'empirical', 'excludePeriods': [{'from': '2008-01', 'to': '2009-12'}]",
        // Knots, floors, levels, loan numbers and a calibration all depend on every partition.
        """
        'scheme': 'termination', 'weights': 'inverse-months-in-state', 'covariates':
          ['spline(currentLtv, 3)', 'log(loanAge)', 'propertyState', 'discountPoints', 'dti']\
        """,
        """
        'family': 'grouped-hazard', 'baselineMonths': 24, 'massPoints': 2, 'starts': 1,
          'covariates': ['refinanceIncentive'], 'sample': 0.3\
        """,
        "'family': 'cox', 'covariates': ['creditScore'], 'missing': 'drop', 'sample': 0.3"
      })
  void aVersionIsTheLocalEngines(String fields) {
    assertThat(both.train(fields).path("converged").asBoolean()).isTrue();
  }

  @Test
  void theReferenceTrainsReservesAndFollowsHistoryAsItDoesLocally() {
    JsonNode version = both.train("'sample': 0.2");
    String book = "'dataset': 'demo', 'asOf': '2004-06', ";

    assertThat(version.at("/credibility/cycle").asBoolean()).isTrue();
    assertThat(
            both.report("/reserves", book + "'model': " + version.path("model"))
                .at("/severityFit/credibility/parts"))
        .hasSize(2);
    assertThat(
            both.report(
                    "/projections",
                    book + "'model': 'reference', 'followHistory': true, 'months': 60")
                .at("/months/60/loans/DEFAULT")
                .asDouble())
        .isPositive();
  }

  @Test
  void aFilterThatEmptiesPartitionsWarnsOnlyOfValuesThatNoneHas() {
    List<String> warnings =
        Api.texts(
            both.train(
                    """
                    'family': 'grouped-hazard', 'baseline': 'constant', 'covariates': ['dti'],
                    'filter': {'vintage': {'in': ['2004', '1950']}}\
                    """)
                .path("warnings"));
    assertThat(warnings).anyMatch(warning -> warning.endsWith("'vintage': '1950'."));
  }

  @Test
  void separationIsFoundAcrossPartitions() {
    String dataset =
        api.dataset(
            IntStream.range(0, 180)
                .mapToObj(
                    i -> {
                      int late = i % 2 == i / 2 % 2 ? i % 2 : i / 4 % 2;
                      String flags = i % 2 + "," + i / 2 % 2;
                      return "L%d,2020-01,0,%s\nL%d,2020-02,%d,%s\n"
                          .formatted(i, flags, i, late, flags);
                    })
                .collect(
                    Collectors.joining("", "loanId,month,monthsDelinquent,called,wrote\n", "")));
    String fields = "'dataset': '" + dataset + "', 'covariates': ['called', 'wrote']";

    assertThat(api.train(BothEngines.body("spark", fields)).path("warnings").toString())
        .contains("called, wrote together separate");
  }

  @Test
  void exitsAreInferredAsTheLocalEngineInfersThem() {
    CoreTapes book = new CoreTapes(api).with(1, "00..", "234.", "0zzz", "0100").with(20, "0000");
    assertThat(CoreTapes.left(book.load(1, 2, 3, 4).path("reconciliation")))
        .containsExactly(2, 1, 0, 0);
    String dataset = "'dataset': '" + book.name + "', ";

    JsonNode version = api.train(BothEngines.body("spark", dataset + "'family': 'empirical'"));
    BothEngines.agree(
        api.train(BothEngines.body("local", dataset + "'family': 'empirical'")), version);
    JsonNode reserve =
        both.report(
            "/reserves", dataset + "'severity': {'fixed': 0.3}, 'model': " + version.path("model"));
    assertThat(reserve.at("/reconciliation/loansOnBook").asInt()).isEqualTo(21);
  }

  @Test
  void contractsAndTheLedgerAreMeasuredAsTheLocalEngineMeasuresThem() {
    String dataset =
        api.dataset(
            """
            loanId,month,daysPastDue,balance,interestRate,maturityMonth,amortisedCost,nextResetMonth,indexValue,margin,amortisationMonths,nonAccrual
            A,2020-01,0,100000,4,2040-01,103000,2020-07,4,2.5,,N
            B,2020-01,30,200000,6,2024-01,,,,,300,N
            C,2020-01,0,50000,7,2030-01,,,,,,Y
            """);

    JsonNode reserve =
        both.report(
            "/reserves",
            "'dataset': '"
                + dataset
                + "', 'method': 'discounted-cash-flow', 'severity': {'fixed': 0.3}, 'model': "
                + api.train("{'family': 'given-curves', 'cpr': 0.1, 'cdr': 0.02}").path("model"));

    assertThat(reserve.path("contracts")).hasSize(3);
  }

  @Test
  void aWholeExportsHistoryStaysInItsClass(@TempDir Path folder) throws IOException {
    Path tape = new WholeExport(1500, 2).write(folder.resolve("tape"), Set.of(Product.values()));
    String dataset = "'dataset': '" + api.dataset(Files.readString(tape)) + "'";

    JsonNode reserve =
        both.report(
            "/reserves",
            dataset
                + """
                , 'model': 'reference', 'pools': [
                  {'name': 'Cars', 'filter': {'loanClass': {'in': ['vehicle']}}, 'method': 'warm'},
                  {'name': 'First', 'filter': {'loanClass': {'in': ['first-lien']}}}, {'name': 'Rest'}]\
                """);
    JsonNode validation =
        both.validate(
            dataset
                + ", 'model': "
                + api.train("{'family': 'empirical', " + dataset + "}").path("model"));

    assertThat(reserve.path("warnings").toString()).contains("Severity rests on first-lien loans");
    assertThat(validation.path("warnings").toString()).contains("vehicle loans");
  }

  @Test
  void poolsAreMeasuredAsTheLocalEngineMeasuresThem() {
    JsonNode reserve =
        both.report(
            "/reserves",
            "'model': 'demo', 'dataset': 'demo', 'asOf': '2010-06', " + BothEngines.POOLS);

    JsonNode disclosed =
        TestService.api().get("/reserves/" + reserve.path("id").asString() + "/disclosures").ok();
    assertThat(disclosed.at("/tieOut/amortisedCost").asDouble())
        .isCloseTo(
            reserve.path("amortisedCost").asDouble()
                + reserve.at("/reconciliation/excludedBalance").asDouble(),
            within(0.011));
    assertThat(reserve.path("pools"))
        .hasSize(3)
        .allMatch(pool -> pool.path("allowance").asDouble() > 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'model': 'demo', 'against': 'reference', 'economy': 'simulated', 'to': '2005-12'",
        "'split': {'folds': 2}, 'to': '2008-12'",
        "'split': {'cutoff': '2009-01'}, 'to': '2009-12'"
      })
  void aValidationIsTheLocalEngines(String fields) {
    String model =
        fields.contains("'model'")
            ? ""
            : "'model': "
                + api.train(
                        "{'dataset': 'demo', 'sample': 0.3, 'scheme': 'termination', 'covariates':"
                            + " ['unemployment']}")
                    .path("model")
                + ", ";
    JsonNode spark = both.validate(model + "'dataset': 'demo', " + fields);

    assertThat(spark.at("/backtest/loans").asInt()).isPositive();
    assertThat(spark.path("drift")).isNotEmpty();
    assertThat(spark().statusTracker().getJobIdsForGroup(spark.path("id").asString())).isNotEmpty();
    assertThat(spark().getPersistentRDDs()).isEmpty();
  }

  @Test
  void aPromotionIsDecidedAsOnTheLocalEngine() {
    ServicedBook book = new ServicedBook(api, 1600, 1);
    book.send(5, 1);
    List<JsonNode> tests = new ArrayList<>();
    for (String engine : List.of("local", "spark")) {
      String versions = "/models/" + Api.fresh("own") + "/versions";
      String request = "{'dataset': '" + book.name + "', 'covariates': ['creditScore'], %s}";
      api.run(versions, request.formatted("'to': '2022-01'"));
      tests.add(
          api.run(versions, request.formatted("'promote': 'if-better', 'engine': '" + engine + "'"))
              .at("/promotion/test"));
    }

    for (String figure : List.of("moves", "logLoss", "championLogLoss")) {
      assertThat(tests.get(1).path(figure).asDouble())
          .isPositive()
          .isCloseTo(tests.get(0).path(figure).asDouble(), Offset.offset(1e-8));
    }
  }

  @Test
  void aProjectionIsTheLocalEngines() {
    JsonNode projection =
        both.report(
            "/projections",
            """
            'model': 'demo', 'dataset': 'demo', 'asOf': '2010-06', 'months': 6,
            'scenario': 'demo-bust', 'groupBy': ['vintage'], 'intervals': {'draws': 20}\
            """);
    assertThat(projection.path("segments").size()).isGreaterThan(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'dataset': 'demo', 'sample': 0.1, 'covariates': ['spline(currentLtv, 3)', 'purpose']",
        "'dataset': 'demo', 'sample': 0.1, 'covariates': ['dti'], 'baseline': 'psa'",
        "'dataset': 'demo', 'sample': 0.1, 'covariates': ['dti'], 'family': 'cox'",
        """
        'dataset': 'demo', 'sample': 0.1, 'covariates': ['dti'], 'family': 'grouped-hazard',
          'baseline': 'constant', 'massPoints': 2, 'starts': 1\
        """,
        "'dataset': 'demo', 'sample': 0.1, 'family': 'empirical'",
        "'dataset': 'demo', 'sample': 0.1, 'family': 'grey'",
        "'dataset': 'demo', 'sample': 0.1, 'family': 'arima', 'order': [1, 0, 0]",
        "'dataset': 'demo', 'sample': 0.1, 'family': 'regime'",
        "'dataset': 'demo', 'sample': 0.1, 'family': 'markov-switching', 'starts': 1",
        "'dataset': 'demo', 'sample': 0.1, 'family': 'score-driven', 'bootstrapDraws': 0",
        "'family': 'given-curves', 'psa': 150, 'sda': 100",
        """
        'family': 'given-matrix', 'states': ['PREPAID', 'CURRENT', 'DEFAULT'],
          'matrix': [[1, 0, 0], [0.01, 0.98, 0.01], [0, 0, 1]]\
        """
      })
  void eachFamilysModelReachesAnExecutorAndProjects(String fields) {
    String name = api.train("{" + fields + "}").path("model").asString() + "/1";
    TransitionModel model = TestService.bean(ModelRegistry.class).resolve(name).model();

    assertThat(spark().parallelize(List.of(model), 1).map(StoredJson::write).collect())
        .containsExactly(StoredJson.write(model));
    both.report(
        "/projections",
        "'model': '" + name + "', 'dataset': 'demo', 'asOf': '2005-01', 'months': 2");
  }

  @Test
  void aReserveWithItsOwnSeverityIsTheLocalEnginesAndLeavesNothingBehind() {
    JsonNode reserve = both.report("/reserves", BothEngines.RESERVE);

    assertThat(reserve.at("/severityFit/resolved").asLong()).isPositive();
    assertThat(spark().getPersistentRDDs()).isEmpty();
    assertThat(
            TestService.bean(JdbcClient.class)
                .sql("select count(*) from staged_piece")
                .query(Long.class)
                .single())
        .isZero();
  }

  @Test
  void anExecutorsRefusalReachesTheCallerInItsOwnWords() {
    String fields =
        """
        'model': 'demo', 'dataset': 'demo', 'asOf': '2005-01',
        'severity': {'segments': [{'segment': {'state': 'D30'}, 'severity': 0.3}]}\
        """;
    assertThat(
            api.post("/reserves?wait=60", BothEngines.body("spark", fields))
                .failure("no-severity")
                .path("detail")
                .asString())
        .contains("The loan 'SIM", "none of the severity's segments");
  }

  @Test
  void cancellingAJobEndsItsTasks() throws InterruptedException {
    JavaSparkContext spark = spark();
    String id =
        api.post(
                "/projections",
                """
                {'model': 'demo', 'dataset': 'demo', 'asOf': '2010-06', 'engine': 'spark',
                 'intervals': {'draws': 1000}}\
                """)
            .json()
            .path("id")
            .asString();
    Waits.until(() -> runningTasks(spark) > 0);

    api.post("/jobs/" + id + "/cancel", "").ok();

    Waits.until(() -> runningTasks(spark) == 0);
    assertThat(api.get("/jobs/" + id).ok().path("status").asString()).isEqualTo("CANCELLED");
    int job = spark.statusTracker().getJobIdsForGroup(id)[0];
    assertThat(spark.statusTracker().getJobInfo(job).status().name()).isEqualTo("FAILED");
  }

  private static int runningTasks(JavaSparkContext spark) {
    return spark.sc().statusTracker().getExecutorInfos()[0].numRunningTasks();
  }

  @Test
  void aTiedFlagIsFilledAlikeHoweverItsMeanIsRounded() {
    String dataset =
        api.dataset(
            IntStream.range(0, 4200)
                .mapToObj(
                    i -> {
                      String flag = i % 21 < 2 ? "" : "" + ((i / 21 + i % 21) % 2 == 0);
                      return "L%d,2020-01,0,%s\nL%d,2020-02,%d,%s\n"
                          .formatted(i, flag, i, i % 11 == 0 ? 1 : 0, flag);
                    })
                .collect(
                    Collectors.joining("", "loanId,month,monthsDelinquent,firstTimeBuyer\n", "")));

    for (String engine : List.of("local", "spark")) {
      String fields = "'dataset': '" + dataset + "', 'covariates': ['firstTimeBuyer']";
      assertThat(api.train(BothEngines.body(engine, fields)).path("warnings").toString())
          .contains("400 of 4,200", "the commonest training value, false");
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 8", "4000000, 3", "100000000, 1"})
  void manyOrLargeStatisticsMergeInOrderBeforeTheDriverGetsThem(long cells, int gathered) {
    List<Integer> numbers = IntStream.range(0, 70).boxed().toList();
    Partitions.Merge<List<Integer>> join = List::addAll;
    List<Outcome<List<Integer>>> runs =
        MergeTree.of(
                spark()
                    .parallelize(numbers, numbers.size())
                    .map(n -> new Outcome<List<Integer>>(new ArrayList<>(List.of(n)), null)),
                cells,
                join)
            .collect();

    assertThat(runs).hasSize(gathered);
    assertThat(Outcome.merged(runs.iterator(), join).get()).isEqualTo(numbers);
  }

  @Test
  void aFaultInATaskLosesItsMessage() {
    assertThatThrownBy(() -> Outcome.of(() -> Integer.parseInt("loan 1234")))
        .hasMessage(NumberFormatException.class.getName());
  }

  @Test
  void aSerializerThatCannotWriteRecordsStopsTheStart() {
    MockEnvironment given =
        new MockEnvironment()
            .withProperty("spark.serializer", "org.apache.spark.serializer.KryoSerializer");

    assertThatThrownBy(() -> SparkOptions.check(given)).hasMessageContaining("spark.serializer");
  }

  @Test
  void sparksOwnSettingsPassThroughAndNoOthers() {
    MockEnvironment given =
        new MockEnvironment()
            .withProperty("spark.executor.memoryOverhead", "1g")
            .withProperty("spark.ui.enabled", "true")
            .withProperty("spring.datasource.password", "secret");

    assertThat(SparkOptions.of("spark://master:7077", given).toDebugString().lines())
        .containsExactly(
            "spark.app.name=Rollcast",
            "spark.executor.memoryOverhead=1g",
            "spark.master=spark://master:7077",
            "spark.ui.enabled=true");
  }
}
