package io.rollcast.apps.cli;

import io.rollcast.allowance.ReserveRequest;
import io.rollcast.allowance.ScorecardRequest;
import io.rollcast.data.datasets.ImportChoices;
import io.rollcast.data.macro.ScenarioDefinition;
import io.rollcast.engine.Months;
import io.rollcast.engine.Require;
import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * An assumptions file: the fields of a command's request, and how its tapes are read.
 *
 * @param request the command's options are added to it, and replace the file's
 */
record AssumptionsFile(ObjectNode request, @Nullable JsonNode mapping, boolean simulated) {
  /** A scenario may be defined where it is named, since a new database has none. */
  private static final Map<Class<?>, Class<?>> DEFINED_IN_PLACE =
      Map.of(
          ReserveRequest.WeightedScenario.class, ScenarioDefinition.class,
          ScorecardRequest.BoundScenario.class, ScenarioDefinition.class);

  static AssumptionsFile read(@Nullable Path file, Class<?> requestType) throws IOException {
    ObjectNode request =
        file == null
            ? JsonNodeFactory.instance.objectNode()
            : new YamlReader(file, DEFINED_IN_PLACE)
                .read(List.of(requestType, ImportChoices.class));
    if (request.has("loans")) {
      throw new Failure("invalid-assumptions", file + " lists loans. Put the loans in a tape.");
    }
    JsonNode simulated = request.remove("simulated");
    JsonNode mapping = request.remove("mapping");
    AssumptionsFile read =
        new AssumptionsFile(request, mapping, simulated != null && simulated.asBoolean());
    read.setMonth("asOf", read.text("asOf"));
    read.scenarios();
    return read;
  }

  @Nullable String text(String field) {
    return request.has(field) ? request.path(field).asString() : null;
  }

  /** Leaves the file's value if the option was not given. */
  void set(String field, @Nullable Object option) {
    if (option != null) {
      request.set(field, JsonMapper.shared().valueToTree(option));
    }
  }

  /** The reference, unless the option or the file names another. */
  void setModel(@Nullable String option) {
    set("model", option != null || request.has("model") ? option : "reference");
  }

  void setMonth(String field, @Nullable String option) {
    set(field, option == null ? null : month(field, option));
  }

  /** A month may be given as its last day. */
  static String month(String field, String given) {
    String month = given.replaceFirst("^([0-9]{4}-[0-9]{2})-[0-9]{2}$", "$1");
    Months.parse(field, month);
    boolean lastDay =
        !month.equals(given) && YearMonth.parse(month).atEndOfMonth().toString().equals(given);
    return Months.format(Months.parse(field, lastDay ? month : given));
  }

  /** Stores the scenarios that the file defines, and leaves their names and revisions. */
  void storeScenarios(Service service) {
    for (ObjectNode scenario : scenarios()) {
      ObjectNode definition = definition(scenario);
      String name = scenario.path("name").asString();
      try {
        JsonNode stored = service.send("PUT", "/scenarios/" + name, definition);
        scenario.remove(definition.propertyNames()).set("revision", stored.path("revision"));
      } catch (Failure failure) {
        throw new Failure(failure.code(), "The scenario " + name + ": " + failure.detail());
      }
    }
  }

  /** Those that the file defines, checked. */
  private List<ObjectNode> scenarios() {
    List<JsonNode> named = new ArrayList<>(request.path("scenarios").values());
    named.addAll(List.of(request.at("/scorecard/mild"), request.at("/scorecard/severe")));
    List<ObjectNode> defined = new ArrayList<>();
    Map<String, JsonNode> byName = new HashMap<>();
    for (JsonNode node : named) {
      if (node instanceof ObjectNode scenario && !definition(scenario).isEmpty()) {
        String name = Require.name("scenario", scenario.path("name").asString(null));
        JsonNode earlier = byName.put(name, definition(scenario));
        if (scenario.has("revision") || (earlier != null && !earlier.equals(byName.get(name)))) {
          throw new Failure(
              "invalid-assumptions",
              "The scenario "
                  + name
                  + " is defined here, and also has a revision or another definition. Keep one.");
        }
        defined.add(scenario);
      }
    }
    return defined;
  }

  private static ObjectNode definition(ObjectNode scenario) {
    return scenario.deepCopy().remove(List.of("name", "weight", "revision"));
  }
}
