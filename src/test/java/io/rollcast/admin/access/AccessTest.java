package io.rollcast.admin.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jose.Payload;
import com.nimbusds.jose.PlainObject;
import io.rollcast.Api;
import io.rollcast.Route;
import io.rollcast.TestService;
import io.rollcast.allowance.SmallBook;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** An API-only instance with access control. The tests' usual instance runs its jobs. */
class AccessTest {
  private static final String ADMIN_KEY = UUID.randomUUID().toString();
  private static final String DASHBOARD = "https://dashboard.example.com";
  private static final String SCORE =
      "{'model': 'demo', 'loans': [{'month': '2019-12', 'state': 'D30'}]}";
  private static final String MATRIX =
      "{'family': 'given-matrix', 'states': ['CURRENT'], 'matrix': [[1]]}";
  private static final List<String> ROLES = List.of("scorer", "reader", "modeller", "admin");

  private static MockIssuer issuer;
  private static ConfigurableApplicationContext instance;
  private static Api nobody;
  private static Api admin;

  @BeforeAll
  static void start() throws IOException {
    issuer = new MockIssuer();
    instance =
        TestService.another(
            TestService.database(),
            "--rollcast.instance.mode=api",
            "--rollcast.limits.states=3",
            "--rollcast.limits.json-depth=5",
            "--rollcast.access.admin-key=" + ADMIN_KEY,
            "--rollcast.access.cors-origins=" + DASHBOARD,
            "--rollcast.access.oidc.issuer=" + issuer.url(),
            "--rollcast.access.oidc.audience=rollcast",
            "--rollcast.access.oidc.roles-claim=realm_access.roles");
    nobody = TestService.api(instance);
    admin = nobody.as(ADMIN_KEY);
  }

  @AfterAll
  static void stop() {
    instance.close();
    issuer.close();
    // They would turn access control on for the next instance on this database.
    TestService.bean(JdbcClient.class).sql("delete from api_key").update();
  }

  /** Each call has a bad parameter and no body, so one that is let in changes nothing. */
  @Test
  void everyRouteAdmitsItsRolesAndNoOthers() {
    List<Api> holders =
        ROLES.stream().map(role -> nobody.as(issue(Api.fresh(role), role, ""))).toList();
    JsonNode contract = TestService.api().get("/v3/api-docs").ok();
    assertThat(contract.at("/components/securitySchemes/bearer/scheme").asString())
        .isEqualTo("bearer");
    List<Route> routes = Route.all(contract);
    assertThat(routes).hasSizeGreaterThan(60);
    for (Route route : routes) {
      String path = route.pathWith("absent") + "?unknown=1";
      assertThat(route.operation().path("x-role").asString())
          .as("%s", route)
          .isEqualTo(leastRole(route));
      Api.Reply refused = nobody.send(route.method(), path, BodyPublishers.noBody());
      refused.problem(401, "missing-credentials");
      assertThat(refused.headers().firstValue("WWW-Authenticate"))
          .get()
          .asString()
          .startsWith("Bearer");
      nobody
          .as("wrong")
          .send(route.method(), path, BodyPublishers.noBody())
          .problem(401, "invalid-credentials");
      for (int role = 0; role < ROLES.size(); role++) {
        Api.Reply reply = holders.get(role).send(route.method(), path, BodyPublishers.noBody());
        assertThat(reply.json().path("code").asString())
            .as("%s for a %s", route, ROLES.get(role))
            .isEqualTo(role < ROLES.indexOf(leastRole(route)) ? "forbidden" : "unknown-parameter");
      }
    }
  }

  private static String leastRole(Route route) {
    return switch (route.toString()) {
      case "POST /score", "GET /me" -> "scorer";
      case "POST /matrix", "POST /sensitivity" -> "reader";
      case "DELETE /datasets/{name}/imports/{revision}",
          "DELETE /count-tables/{name}/imports/{revision}",
          "DELETE /macro/imports/{revision}",
          "DELETE /models/{name}/aliases/{alias}" ->
          "modeller";
      case "GET /keys", "POST /keys", "GET /audit", "POST /demo" -> "admin";
      default ->
          Map.of("GET", "reader", "DELETE", "admin").getOrDefault(route.method(), "modeller");
    };
  }

