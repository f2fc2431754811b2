package io.rollcast.admin.access;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.Command;
import io.rollcast.Route;
import io.rollcast.TestService;
import io.rollcast.allowance.Reserves;
import io.rollcast.allowance.SmallBook;
import io.rollcast.data.datasets.Datasets;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipInputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.JsonNode;

/** Keys limited to named datasets and models. The tests' usual instance runs this one's jobs. */
class LimitedKeysTest {
  private static final String ADMIN_KEY = UUID.randomUUID().toString();
  private static final String MATRIX =
      "{'family': 'given-matrix', 'states': ['CURRENT'], 'matrix': [[1]]}";
  private static final String LOANS =
      "'loans': [{'loanId': 'a', 'month': '2019-12', 'state': 'CURRENT', 'balance': 1000,"
          + " 'interestRate': 4, 'termMonths': 12, 'loanAge': 1}]";

  /** Stands for a result of the demo's that no example names. */
  private static final UUID OTHER_RESULT = UUID.randomUUID();

  private static ConfigurableApplicationContext instance;
  private static Api admin;
  private static List<Route> routes;

  private record Call(Route route, String url, String type, String body) {
    Api.Reply by(Api caller) {
      return caller.send(route.method(), url, BodyPublishers.ofString(body), "Content-Type", type);
    }

    @Override
    public String toString() {
      return route + " " + body;
    }
  }

  @BeforeAll
  static void start() {
    TestService.api().post("/reserves/" + Reserves.EXAMPLE + "/approval", "{}").ok();
    instance =
        TestService.another(
            TestService.database(),
            "--rollcast.instance.mode=api",
            "--rollcast.access.admin-key=" + ADMIN_KEY);
    admin = TestService.api(instance).as(ADMIN_KEY);
    routes = Route.all(TestService.api().get("/v3/api-docs").ok());
  }

  @AfterAll
  static void stop() {
    instance.close();
    TestService.bean(JdbcClient.class).sql("delete from api_key").update();
  }

  /** The examples are all of the demo. A new route is refused here, or else is named here. */
  @Test
  void aKeyLimitedToNothingGetsNothingOfAnyDatasetOrModel() {
    Api none = key("'datasets': [], 'models': []");
    JdbcClient sql = TestService.bean(JdbcClient.class);
    int refused = 0;

    for (Call call : routes.stream().flatMap(route -> examples(route).stream()).toList()) {
      boolean unnamed = call.url.contains(OTHER_RESULT.toString());
      if (unnamed) {
        sql.sql("insert into report values (?, ?, '{}', now(), '{demo}', '{}')")
            .params(OTHER_RESULT, call.url.split("/", -1)[2].replace("model", "model-validation"))
            .update();
      }
      Api.Reply reply = call.by(none);
      sql.sql("delete from report where id = ?").param(OTHER_RESULT).update();

      if (call.route.operation().path("x-role").asString().equals("admin")) {
        reply.problem(403, "forbidden");
      } else if (call.route
          .toString()
          .matches("GET /(me|covariates|macro|scenarios|protected-attributes)(/.*)?")) {
        assertThat(reply.status()).as("%s", call).isEqualTo(200);
      } else if (call.route.toString().matches("GET [^{]*")) {
        List<String> listed =
            reply
                .ok()
                .path("items")
                .valueStream()
                .map(item -> item.path("name").asString(""))
                .toList();
        assertThat(listed).as("%s", call).isSubsetOf("reference");
        assertThat(reply.json().path("total").asInt()).as("%s", call).isEqualTo(listed.size());
      } else if (call.route.method().equals("GET")
          || call.url.contains("demo")
          || call.body.contains("demo")
          || !call.body.contains("reference")) {
        assertThat(reply.json().path("code").asString(""))
            .as("%s: %s", call, reply.text())
            .isEqualTo("key-limited");
        refused++;
      }
    }

    assertThat(refused).isGreaterThan(60);
    none.get("/actuator/prometheus").problem(403, "key-limited");
    for (String spelling :
        List.of("/%64atasets/demo", "/datasets/%64emo", "/datasets;x/demo;y", "/datasets/absent")) {
      none.get(spelling).problem(403, "key-limited");
    }
  }

