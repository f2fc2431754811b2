package io.rollcast.manual;

import static io.rollcast.manual.Markdown.code;

import java.util.Locale;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** The contract's routes, by their tag, and then its schemas. */
final class ContractPage {
  private final Markdown page = new Markdown();

  private ContractPage() {}

  static Markdown of(JsonNode contract) {
    ContractPage writer = new ContractPage();
    writer.write(contract);
    return writer.page;
  }

  private void write(JsonNode contract) {
    page.table("Routes", "For");
    for (JsonNode tag : contract.path("tags")) {
      page.row(link(tag.path("name").asString()), description(tag));
    }
    for (JsonNode tag : contract.path("tags")) {
      page.heading(2, tag.path("name").asString());
      for (var path : contract.path("paths").properties()) {
        for (var method : path.getValue().properties()) {
          if (method.getValue().at("/tags/0").equals(tag.path("name"))) {
            route(
                method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey(), method.getValue());
          }
        }
      }
    }
    page.heading(2, "Schemas");
    for (var schema : contract.at("/components/schemas").properties()) {
      page.heading(3, schema.getKey()).block(description(schema.getValue()));
      fields("Field", schema.getValue());
    }
  }

  private void route(String name, JsonNode route) {
    page.heading(3, code(name))
        .block(route.path("summary").asString() + ". " + description(route))
        .block(
            "Role: "
                + code(route.path("x-role").asString())
                + "."
                + bodies(" Takes ", route.at("/requestBody/content"))
                + bodies(" Gives ", route.path("responses").iterator().next().path("content")));
    if (route.has("parameters")) {
      page.table("Parameter", "Type", "Meaning");
    }
    for (JsonNode parameter : route.path("parameters")) {
      JsonNode usual = parameter.at("/schema/default");
      page.row(
          code(parameter.path("name").asString()),
          type(parameter.path("schema"))
              + (parameter.path("in").asString().equals("header") ? ", as a header" : "")
              + (parameter.path("required").asBoolean(false) ? ", required" : "")
              + (usual.isMissingNode() ? "" : ", " + code(usual.asString()) + " by default"),
          description(parameter));
    }
    fields("Part", route.at("/requestBody/content/multipart~1form-data/schema"));
  }

  private void fields(String heading, JsonNode schema) {
    if (schema.has("properties")) {
      page.table(heading, "Type", "Meaning");
    }
    for (var field : schema.path("properties").properties()) {
      page.row(code(field.getKey()), type(field.getValue()), description(field.getValue()));
    }
  }

  private static String bodies(String verb, JsonNode content) {
    return content.isEmpty()
        ? ""
        : content.properties().stream()
            .map(
                body ->
                    body.getKey().equals("application/json")
                        ? type(body.getValue().path("schema"))
                        : code(body.getKey()))
            .collect(Collectors.joining(" or ", verb, "."));
  }

  /** Whether it may be null is left to the description, which says what null means. */
  private static String type(JsonNode schema) {
    if (schema.has("$ref")) {
      return link(schema.path("$ref").asString().replaceFirst(".*/", ""));
    }
    if (schema.has("anyOf")) {
      return type(schema.at("/anyOf/0"));
    }
    if (schema.has("items")) {
      return "list of " + type(schema.path("items"));
    }
    if (schema.path("additionalProperties").isObject()) {
      return "map to " + type(schema.path("additionalProperties"));
    }
    if (schema.has("enum")) {
      return schema
          .path("enum")
          .valueStream()
          .filter(value -> !value.isNull())
          .map(value -> code(value.asString()))
          .collect(Collectors.joining(", "));
    }
    JsonNode type = schema.path("type");
    return (type.isArray() ? type.path(0) : type).asString("any");
  }

  private static String link(String heading) {
    return "[" + heading + "](#" + heading.toLowerCase(Locale.ROOT) + ")";
  }

  private static String description(JsonNode node) {
    return node.path("description").asString("");
  }
}
