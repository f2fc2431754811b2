package io.rollcast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.Api;
import io.rollcast.Route;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import tools.jackson.databind.JsonNode;

/**
 * Does work of every kind on a release's database, and then reads all that a contract has routes
 * for. It makes the same calls each time, so two versions' tables can be laid side by side.
 */
final class Tour {
  static final String ADMIN_KEY = "simulated-admin-key-for-a-test-0123456789";
  private static final String BOOK = "'dataset': 'sample', 'model': 'sample'";
  private static final String LOAN =
      "{'loanId': 'A', 'month': '2024-12', 'state': 'CURRENT', 'balance': 90000, 'creditScore':"
          + " 680, 'interestRate': 6, 'termMonths': 360, 'loanAge': 24}";

  /** What the routes under a path are read for, besides the stored results that lists give. */
  private static final Map<String, List<String>> NAMED =
      Map.of(
          "/datasets/{name}", List.of("sample", "new"),
          "/count-tables/{name}", List.of("new"),
          "/models/{name}",
              List.of(
                  "sample",
                  "new",
                  "cox",
                  "mass-points",
                  "grey",
                  "regime",
                  "empirical",
                  "reference"),
          "/severities/{name}", List.of("sample", "new", "reference"),
          "/scenarios/{name}", List.of("bust"));

  private static final Map<String, String> VALUES =
      Map.of(
          "revision",
          "1",
          "version",
          "1",
          "loanId",
          "0041000",
          "alias",
          "champion",
          "series",
          "hpi",
          "region",
          "US");

  /** The routes that need a query. */
  private static final Map<String, List<String>> QUERIES =
      Map.of(
          "/datasets/{name}/segments", List.of("?by=creditScore"),
          "/datasets/{name}/survival", List.of("", "?groupBy=creditScore"),
          "/macro/series/{series}/{region}", List.of("?economy=simulated-books"));

  /** A JSON answer, and the route of the contract that gave it. */
  record Answer(String method, String path, int status, JsonNode json) {}

  final List<Answer> answers = new ArrayList<>();

  /** Each table's first line, by the call that gave it. */
  final Map<String, String> headers = new TreeMap<>();

  private final Api api;

  Tour(Api service, JsonNode contract) throws IOException {
    api = service.as(ADMIN_KEY);
    work();
    for (Route route : Route.all(contract)) {
      if (route.method().equals("GET")) {
        for (String url : urls(route.path())) {
          for (String query : QUERIES.getOrDefault(route.path(), List.of(""))) {
            read(route, url + query);
          }
        }
      }
    }
  }

  private void work() {
    post("/keys", "/keys", "{'name': 'limited', 'role': 'reader', 'datasets': ['sample']}");
    start(
        "/count-tables/{name}/imports",
        "month,from,to,count\n"
            + "2024-01,CURRENT,CURRENT,90\n"
            + "2024-01,CURRENT,D30,9\n"
            + "2024-01,D30,DEFAULT,1\n");
    start("/macro/imports", "series,region,month,value\nhpi,WY,2024-01,251\n");
    for (String month : List.of("11", "12")) {
      start(
          "/datasets/{name}/imports?onError=skip",
          "loanId,month,dpd,balance,interestRate,maturityMonth,creditScore\n0041000,2024-%1$s,0,9000,6,2040-01,700\nB,2024-%1$s,0,bad,6,2040-01,700\n"
              .formatted(month));
    }
    start("/models/{name}/versions", "{'dataset': 'sample'}");
    start("/severities/{name}/versions", "{'dataset': 'sample'}");
    start("/scorings", "{" + BOOK + ", 'horizonMonths': 3}");
    start(
        "/projections",
        "{" + BOOK + ", 'months': 3, 'groupBy': ['Branch'], 'intervals': {'draws': 20}}");
    start("/validations", "{" + BOOK + ", 'split': {'method': 'held-out-loans'}}");
    start(
        "/validations/rolling-origin",
        "{'dataset': 'simulated', 'from': '2010-01', 'to': '2010-02', 'families': ['grey']}");
    start(
        "/validations/cross-model",
        "{'dataset': 'simulated', 'covariates': ['creditScore'], 'baselineMonths': 60, 'starts': 1,"
            + " 'sample': 0.2}");
    start("/reserves", "{'dataset': 'new'}");
    String run =
        start(
            "/reserves",
            Release.QUARTER_END
                .replace("2024-09", "2024-12")
                .replaceFirst("\\{", "{'groupBy': ['Branch'], "));
    start("/reserve-changes", "{'to': '" + run + "'}");
    post(
        "/score",
        "/score",
        "{'model': 'sample', 'horizonMonths': 3, 'explain': true, 'loans': [" + LOAN + "]}");
    post("/matrix", "/matrix", "{'model': 'sample', 'horizonMonths': 3, 'loan': " + LOAN + "}");
    post("/sensitivity", "/sensitivity", "{'model': 'sample', 'covariate': 'creditScore'}");
  }

