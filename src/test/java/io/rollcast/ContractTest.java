package io.rollcast;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.JsonNode;

class ContractTest {
  private static final Path CONTRACT = Path.of("openapi/rollcast.yaml");

  private Api api = TestService.api();
  private final List<String> resultUrls = new ArrayList<>();
  @AutoClose private final MockPublishers publishers = MockPublishers.open();

  @Test
  void theStoredContractIsCurrent() throws IOException {
    String generated = api.get("/v3/api-docs.yaml").text();
    if (Boolean.getBoolean("rollcast.write-contract")) {
      Files.writeString(CONTRACT, generated);
    }
    assertThat(Files.readString(CONTRACT).replace("\r\n", "\n").equals(generated))
        .as(
            "%s is current. To rewrite it: mvn test -Dtest=ContractTest -Drollcast.write-contract",
            CONTRACT)
        .isTrue();
  }

  @Test
  void swaggerUiIsServed() {
    assertThat(api.get("/swagger-ui/index.html").text()).contains("swagger-ui");
  }

  /**
   * Reads come after the writes whose results they read. Deletions come last, longest path first,
   * since they undo the other examples.
   */
  @Test
  void everyExampleRunsAgainstTheDemo() {
    runEveryExample(api.get("/v3/api-docs").ok().path("paths"));
  }

  /** The first call is the one that Swagger UI offers to make. */
  @Test
  @Tag("slow")
  void everyExampleRunsOnAServiceThatStartedEmpty() {
    JsonNode paths = api.get("/v3/api-docs").ok().path("paths");
    try (ConfigurableApplicationContext empty =
        TestService.another(
            TestService.newDatabase(), MockPublishers.settings().toArray(String[]::new))) {
      api = TestService.api(empty);
      api.get("/datasets/demo").problem(404, "dataset-not-found");
      assertThat(api.post("/demo", "").status()).isEqualTo(204);
      runEveryExample(paths);
    }
  }

  private void runEveryExample(JsonNode paths) {
    int calls = 0;
    for (String method : List.of("put", "post", "get", "delete")) {
      for (String path :
          paths.propertyNames().stream()
              .sorted(Comparator.comparingInt(String::length).reversed())
              .toList()) {
        // Keys need access control, under which AccessTest issues and revokes them.
        if (paths.get(path).has(method) && (method.equals("get") || !path.startsWith("/keys"))) {
          calls += runExamples(method.toUpperCase(Locale.ROOT), path, paths.get(path).get(method));
        }
      }
    }
    assertThat(calls).isGreaterThan(40);
    assertThat(publishers.calls())
        .as("only a refresh downloads")
        .hasSize(MockPublishers.FILES.size());
  }

  private int runExamples(String method, String path, JsonNode operation) {
    UriComponentsBuilder url = UriComponentsBuilder.fromPath(path);
    for (JsonNode parameter : operation.path("parameters")) {
      String name = parameter.path("name").asString();
      if (parameter.path("in").asString().equals("path")) {
        url.uriVariables(
            Map.of(
                name,
                parameter.has("example")
                    ? parameter.path("example").asString()
                    : madeByAnExample(path, name)));
      } else if (parameter.has("example")) {
        url.queryParam(name, parameter.path("example").asString());
      }
    }
    if (!operation.has("requestBody")) {
      check(method + " " + path, api.send(method, url.toUriString(), BodyPublishers.noBody()));
      return 1;
    }
    // Swagger UI opens on the first media type.
    Map.Entry<String, JsonNode> content =
        operation.at("/requestBody/content").properties().iterator().next();
    JsonNode examples = content.getValue().path("examples");
    assertThat(examples.size()).as("examples of %s %s", method, path).isPositive();
    examples.forEachEntry(
        (name, example) -> {
          JsonNode value = example.path("value");
          check(
              path + ": " + name,
              api.send(
                  method,
                  url.toUriString(),
                  BodyPublishers.ofString(value.isString() ? value.asString() : value.toString()),
                  "Content-Type",
                  content.getKey()));
        });
    JsonNode parts = operation.at("/requestBody/content/multipart~1form-data/schema/properties");
    if (!parts.isMissingNode()) {
      // Swagger UI sends the part's example, and makes one up if it has none.
      assertThat(parts.at("/mapping/example").asString("none")).as(path).isEmpty();
      String file = examples.iterator().next().path("value").asString();
      check(
          path + ": multipart",
          api.upload(url.toUriString(), Api.Part.file("example.csv", file), Api.Part.mapping("")));
    }
    return examples.size();
  }

  /** A path parameter with no example of its own names what another example made. */
  private String madeByAnExample(String path, String parameter) {
    String prefix = path.substring(0, path.indexOf("{" + parameter + "}"));
    return resultUrls.stream()
        .filter(url -> url.startsWith(prefix) && url.indexOf('/', prefix.length()) < 0)
        .map(url -> url.substring(prefix.length()))
        .findFirst()
        .orElseThrow(() -> new AssertionError(parameter + " of " + path + " has no example"));
  }

  private void check(String call, Api.Reply reply) {
    assertThat(reply.status()).as("%s answered %s", call, reply.text()).isIn(200, 201, 204);
    Matcher result = Pattern.compile("\"resultUrl\":\"([^\"]+)\"").matcher(reply.text());
    if (!call.startsWith("GET") && result.find()) {
      resultUrls.add(result.group(1));
      if (result.group(1).matches("/(datasets|count-tables)/.*") && !call.startsWith("DELETE")) {
        String stored = result.group(1).replaceFirst("(/[^/]+/[^/?]+).*", "$1");
        assertThat(api.get(stored).ok().path("simulated").asBoolean()).as(call).isTrue();
      }
    }
    assertThat(reply.text()).as(call).doesNotContain("\"NaN\"", "Infinity");
    if (!call.equals("GET /jobs") && !call.equals("GET /audit")) {
      assertThat(reply.text()).as(call).doesNotContain("\"FAILED\"", "\"error\":{");
    }
  }
}
