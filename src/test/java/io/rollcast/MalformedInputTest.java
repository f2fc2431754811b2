package io.rollcast;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.platform.StoredJson;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/**
 * Sends every route of the contract malformed and extreme input. A run takes a fixed sample of the
 * bad fields and cancels the jobs that get in; {@code -Drollcast.test.thorough} takes all, and sees
 * how the jobs end.
 */
class MalformedInputTest {
  private static final boolean THOROUGH = Boolean.getBoolean("rollcast.test.thorough");
  private static final int ONE_IN = THOROUGH ? 1 : 8;
  private static final String JSON = "application/json";

  private static final List<String> BAD_PARAMETERS =
      List.of(
          "",
          "-1",
          "0",
          "2147483647",
          "99999999999999999999",
          "NaN",
          "0000-00",
          "9999-12",
          "%27%22%3C%2F",
          "%00",
          "%FF",
          "%F0%9F%92%A5",
          "x".repeat(3000));
  private static final List<String> BAD_BODIES =
      List.of(
          "",
          "null",
          "{}",
          "[]",
          "{\"",
          "[".repeat(5000),
          "\0\1\2",
          "PK\3\4",
          "a,b\n\"1\n",
          "--b\r\n\r\n--b--");
  private static final Map<String, List<String>> BAD_VALUES =
      Map.of(
          "integer", List.of("-1", "0", "2147483647", "-2147483648"),
          "number", List.of("-1e308", "1e308", "1e999", "0", "1e-320", "\"NaN\""),
          "string",
              List.of(
                  "\"\"",
                  "\"\\u0000\"",
                  "\"\\ud800\"",
                  "\"0001-01\"",
                  "\"9999-12\"",
                  "\"" + "x(".repeat(2000) + "\""),
          "boolean", List.of("true", "false"),
          "array", List.of("[]", "[null]", "[{}]", "[[]]", "[\"\"]", "[1e308]"),
          "object",
              List.of("{}", "{\"\": null}", "{\"x\": {}}", "{\"x\": []}", "{\"\\u0000\": 1e308}"));

  private final Api api = TestService.api();
  private final JsonNode contract = api.get("/v3/api-docs").ok();
  private final List<String> faults = new ArrayList<>();
  private int calls;

  @Test
  void noRouteAnswers500() {
    for (Route route : Route.all(contract)) {
      JsonNode contents = route.operation().at("/requestBody/content");
      String firstType = contents.propertyNames().stream().findFirst().orElse(JSON);
      List<JsonNode> examples =
          contents
              .path(firstType)
              .path("examples")
              .valueStream()
              .map(example -> example.path("value"))
              .toList();
      String body =
          examples.isEmpty()
              ? ""
              : examples.get(0).isString()
                  ? examples.get(0).asString()
                  : examples.get(0).toString();
      for (JsonNode parameter : route.operation().path("parameters")) {
        if (!parameter.path("in").asString().equals("header")) {
          for (String value : BAD_PARAMETERS) {
            sample(route, url(route, parameter.path("name").asString(), value), firstType, body);
          }
        }
      }
      String url = url(route, "", "");
      send(route, url, "nonsense", "{");
      for (String type : contents.propertyNames()) {
        BAD_BODIES.forEach(
            bad ->
                sample(
                    route, url, type + (type.startsWith("multipart") ? "; boundary=b" : ""), bad));
      }
      for (JsonNode example : examples) {
        if (example.isObject()) {
          spoil(
              example,
              contents.path(JSON).path("schema"),
              example.equals(examples.get(0)) ? 3 : 0,
              bad -> sample(route, url, JSON, bad));
        }
      }
    }
    assertThat(calls).isGreaterThan(400);
    assertThat(faults).isEmpty();
  }

