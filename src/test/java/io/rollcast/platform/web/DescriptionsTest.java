package io.rollcast.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;

/** Reads the stored contract, which ContractTest holds to the served one. */
class DescriptionsTest {
  private static final String HOME = "src/main/resources/io/rollcast/platform/web/descriptions";

  private final JsonNode contract;

  DescriptionsTest() throws IOException {
    contract =
        StoredJson.JSON.valueToTree(
            new Yaml().load(Files.readString(Path.of("openapi/rollcast.yaml"))));
  }

  @Test
  void everyFieldAndParameterIsDescribed() {
    List<String> bare = new ArrayList<>();
    contract
        .at("/components/schemas")
        .forEachEntry((name, schema) -> findBareFields(name, schema, bare));
    contract.path("paths").forEachEntry((path, routes) -> findBareFields(path, routes, bare));
    forEachParameter(
        (path, parameter) -> {
          if (isBare(parameter)) {
            bare.add(path + " " + parameter.path("name").asString());
          }
        });
    assertThat(bare)
        .as("Give each its meaning and unit in %s, and rewrite the contract", HOME)
        .isEmpty();
  }

  @Test
  void everyDescribedFieldExists() {
    Descriptions descriptions = Descriptions.load();
    Set<String> present = new HashSet<>();
    contract
        .at("/components/schemas")
        .forEachEntry(
            (name, schema) -> {
              String entry = Descriptions.entryFor(name);
              present.add(entry + " " + Descriptions.WHOLE);
              schema.path("properties").propertyNames().forEach(f -> present.add(entry + " " + f));
            });
    assertThat(unused(descriptions.schemas(), present)).as("Take these out of %s", HOME).isEmpty();
  }

  @Test
  void everyDescribedParameterExists() {
    Descriptions descriptions = Descriptions.load();
    Set<String> present = new HashSet<>();
    forEachParameter(
        (path, parameter) -> {
          String name = parameter.path("name").asString();
          descriptions.entryFor(path, name).ifPresent(entry -> present.add(entry + " " + name));
        });
    assertThat(unused(descriptions.parameters(), present))
        .as("Take these out of %s", HOME)
        .isEmpty();
  }

  /** At any depth, so that a schema written out inside another, or inside a route, counts too. */
  private static void findBareFields(String owner, JsonNode node, List<String> bare) {
    node.path("properties")
        .forEachEntry(
            (field, schema) -> {
              if (isBare(schema)) {
                bare.add(owner + " " + field);
              }
            });
    node.forEach(child -> findBareFields(owner, child, bare));
  }

  private static boolean isBare(JsonNode node) {
    return node.path("description").asString("").isBlank();
  }

  private void forEachParameter(BiConsumer<String, JsonNode> action) {
    contract
        .path("paths")
        .forEachEntry(
            (path, routes) ->
                routes.forEach(
                    route -> route.path("parameters").forEach(each -> action.accept(path, each))));
  }

  private static Set<String> unused(Map<String, Map<String, String>> written, Set<String> present) {
    Set<String> all = new TreeSet<>();
    written.forEach((entry, texts) -> texts.keySet().forEach(name -> all.add(entry + " " + name)));
    all.removeAll(present);
    return all;
  }
}