  @Test
  void aResultNeedsBothItsDatasetAndItsModelAndThenReadsAsForAnyKey() {
    Api both = key("'datasets': ['demo'], 'models': ['demo']");
    Api datasetsOnly = key("'models': []");
    Api modelsOnly = key("'datasets': []");

    for (Route route : routes) {
      if (!route
          .toString()
          .matches(
              "GET /(datasets|models|severities|jobs|scorings|projections|validations|reserves|reserve-changes)/\\{.*")) {
        continue;
      }
      Call call = examples(route).get(0);
      String family = route.path().split("/", -1)[1];
      if (!family.equals("datasets") || route.path().startsWith(Reserves.LATEST)) {
        call.by(datasetsOnly).problem(403, "key-limited");
      }
      if (!family.equals("models") && !family.equals("severities")) {
        call.by(modelsOnly).problem(403, "key-limited");
      }
      // Other tests use the demo with data of their own. These routes are checked on a small book.
      if (!route
          .path()
          .matches(
              "/datasets/.*/(survival|reserve-backtest)|.*/reserves/.*/(memo|workbook|evidence|disclosures)")) {
        assertThat(call.by(both).status()).as("%s", call).isEqualTo(200);
      }
    }

    assertThat(modelsOnly.get("/models/demo/versions/1/lineage").ok().path("validations"))
        .isEmpty();
    assertThat(both.get("/datasets").ok().path("items"))
        .containsExactly(admin.get("/datasets/demo").ok());
    assertThat(both.get("/reserves").text()).contains(Reserves.EXAMPLE);
    assertThat(both.get("/me").text()).endsWith("\"datasets\":[\"demo\"],\"models\":[\"demo\"]}");
    String stored =
        "{'model': 'demo', 'dataset': 'demo', 'loanIds': ['SIM000000001'], 'explain': true}";
    assertThat(both.post("/score", stored).ok()).isEqualTo(admin.post("/score", stored).ok());
    modelsOnly.post("/score", stored).problem(403, "key-limited");
    modelsOnly.post("/score", "{'model': 'demo', " + LOANS + "}").ok();
    datasetsOnly.post("/score", "{'model': 'reference', " + LOANS + "}").ok();
    datasetsOnly.get("/models/reference/versions/1").ok();
    datasetsOnly.post("/models/reference/versions", MATRIX).problem(403, "key-limited");
  }

  @Test
  void everyFieldThatNamesAnothersIsRefusedAndAQuarterClosesOnTheKeysOwn() {
    SmallBook book = new SmallBook(admin);
    String opening = book.measure("");
    book.add(SmallBook.DECEMBER);
    Api own = key("'datasets': ['%s'], 'models': ['%s']".formatted(book.name, book.model));
    own.post(opening + "/approval", "{}").ok();
    String ownDataset = "'dataset': '" + book.name + "', ";
    String ownModel = "'model': '" + book.model + "', ";
    String mine = ownDataset + ownModel;
    String closing =
        SmallBook.url(own.run("/reserves", "{" + mine + "'severity': {'fixed': 0.4}}"));

    Map.of(
            "/reserves",
            List.of(
                mine + "'severity': {'model': 'demo'}",
                mine + "'severity': {'fixed': 0.4}, 'pools': [{'name': 'all', 'model': 'demo'}]",
                mine
                    + "'severity': {'fixed': 0.4}, 'pools': [{'name': 'all', 'severity': {'model':"
                    + " 'demo'}}]",
                mine + "'rerunOf': 'RUN'"),
            "/validations",
            List.of(
                mine + "'against': 'demo'",
                mine + "'severity': {'model': 'demo'}",
                ownModel + "'dataset': 'demo'"),
            "/reserve-changes",
            List.of("'from': 'RUN', 'to': '" + SmallBook.id(closing) + "'"),
            "/severities/OWN/versions",
            List.of("'dataset': 'demo'"),
            "/models/OWN/versions",
            List.of(
                "'dataset': 'demo'",
                ownDataset + "'prior': {'model': 'demo'}",
                "'family': 'empirical', 'countTable': 'demo'"))
        .forEach(
            (path, bodies) ->
                bodies.forEach(
                    body ->
                        own.post(
                                path.replace("OWN", book.model),
                                "{" + body.replace("RUN", Reserves.EXAMPLE) + "}")
                            .problem(403, "key-limited")));

    own.get(closing + "/disclosures?from=" + Reserves.EXAMPLE).problem(403, "key-limited");
    for (String path :
        List.of(
            opening,
            closing + "/disclosures",
            closing + "/memo",
            closing + "/workbook",
            closing + "/evidence",
            "/datasets/" + book.name + "/reserve-backtest")) {
      assertThat(own.get(path).status()).as(path).isEqualTo(200);
    }
    assertThat(
            own.get("/jobs")
                .ok()
                .path("items")
                .valueStream()
                .map(job -> job.path("kind").asString()))
        .containsExactlyInAnyOrder("import", "import", "reserve", "reserve");

    // A booked run that the key may not see is never passed over, or replaced.
    for (String month : List.of("2024-09", "2024-12")) {
      String run =
          SmallBook.url(
              admin.run(
                  "/reserves",
                  "{"
                      + ownDataset
                      + "'model': 'demo', 'severity': {'fixed': 0.4}, 'asOf': '"
                      + month
                      + "'}"));
      key("'datasets': null").post(run + "/approval", "{'reason': 'Another model'}").ok();
    }
    assertThat(own.get("/reserves").ok().path("total").asInt()).isEqualTo(2);
    key("'models': ['" + book.model + "']")
        .post(closing + "/approval", "{'reason': 'Mine'}")
        .problem(403, "key-limited");
    own.get(closing + "/disclosures").problem(403, "key-limited");
    own.get(closing + "/memo").problem(403, "key-limited");
    own.get("/datasets/" + book.name + "/reserve-backtest").problem(403, "key-limited");
  }

