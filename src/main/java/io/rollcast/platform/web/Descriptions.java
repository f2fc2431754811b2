package io.rollcast.platform.web;

import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;

/**
 * What the contract says of each field and parameter. The text is in the resources under {@code
 * descriptions}, and not in annotations, which the engine's records cannot carry.
 *
 * @param schemas by schema, then field
 * @param parameters by the start of a path, then parameter
 */
record Descriptions(
    Map<String, Map<String, String>> schemas, Map<String, Map<String, String>> parameters) {
  /** Stands in a field's place for the schema itself. */
  static final String WHOLE = "_";

  /** Each kind of list has a schema of its own, and one entry serves them all. */
  private static final String PAGED = "Paged";

  private static final List<String> SCHEMA_FILES =
      List.of(
          "common",
          "datasets",
          "economy",
          "models",
          "projections",
          "reserves",
          "severities",
          "validations");

  private static final Pattern PHRASE = Pattern.compile("\\$([a-zA-Z]+)");

  static Descriptions load() {
    Map<String, String> phrases = read("phrases");
    Map<String, Map<String, String>> schemas = new LinkedHashMap<>();
    SCHEMA_FILES.forEach(file -> readInto(schemas, file, phrases));
    Map<String, Map<String, String>> parameters = new LinkedHashMap<>();
    readInto(parameters, "parameters", phrases);
    return new Descriptions(schemas, parameters);
  }

  void addTo(OpenAPI api) {
    api.getComponents().getSchemas().forEach(this::describe);
    api.getPaths()
        .forEach((path, item) -> item.readOperations().forEach(route -> describe(path, route)));
  }

  /** The key in {@link #schemas} that describes a schema. */
  static String entryFor(String schema) {
    return schema.startsWith(PAGED) ? PAGED + "*" : schema;
  }

  /** The key in {@link #parameters} that describes a route's parameter: the longest that fits. */
  Optional<String> entryFor(String path, String parameter) {
    return parameters.entrySet().stream()
        .filter(each -> each.getKey().equals("/") || (path + "/").startsWith(each.getKey() + "/"))
        .filter(each -> each.getValue().containsKey(parameter))
        .map(Map.Entry::getKey)
        .max(Comparator.comparingInt(String::length));
  }

  private void describe(String name, Schema<?> schema) {
    schemas
        .getOrDefault(entryFor(name), Map.of())
        .forEach(
            (field, text) -> {
              if (field.equals(WHOLE)) {
                schema.setDescription(text);
              } else {
                // Schemas of plain types may be shared between fields, so each is copied.
                schema
                    .getProperties()
                    .computeIfPresent(
                        field,
                        (key, type) ->
                            Json31.mapper().convertValue(type, Schema.class).description(text));
              }
            });
  }

  private void describe(String path, Operation route) {
    for (Parameter each : Objects.requireNonNullElse(route.getParameters(), List.<Parameter>of())) {
      entryFor(path, each.getName())
          .map(parameters::get)
          .ifPresent(texts -> each.setDescription(texts.get(each.getName())));
    }
  }

  private static void readInto(
      Map<String, Map<String, String>> entries, String file, Map<String, String> phrases) {
    Map<String, Map<String, String>> written = read(file);
    written.forEach(
        (name, texts) -> {
          Map<String, String> expanded = new LinkedHashMap<>(texts);
          expanded.replaceAll((field, text) -> expand(text, phrases));
          if (entries.put(name, expanded) != null) {
            throw new IllegalStateException(name + " is described in two files");
          }
        });
  }

  /** Puts each shared phrase in place of its name. A phrase may name others. */
  private static String expand(String text, Map<String, String> phrases) {
    return PHRASE
        .matcher(text)
        .replaceAll(
            name -> {
              String phrase = phrases.get(name.group(1));
              if (phrase == null) {
                throw new IllegalStateException("phrases.yaml has no " + name.group(1));
              }
              return Matcher.quoteReplacement(expand(phrase, phrases));
            });
  }

  private static <T> Map<String, T> read(String file) {
    LoaderOptions strict = new LoaderOptions();
    strict.setAllowDuplicateKeys(false);
    try (InputStream yaml =
        Descriptions.class.getResourceAsStream("descriptions/" + file + ".yaml")) {
      return new Yaml(new SafeConstructor(strict)).load(Objects.requireNonNull(yaml, file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