  @Test
  void onlyProbesAndStaticFilesArePublic() {
    for (String path :
        List.of("/actuator/health", "/actuator/health/liveness", "/actuator/health/readiness")) {
      assertThat(nobody.get(path).status()).as(path).isEqualTo(200);
    }
    for (String path : List.of("/docs/reference/settings.md", "/docs/search?q=key")) {
      assertThat(nobody.get(path).status()).as(path).isEqualTo(200);
    }
    assertThat(nobody.get("/actuator/health").text()).doesNotContain("components");
    for (String path : List.of("/", "/console/x", "/swagger-ui/index.html", "/v3/api-docs")) {
      assertThat(nobody.get(path).status()).as(path).isIn(200, 404);
    }
    for (String path :
        List.of("/actuator", "/actuator/prometheus", "/nowhere", "/console%2F..%2Fmodels")) {
      nobody.get(path).problem(401, "missing-credentials");
    }
    nobody.post("/console/x", "{}").problem(401, "missing-credentials");
    nobody.get("/console/../models").problem(400, "malformed-request");
    assertThat(nobody.get("/console/%2e%2e/models").status()).isIn(400, 404);
    Api reader = nobody.as(issue(Api.fresh("reader"), "reader", ""));
    for (String spelling : List.of("/%6beys", "/keys;x", "/keys/")) {
      reader.get(spelling).problem(403, "forbidden");
    }
  }

  @Test
  void aKeyWorksUntilItIsRevokedOrExpires() {
    String key = issue("servicing", "scorer", ", 'expiresInDays': 1");
    assertThat(nobody.get("/me", "X-API-Key", key).text())
        .isEqualTo("{\"name\":\"servicing\",\"role\":\"scorer\",\"accessControl\":true}");
    assertThat(nobody.as(key).post("/score", SCORE).ok())
        .isEqualTo(TestService.api().post("/score", SCORE).ok());
    JdbcClient sql = TestService.bean(JdbcClient.class);
    assertThat(sql.sql("select * from api_key").query().listOfRows() + admin.get("/keys").text())
        .contains("servicing")
        .doesNotContain(key.substring(key.length() - 16));
    assertThat(admin.delete("/keys/servicing").ok().path("revokedAt").isString()).isTrue();
    nobody.as(key).post("/score", SCORE).problem(401, "invalid-credentials");
    for (String taken : List.of("servicing", "Servicing", "admin", "Admin", "local")) {
      admin
          .post("/keys", "{'name': '" + taken + "', 'role': 'reader'}")
          .problem(409, "key-name-taken");
    }
    admin.post("/keys", "{'name': 'x', 'role': 'root'}").problem(422, "invalid-value");

    Api revokedElsewhere = nobody.as(issue("elsewhere", "scorer", ""));
    Api expiring = nobody.as(issue("expiring", "scorer", ""));
    TestService.api().delete("/keys/elsewhere").ok();
    sql.sql("update api_key set expires_at = now() where name = 'expiring'").update();
    await()
        .until(
            () ->
                revokedElsewhere.get("/me").status() == 401 && expiring.get("/me").status() == 401);
  }

  @Test
  void eachKeyHasItsOwnRateLimit() {
    Api limited = nobody.as(issue("limited", "scorer", ", 'requestsPerMinute': 2"));
    limited.get("/me").ok();
    limited.get("/me").ok();

    Api.Reply third = limited.get("/me");

    assertThat(third.problem(429, "rate-limited")).contains("2 calls a minute");
    assertThat(third.headers().firstValueAsLong("Retry-After").orElseThrow()).isBetween(1L, 30L);
    admin.get("/me").ok();
  }