  @Test
  void aRefusedWithdrawalNamesOnlyTheRunsThatTheKeyMaySee() {
    SmallBook book = new SmallBook(admin);
    String run = book.measure("");
    Api both = key("'datasets': ['%s'], 'models': ['%s']".formatted(book.name, book.model));
    both.post(run + "/approval", "{}").ok();
    String first = "/datasets/" + book.name + "/imports/1";

    assertThat(both.delete(first).problem(409, "import-booked")).contains(SmallBook.id(run));
    assertThat(key("'models': []").delete(first).problem(409, "import-booked"))
        .contains("a booked run rests on it")
        .doesNotContain(SmallBook.id(run), "2024-09");

    // Another dataset's run rests on these loans through its model.
    String history =
        admin.dataset("loan_id,month,months_delinquent\nA,2020-01,0\nA,2020-02,1\nA,2020-03,0\n");
    String model =
        admin
            .train("{'family': 'empirical', 'dataset': '" + history + "'}")
            .path("model")
            .asString();
    String other =
        SmallBook.url(
            admin.run(
                "/reserves",
                "{'dataset': '%s', 'model': '%s', 'severity': {'fixed': 0.4}}"
                    .formatted(book.name, model)));
    key("'datasets': null").post(other + "/approval", "{'reason': 'Own history'}").ok();
    String trainedOn = "/datasets/" + history + "/imports/1";

    assertThat(admin.delete(trainedOn).problem(409, "import-booked")).contains(SmallBook.id(other));
    assertThat(
            key("'datasets': ['" + history + "']").delete(trainedOn).problem(409, "import-booked"))
        .doesNotContain(SmallBook.id(other), book.name);
  }

  @Test
  void loansGivenInARequestAreTheirOwnCallers() {
    String request = "{'model': 'demo', 'severity': {'fixed': 0.2}, " + LOANS + "}";
    Api one = key("'datasets': ['demo']");
    Api another = key("'datasets': ['demo']");

    String own = one.run("/reserves", request).path("id").asString();
    String admins = admin.run("/reserves", request).path("id").asString();

    for (String family : List.of("/reserves", "/jobs")) {
      another.get(family + "/" + own).problem(403, "key-limited");
      one.get(family + "/" + admins).problem(403, "key-limited");
      admin.get(family + "/" + own).ok();
      assertThat(one.get(family + "?size=10000").text()).contains(own).doesNotContain(admins);
    }
  }

  @Test
  void limitsAreCheckedAndListed() {
    admin
        .post("/keys", "{'name': 'x', 'role': 'admin', 'models': []}")
        .problem(422, "inapplicable-field");
    admin
        .post("/keys", "{'name': 'x', 'role': 'reader', 'datasets': ['a,b']}")
        .problem(422, "invalid-name");
    assertThat(admin.post("/keys", "{'name': 'x', 'role': 'reader', 'datasets': [null]}").status())
        .isIn(400, 422);
    admin.post("/keys", "{'name': 'listed', 'role': 'reader', 'datasets': ['b', 'NULL', 'b']}");

    JsonNode listed = Api.where(admin.get("/keys").ok().path("items"), "name", "listed");

    assertThat(Api.texts(listed.path("datasets"))).containsExactly("NULL", "b");
    assertThat(listed.path("models").isNull()).isTrue();
  }

