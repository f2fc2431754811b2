package io.rollcast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.Command;
import io.rollcast.TestService;
import io.rollcast.apps.demo.SimulatedFiles;
import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;

/**
 * What a release promises: its contract, its migrations, and a database with the answers it gave.
 */
record Release(Path directory) {
  private static final Path ALL = Path.of("src/test/releases");

  /** Every family gets a version. One that needs more than the dataset says so here. */
  private static final Map<String, String> SPECIFICATIONS =
      Map.ofEntries(
          Map.entry(
              "given-matrix", "'states': ['PREPAID', 'CURRENT'], 'matrix': [[1, 0], [0.02, 0.98]]"),
          Map.entry("regime", "'dataset': 'simulated', 'thresholds': [6]"),
          Map.entry("given-curves", "'psa': 150, 'sda': 100"));

  /** More versions, for stored forms that no family's default has. */
  private static final Map<String, String> VARIANTS =
      Map.ofEntries(
          Map.entry(
              "mass-points",
              "'dataset': 'simulated', 'family': 'grouped-hazard', 'covariates': ['creditScore'],"
                  + " 'massPoints': 2"),
          Map.entry(
              "curved",
              "'dataset': 'simulated', 'covariates': ['spline(currentLtv, 3)', 'log(balance)',"
                  + " 'creditScore:dti', 'propertyState']"));

  static final String QUARTER_END =
      """
      {'dataset': 'sample', 'asOf': '2024-09', 'model': 'sample', 'severity': {'model': 'sample'},
       'scenarios': [{'name': 'bust', 'weight': 1}],
       'pools': [
         {'name': 'Late', 'filter': {'monthsDelinquent': {'min': 3}}, 'method': 'collateral', 'costToSell': 0.08},
         {'name': 'Westside', 'filter': {'Branch': {'in': ['Westside']}}, 'method': 'warm', 'annualLossRate': 0.001},
         {'name': 'Other'}],
       'individualAllowances': [{'loanId': '0041000', 'allowance': 500, 'reason': 'Fire damage'}],
       'scorecard': {'ratings': [{'factor': 'staff', 'rating': 1, 'reason': 'Turnover'}]},
       'adjustments': [{'amount': 1000, 'reason': 'A closure'}]}
      """;

  /** A call, with no body if it is a GET, and what the release answered. */
  record Call(String path, @Nullable String body, JsonNode answer) {
    JsonNode askAgain(Api api) {
      return (body == null ? api.get(path) : api.post(path, body)).ok();
    }
  }

  static List<Release> all() throws IOException {
    try (Stream<Path> directories = Files.list(ALL)) {
      return directories.sorted().map(Release::new).toList();
    }
  }

  Path contract() {
    return directory.resolve("openapi.yaml");
  }

  Path backup() {
    return directory.resolve("simulated-backup.zip");
  }

  Path answers() {
    return directory.resolve("answers.json");
  }

  Path migrations() {
    return directory.resolve("migrations.txt");
  }

  /**
   * A line for each table that a {@link Tour} of its database gave: the call, a tab and the header.
   */
  Path columns() {
    return Path.of("src/test/resources/columns", this + ".txt");
  }

  /** By the present code. */
  Tour tour() throws IOException {
    List<String> database = TestService.newDatabase();
    Command.run("restore", backup(), database).succeeded();
    try (ConfigurableApplicationContext instance =
        TestService.another(database, "--rollcast.access.admin-key=" + Tour.ADMIN_KEY)) {
      return new Tour(TestService.api(instance), ContractBreaks.read(Files.readString(contract())));
    }
  }

  void writeColumns(Tour tour) throws IOException {
    Files.write(
        columns(),
        tour.headers.entrySet().stream()
            .map(table -> table.getKey() + "\t" + table.getValue())
            .toList());
  }