  @Test
  void onlyTheProvidersLiveTokensForThisServiceAreTaken() {
    assertThat(nobody.as(issuer.token(issuer.claims())).get("/me").text())
        .isEqualTo("{\"name\":\"analyst\",\"role\":\"modeller\",\"accessControl\":true}");
    List<Consumer<Map<String, Object>>> faults =
        List.of(
            claims -> claims.put("aud", "another-service"),
            claims -> claims.put("iss", issuer.url() + "/another"),
            claims -> claims.put("exp", Instant.now().getEpochSecond() - 120),
            claims -> claims.remove("exp"),
            claims -> claims.remove("aud"),
            claims -> claims.remove("sub"));
    for (Consumer<Map<String, Object>> fault : faults) {
      Map<String, Object> claims = issuer.claims();
      fault.accept(claims);
      nobody.as(issuer.token(claims)).get("/me").problem(401, "invalid-credentials");
    }
    for (String token :
        List.of(
            issuer.tokenOfAnotherSigner(),
            new PlainObject(new Payload(issuer.claims())).serialize(),
            "a.b.c",
            ".",
            "e30.e30.e30",
            "bnVsbA.e30.e30")) {
      nobody.as(token).get("/me").problem(401, "invalid-credentials");
    }
    Map<String, Object> member = issuer.claims();
    member.put("groups", Stream.generate(() -> UUID.randomUUID().toString()).limit(200).toList());
    nobody.as(issuer.token(member)).get("/me").ok();
    Map<String, Object> stranger = issuer.claims();
    stranger.remove("realm_access");
    nobody.as(issuer.token(stranger)).get("/me").problem(403, "no-role");

    issuer.rotateKey();
    nobody.as(issuer.token(issuer.claims())).get("/me").ok();
  }

  @Test
  void aRunsAuthorCannotApproveItUnderAnyName() {
    Api author = nobody.as(issuer.token(issuer.claims()));
    Map<String, Object> renamed = issuer.claims();
    renamed.put("preferred_username", "another-name");
    String approval = new SmallBook(author).measure("") + "/approval";

    assertThat(author.post(approval, "{}").problem(403, "own-run")).contains("analyst");
    nobody.as(issuer.token(renamed)).post(approval, "{}").problem(403, "own-run");
    JsonNode booked = nobody.as(issue("approver", "modeller", "")).post(approval, "{}").ok();
    assertThat(booked.path("createdBy").asString()).isEqualTo("analyst");
    assertThat(booked.at("/approval/approvedBy").asString()).isEqualTo("approver");
  }

  @Test
  void aRerunDoesNotLetAnAuthorApproveTheirOwnAssumptions() {
    Api author = nobody.as(issue("first-author", "modeller", ""));
    Api helper = nobody.as(issue("rerunner", "modeller", ""));
    String draft = new SmallBook(author).measure(", 'ledgerBalance': 180000");

    for (String route : List.of("/rerun", "/next")) {
      String copy = SmallBook.url(helper.run(draft + route, ""));
      assertThat(author.post(copy + "/approval", "{}").problem(403, "own-run"))
          .contains(SmallBook.id(draft));
    }
    helper.post(draft + "/approval", "{}").ok();
    author
        .post(
            SmallBook.url(helper.run(draft + "/rerun", "")) + "/approval",
            "{'reason': 'Approved once already'}")
        .ok();
  }

  @Test
  void onlyAnAdminEasesAPolicy() {
    Api modeller = nobody.as(issue("policy-maker", "modeller", ""));
    Api admin = nobody.as(issue("policy-admin", "admin", ""));
    String policy = "/datasets/" + new SmallBook(modeller).name + "/policy";
    String eased = "{'requireWaivers': true, 'thresholds': {'ledger-difference': 9999}}";

    modeller.put(policy, "{'requireWaivers': true, 'institution': 'bank'}").ok();
    modeller.put(policy, "{}").problem(403, "forbidden");
    modeller.put(policy, eased).problem(403, "forbidden");
    assertThat(modeller.get(policy).ok().path("institution").asString()).isEqualTo("bank");
    admin.put(policy, eased).ok();
    assertThat(admin.get("/audit?who=policy-admin").ok().at("/items/0/detail").asString())
        .contains("bank", "9999");
  }