  @Test
  void anUpgradeFindsWhatStoredResultsRestOn() {
    List<String> database = TestService.newDatabase();
    Command.run("restore", Path.of("src/test/releases/0.1.0/simulated-backup.zip"), database)
        .succeeded();
    List<String> values = database.stream().map(setting -> setting.split("=", 2)[1]).toList();
    DataSource source = new DriverManagerDataSource(values.get(0), values.get(1), values.get(2));
    JdbcClient sql = JdbcClient.create(source);
    sql.sql(
            "insert into report select gen_random_uuid(), 'reserve-change', json_build_object('to',"
                + " id), now() from report where kind = 'reserve'")
        .update();
    sql.sql("insert into report values (gen_random_uuid(), 'projection', ?::json, now())")
        .param(
            "{\"model\":\"other\",\"dataset\":null,\"note\":\"\\u0000\",\"attributes\":{\"dataset\":\"simulated\"}}")
        .update();

    Flyway.configure().dataSource(source).load().migrate();

    assertThat(
            sql.sql("select concat_ws(' ', kind, datasets, models) from report")
                .query(String.class)
                .set())
        .containsExactlyInAnyOrder(
            "projection {@} {other}",
            "projection {simulated} {multinomial-logit}",
            "validation {simulated} {multinomial-logit}",
            "reserve {simulated} {multinomial-logit}",
            "reserve-change {simulated} {multinomial-logit}");
  }

  @Test
  void aPackHasOnlyTheVerdictOfAValidationThatTheKeyMayNotRead() throws IOException {
    SmallBook book = new SmallBook(admin);
    String other =
        admin.dataset(SmallBook.SEPTEMBER + SmallBook.DECEMBER.replace(SmallBook.HEADER, ""));
    admin.run("/validations", "{'model': '%s', 'dataset': '%s'}".formatted(book.model, other));
    String run = book.measure("");
    Api own = key("'datasets': ['%s'], 'models': ['%s']".formatted(book.name, book.model));

    assertThat(own.get(run).text()).contains("The latest validation of").doesNotContain(other);
    assertThat(unzipped(admin.bytes(run + "/evidence"))).contains(other);
    assertThat(unzipped(own.bytes(run + "/evidence"))).contains("Verdict: ").doesNotContain(other);
  }

  private static String unzipped(byte[] pack) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(pack))) {
      while (zip.getNextEntry() != null) {
        text.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    return text.toString();
  }

  private static Api key(String limits) {
    Api.Reply issued =
        admin.post(
            "/keys",
            "{'name': '" + Api.fresh("limited") + "', 'role': 'modeller', " + limits + "}");
    assertThat(issued.status()).as(issued.text()).isEqualTo(201);
    return admin.as(issued.json().path("key").asString());
  }

  private static List<Call> examples(Route route) {
    UriComponentsBuilder url = UriComponentsBuilder.fromPath(route.path());
    for (JsonNode parameter : route.operation().path("parameters")) {
      String name = parameter.path("name").asString();
      if (parameter.path("in").asString().equals("path")) {
        url.uriVariables(Map.of(name, parameter.path("example").asString(OTHER_RESULT.toString())));
      } else if (parameter.has("example") && !name.equals("wait")) {
        url.queryParam(name, parameter.path("example").asString());
      }
    }
    return route.operation().at("/requestBody/content").properties().stream()
        .findFirst()
        .map(
            content ->
                content
                    .getValue()
                    .path("examples")
                    .valueStream()
                    .map(example -> example.path("value"))
                    .map(
                        value ->
                            new Call(
                                route,
                                url.toUriString(),
                                content.getKey(),
                                value.isString() ? value.asString() : value.toString()))
                    .toList())
        .orElse(List.of(new Call(route, url.toUriString(), "application/json", "")));
  }

  @Test
  void aLimitedKeyCannotSettleWhetherAnEconomyIsSimulated() {
    String own = Api.fresh("own");
    String economy = Api.fresh("east");
    String tape = "loanId,month,dpd,balance\nA,2024-01,0,100\n";
    Api limited = key("'datasets': ['" + own + "'], 'models': []");
    String simulated = "/imports?wait=60&simulated=true&economy=" + economy;
    assertThat(limited.upload("/datasets/" + own + simulated, tape).problem(403, "key-limited"))
        .contains(economy);
    assertThat(TestService.bean(Datasets.class).isSimulatedEconomy(economy)).isFalse();

    admin.result(admin.upload("/datasets/" + Api.fresh("first") + simulated, tape));
    limited.result(limited.upload("/datasets/" + own + simulated, tape));
  }
}