  /**
   * Gives a value's JSON with one part made bad, in each way.
   *
   * @param additions how many levels of fields that the value lacks are tried too
   */
  private void spoil(JsonNode value, JsonNode reference, int additions, Consumer<String> bad) {
    JsonNode choice = reference.has("anyOf") ? reference.at("/anyOf/0") : reference;
    JsonNode schema =
        choice.has("$ref") ? contract.at(choice.path("$ref").asString().substring(1)) : choice;
    String type =
        (schema.path("type").isArray() ? schema.at("/type/0") : schema.path("type"))
            .asString("object");
    BAD_VALUES.getOrDefault(type, List.of()).forEach(bad);
    if (!value.isMissingNode()) {
      bad.accept("null");
    }
    int deeper = value.isMissingNode() ? additions - 1 : additions;
    if (type.equals("array") && (!value.isEmpty() || deeper > 0)) {
      String rest =
          value.valueStream().skip(1).map(each -> "," + each).collect(Collectors.joining());
      spoil(
          value.path(0),
          schema.path("items"),
          deeper,
          first -> bad.accept("[" + first + rest + "]"));
    } else if (type.equals("object")) {
      Set<String> names = new LinkedHashSet<>(value.propertyNames());
      if (deeper > 0) {
        names.addAll(schema.path("properties").propertyNames());
      }
      for (String name : names) {
        String rest =
            value.properties().stream()
                .filter(field -> !field.getKey().equals(name))
                .map(field -> "," + StoredJson.write(field.getKey()) + ":" + field.getValue())
                .collect(Collectors.joining());
        JsonNode fieldSchema =
            schema.path("properties").has(name)
                ? schema.path("properties").path(name)
                : schema.path("additionalProperties");
        spoil(
            value.path(name),
            fieldSchema,
            deeper,
            field -> bad.accept("{" + StoredJson.write(name) + ":" + field + rest + "}"));
      }
    }
  }

  /** The route's example URL with one parameter replaced. A write names a thing of its own. */
  private static String url(Route route, String replaced, String replacement) {
    String path = route.path();
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    for (JsonNode parameter : route.operation().path("parameters")) {
      String name = parameter.path("name").asString();
      String value = parameter.path("example").asString(new UUID(0, 0).toString());
      if (name.equals(replaced)) {
        value = replacement;
      } else if (!route.method().equals("GET") && List.of("name", "economy").contains(name)) {
        value = "malformed";
      } else if (parameter.path("in").asString().equals("query")
          && (name.equals("wait") || !parameter.has("example"))) {
        continue;
      }
      if (parameter.path("in").asString().equals("path")) {
        path = path.replace("{" + name + "}", value);
      } else if (parameter.path("in").asString().equals("query")) {
        query.add(name + "=" + value);
      }
    }
    return path + query;
  }

  /** By a hash of the call, so that a new route does not change the others' sample. */
  private void sample(Route route, String url, String type, String body) {
    if (new SplittableRandom(Objects.hash(route.method(), url, type, body)).nextInt(ONE_IN) == 0) {
      send(route, url, type, body);
    }
  }

  private void send(Route route, String url, String type, String body) {
    calls++;
    Api.Reply reply =
        api.send(route.method(), url, BodyPublishers.ofString(body), "Content-Type", type);
    String answer = reply.text();
    if (reply.status() == 202) {
      String job = "/jobs/" + reply.json().path("id").asString();
      answer = THOROUGH ? api.get(job + "?wait=1").text() : answer;
      api.post(job + "/cancel", "").ok();
    }
    boolean problem =
        reply
            .headers()
            .firstValue("Content-Type")
            .orElse("")
            .startsWith("application/problem+json");
    if (reply.status() >= 500
        || (reply.status() >= 400 && !problem)
        || (!route.path().equals("/jobs")
            && Pattern.compile("internal-error|[:,\\[]\"(NaN|-?Infinity)\"")
                // A job lists its datasets and models, and NaN is a fair name for one. A fault
                // quotes the text that was given.
                .matcher(
                    answer.replaceAll("\"(datasets|models)\":\\[\"NaN\"|\"given\":\"[-\\w]*\"", ""))
                .find())) {
      faults.add(
          Stream.of(route.method(), url, body, "answered " + reply.status(), answer)
                  .map(text -> text.substring(0, Math.min(200, text.length())))
                  .collect(Collectors.joining(" "))
              + "\n");
    }
  }
}