  private void post(String path, String url, String json) {
    Api.Reply reply = api.post(url, json);
    assertThat(reply.status()).as(reply.text()).isLessThan(300);
    answers.add(new Answer("POST", path, reply.status(), reply.json()));
    if (reply.status() == 200) {
      header("POST " + url, api.post(url, json, "Accept", "text/csv"));
    }
  }

  /** The key gives the job, and so its result, the same id in every version. */
  private String start(String route, String body) {
    boolean json = body.startsWith("{");
    Api.Reply job =
        api.send(
            "POST",
            route.replace("{name}", "new") + (route.contains("?") ? "&" : "?") + "wait=120",
            BodyPublishers.ofString(json ? body.replace('\'', '"') : body),
            "Content-Type",
            json ? "application/json" : "text/csv",
            "Idempotency-Key",
            "tour-" + answers.size());
    api.result(job);
    answers.add(new Answer("POST", route.split("\\?", -1)[0], job.status(), job.json()));
    return job.json().path("id").asString();
  }

  private List<String> urls(String path) {
    String filled = path;
    for (Map.Entry<String, String> value : VALUES.entrySet()) {
      filled = filled.replace("{" + value.getKey() + "}", value.getValue());
    }
    int open = filled.indexOf('{');
    if (open < 0) {
      return List.of(filled);
    }
    String before = filled.substring(0, open);
    String after = filled.substring(filled.indexOf('}') + 1);
    Stream<String> names =
        path.contains("{id}")
            ? api.get(before.substring(0, open - 1))
                .ok()
                .path("items")
                .valueStream()
                .map(item -> item.path("id").asString())
            : Objects.requireNonNull(NAMED.get(before + "{name}"), path).stream();
    return names.map(name -> before + name + after).toList();
  }

  private void read(Route route, String url) throws IOException {
    JsonNode content = route.operation().at("/responses/200/content");
    if (content.has("application/json")) {
      Api.Reply reply = api.get(url);
      assertThat(reply.status()).as("%s: %s", url, reply.text()).isLessThan(500);
      answers.add(new Answer("GET", route.path(), reply.status(), reply.json()));
      if (reply.status() == 200
          && route
              .operation()
              .path("parameters")
              .valueStream()
              .anyMatch(each -> each.path("name").asString().equals("table"))) {
        // Each list in a result may be one of its tables. The others are refused.
        for (String field : reply.json().propertyNames()) {
          if (reply.json().path(field).isArray()) {
            header(url + "?table=" + field, api.get(url + "?format=csv&table=" + field));
          }
        }
      }
    }
    // Release 0.2.0 declared no type for its downloads.
    if (content.has("text/csv") || route.path().matches(".*/(loans|rejected)")) {
      header(url, api.get(url, "Accept", "text/csv"));
    } else if (route.path().equals("/datasets/{name}/reserves/latest/evidence")
        && url.contains("/sample/")) {
      try (ZipInputStream pack = new ZipInputStream(new ByteArrayInputStream(api.bytes(url)))) {
        for (ZipEntry file = pack.getNextEntry(); file != null; file = pack.getNextEntry()) {
          if (file.getName().endsWith(".csv")) {
            headers.put(
                url + " " + file.getName(),
                new String(pack.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElse(""));
          }
        }
      }
    }
  }

  private void header(String call, Api.Reply table) {
    if (table.status() == 200) {
      table
          .text()
          .lines()
          .findFirst()
          .filter(line -> !line.isBlank())
          .ifPresent(line -> headers.put(call, line));
    }
  }
}