  /** A line for each migration, with a hash that leaves out line ends, as Flyway's does. */
  static List<String> presentMigrations() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("db"))) {
      for (Path file : files.sorted().toList()) {
        lines.add(file.getFileName() + " " + StoredJson.fingerprint(Files.readAllLines(file)));
      }
    }
    return lines;
  }

  /** Records the present code as a release. */
  static void write(String version, Path scratch) throws IOException {
    Release release = new Release(ALL.resolve(version));
    List<String> database = TestService.newDatabase();
    List<Call> calls;
    try (ConfigurableApplicationContext instance = TestService.another(database)) {
      calls = fill(TestService.api(instance), scratch);
    }
    FileSystemUtils.deleteRecursively(release.directory);
    Files.createDirectories(release.directory);
    Files.copy(Path.of("openapi/rollcast.yaml"), release.contract());
    Files.write(release.migrations(), presentMigrations());
    Files.writeString(
        release.answers(),
        calls.stream().map(StoredJson::write).collect(Collectors.joining(",\n", "[", "]\n")));
    Command.run("backup", release.backup(), database).succeeded();
    release.writeColumns(release.tour());
  }

  private static List<Call> fill(Api api, Path scratch) throws IOException {
    SimulatedFiles files = SimulatedFiles.write(scratch, SimulatedFiles.Layout.TWO_FILE, 40_000, 1);
    api.result(api.upload("/macro/imports?wait=120", List.of(files.economyFile())));
    api.result(api.upload("/datasets/simulated/imports?wait=120", files.loanFiles()));
    api.put("/scenarios/bust", "{'shocks': {'hpi': {'change': -20, 'overMonths': 24}}}");

    List<Call> calls = new ArrayList<>();
    BiConsumer<String, String> ask =
        (path, body) -> calls.add(new Call(path, body, new Call(path, body, null).askAgain(api)));
    Map<String, String> models = new TreeMap<>(VARIANTS);
    for (String family : families(api)) {
      models.put(
          family,
          "'family': '"
              + family
              + "', "
              + SPECIFICATIONS.getOrDefault(family, "'dataset': 'simulated'"));
    }
    models.forEach(
        (model, specification) -> {
          api.run("/models/" + model + "/versions", "{" + specification + "}");
          ask.accept(
              "/score",
              "{'model': '"
                  + model
                  + "/1', 'horizonMonths': 12, 'loans': [{'month': '2012-06', 'monthsDelinquent':"
                  + " 0, 'creditScore': 680, 'dti': 40, 'originalBalance': 250000, 'originalLtv':"
                  + " 90, 'interestRate': 6, 'termMonths': 360, 'loanAge': 24, 'propertyState':"
                  + " 'OH', 'modified': false, 'everDelinquent': false}]}");
          assertThat(calls.get(calls.size() - 1).answer().at("/results/0").has("horizon"))
              .as("%s scores", model)
              .isTrue();
        });
    String book = "{'model': 'multinomial-logit', 'dataset': 'simulated'";
    ask.accept("/score", book + ", 'loanIds': ['SIM000000001', 'SIM000000002'], 'explain': true}");
    for (String path :
        List.of(
            "/datasets/simulated/transitions",
            "/datasets/simulated/imports/1",
            "/models/curved/versions/1",
            "/scenarios/bust")) {
      ask.accept(path, null);
    }
    new TreeMap<>(
            Map.of(
                "/projections", book + ", 'asOf': '2012-06', 'months': 3, 'scenario': 'bust'}",
                "/reserves", book + ", 'asOf': '2012-06', 'severity': {'fixed': 0.2}}",
                "/validations", book + "}"))
        .forEach(
            (path, body) ->
                ask.accept(
                    api.post(path + "?wait=120", body).ok().path("resultUrl").asString(), null));
    serviceABook(api).forEach(path -> ask.accept(path, null));
    closeTwoQuarters(api).forEach(path -> ask.accept(path, null));
    ask.accept(
        "/score",
        "{'model': 'sample/1', 'dataset': 'sample', 'loanIds': ['0041000'], 'explain': true}");
    return calls;
  }

  /** A model of counts, and a call list. Gives paths to read. */
  private static List<String> serviceABook(Api api) {
    api.result(
        api.upload(
            "/count-tables/rolls/imports?wait=120",
            "month,from,to,count\n2020-01,CURRENT,CURRENT,980\n2020-01,CURRENT,D30,20\n"
                + "2020-01,D30,CURRENT,12\n2020-01,D30,D30,8\n"));
    api.run("/models/rolls/versions", "{'countTable': 'rolls', 'family': 'empirical'}");
    String calls =
        "{'model': 'multinomial-logit', 'dataset': 'simulated', 'asOf': '2012-06', 'reach': 'D90',"
            + " 'horizonMonths': 6}";
    return List.of(
        "/count-tables/rolls/matrices",
        "/models/rolls/versions/1",
        "/scorings/" + api.run("/scorings", calls).path("id").asString());
  }

  /**
   * A lender's tapes, a withdrawal, a model from the reference, and booked runs. Gives paths to
   * read.
   */
  private static List<String> closeTwoQuarters(Api api) {
    api.result(
        api.upload(
            "/macro/imports?wait=120&economy=simulated-books",
            List.of(Path.of("samples/simulated-economy.csv"))));
    for (String month : List.of("09", "10", "11", "12")) {
      api.result(
          api.upload(
              "/datasets/sample/imports?wait=120&simulated=true",
              Api.Part.file(Path.of("samples/simulated-2024-" + month + ".csv")),
              Api.Part.mapping("{\"statusCodes\": {\"Watch\": \"D30\"}}")));
    }
    api.result(
        api.upload(
            "/datasets/sample/imports?wait=120&simulated=true",
            "loanId,month,dpd,balance\nWRONG,2024-12,0,100\n"));
    api.result(
        api.delete(
            "/datasets/sample/imports/"
                + api.get("/datasets/sample").ok().path("revision").asInt()
                + "?wait=120"));
    api.run("/models/sample/versions", "{'dataset': 'sample'}");
    api.run("/severities/sample/versions", "{'dataset': 'sample'}");
    String september = "/reserves/" + api.run("/reserves", QUARTER_END).path("id").asString();
    api.post(september + "/approval", "{}").ok();
    String december =
        api.run(september + "/next", "{'ledgerBalance': 89421898.28}").path("id").asString();
    api.put("/datasets/sample/policy", "{'thresholds': {'ledger-difference': 500}}").ok();
    api.post("/reserves/" + december + "/approval", "{'reason': 'Reviewed'}").ok();
    String simulated =
        "{'dataset': 'sample', 'simulation': {'paths': 10}, 'intervals': {'level': 0.9}}";
    return List.of(
        "/datasets/sample/policy",
        "/reserves/" + api.run("/reserves", simulated).path("id").asString(),
        "/datasets/sample/mapping",
        "/datasets/sample/reconciliation",
        "/datasets/sample/loans/0041000",
        "/datasets/sample/reserves/latest",
        "/datasets/sample/reserve-backtest",
        september,
        "/reserves/" + december + "/disclosures",
        "/reserves/" + december + "/loan-allowances?size=20",
        "/reserve-changes/"
            + api.run("/reserve-changes", "{'to': '" + december + "'}").path("id").asString(),
        "/reserves/"
            + api.run(
                    "/reserves", "{'dataset': 'sample', 'standard': 'ifrs9', 'sensitivity': true}")
                .path("id")
                .asString());
  }

  /** As the refusal of an unknown one lists them. */
  private static List<String> families(Api api) {
    String detail =
        api.post("/models/none/versions", "{'family': 'none'}").problem(422, "invalid-value");
    return List.of(detail.replaceFirst(".*one of: (.*)\\.", "$1").split(", ", -1));
  }

  @Override
  public String toString() {
    return directory.getFileName().toString();
  }
}