  @Test
  void theAuditLogSaysWhoChangedWhat() {
    Api modeller = nobody.as(issue("auditee", "modeller", ""));
    String name = Api.fresh("audited");
    modeller.result(
        modeller.upload(
            "/datasets/" + name + "/imports?wait=60", "loan_id,month,dpd\na,2020-01,0\n"));
    JsonNode job =
        modeller
            .post("/models/" + name + "/versions?wait=60", MATRIX, "X-Request-Id", "trace-7")
            .ok();
    modeller.put("/models/" + name + "/aliases/challenger", "{'version': 1}").ok();
    modeller.post("/score", SCORE).ok();
    modeller.run(
        "/reserves",
        "{'model': 'demo', 'severity': {'fixed': 0.2}, 'loans': [{'month': '2019-12', 'state':"
            + " 'CURRENT', 'balance': 1000, 'interestRate': 4, 'termMonths': 12, 'loanAge': 1}]}");
    modeller.delete("/datasets/" + name).problem(403, "forbidden");
    assertThat(admin.delete("/datasets/" + name).status()).isEqualTo(204);

    assertThat(job.path("submittedBy").asString()).isEqualTo("auditee");
    await()
        .untilAsserted(
            () ->
                assertThat(
                        admin
                            .get("/audit?who=auditee")
                            .ok()
                            .path("items")
                            .valueStream()
                            .map(
                                entry ->
                                    entry.path("method").asString()
                                        + " "
                                        + entry.path("path").asString().replace(name, "x")
                                        + " "
                                        + entry.path("status")
                                        + " "
                                        + entry.path("jobStatus").asString("")))
                    .containsExactly(
                        "DELETE /datasets/x 403 ",
                        "POST /reserves 200 SUCCEEDED",
                        "PUT /models/x/aliases/challenger 200 ",
                        "POST /models/x/versions 200 SUCCEEDED",
                        "POST /datasets/x/imports 200 SUCCEEDED"));
    JsonNode training =
        Api.where(admin.get("/audit?who=auditee").ok().path("items"), "requestId", "trace-7");
    assertThat(training.path("resultUrl")).isEqualTo(job.path("resultUrl"));
    assertThat(training.path("credential").asString()).isEqualTo("key:auditee");
    assertThat(
            admin
                .get("/audit?who=admin&action=deleteDataset&size=1")
                .ok()
                .at("/items/0/path")
                .asString())
        .isEqualTo("/datasets/" + name);
    assertThat(admin.get("/actuator/prometheus").text())
        .as("this instance ran no job")
        .doesNotContain("status=\"succeeded\"");
  }

  @Test
  void onlyTheDashboardsOriginMayCallFromABrowser() {
    Api.Reply allowed = preflight(DASHBOARD);
    assertThat(allowed.status()).isEqualTo(200);
    assertThat(allowed.headers().firstValue("Access-Control-Allow-Headers"))
        .contains("authorization");
    preflight("https://other.example.com").problem(403, "cross-site-request");
    assertThat(
            nobody
                .get("/me", "Origin", DASHBOARD)
                .headers()
                .firstValue("Access-Control-Allow-Origin"))
        .contains(DASHBOARD);

    // As the console calls from behind a proxy.
    Api.Reply proxied = admin.post("/score", SCORE, "Origin", "https://rollcast.example.com");
    proxied.ok();
    assertThat(proxied.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
  }

  @Test
  void theLimitsOnStatesAndDepthAreSettings() {
    assertThat(
            admin
                .post("/models/wide/versions", "{'dataset': 'demo'}")
                .problem(422, "limit-exceeded"))
        .isEqualTo("The number of states is 9; the limit is 3 (rollcast.limits.states).");
    assertThat(
            admin
                .post("/score", "{'loans': [{'attributes': {'a': [[[]]]}}]}")
                .problem(400, "limit-exceeded"))
        .contains("deeper than 5 levels (rollcast.limits.json-depth)");
  }

  private static Api.Reply preflight(String origin) {
    return nobody.send(
        "OPTIONS",
        "/score",
        BodyPublishers.noBody(),
        "Origin",
        origin,
        "Access-Control-Request-Method",
        "POST",
        "Access-Control-Request-Headers",
        "authorization");
  }

  private static String issue(String name, String role, String more) {
    Api.Reply issued =
        admin.post("/keys", "{'name': '" + name + "', 'role': '" + role + "'" + more + "}");
    assertThat(issued.status()).as(issued.text()).isEqualTo(201);
    return issued.json().path("key").asString();
  }
}
