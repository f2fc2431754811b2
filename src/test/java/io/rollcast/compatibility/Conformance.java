package io.rollcast.compatibility;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Finds where an answer departs from a released schema. It may have fields that are newer. */
final class Conformance {
  private Conformance() {}

  static List<String> faults(JsonNode contract, JsonNode schema, JsonNode value, String at) {
    if (schema.has("$ref")) {
      return faults(contract, contract.at(schema.path("$ref").asString().substring(1)), value, at);
    }
    List<String> faults = new ArrayList<>();
    if (schema.has("anyOf")) {
      List<List<String>> each =
          schema.path("anyOf").valueStream().map(one -> faults(contract, one, value, at)).toList();
      return each.contains(List.of()) ? List.of() : each.get(0);
    }
    JsonNode type = schema.path("type");
    List<JsonNode> types = type.isArray() ? type.valueStream().toList() : List.of(type);
    if (!type.isMissingNode() && types.stream().noneMatch(each -> is(each.asString(), value))) {
      return List.of(at + " is " + value.getNodeType() + ", and not " + type);
    }
    if (schema.has("enum")
        && !value.isNull()
        && schema.path("enum").valueStream().noneMatch(value::equals)) {
      faults.add(at + " is " + value + ", and not one of " + schema.path("enum"));
    }
    if (value.isArray()) {
      value.forEach(item -> faults.addAll(faults(contract, schema.path("items"), item, at + "[]")));
    } else if (value.isObject()) {
      for (JsonNode required : schema.path("required")) {
        if (!value.has(required.asString())) {
          faults.add(at + " lacks " + required.asString());
        }
      }
      value.forEachEntry(
          (name, field) -> {
            JsonNode own = schema.path("properties").path(name);
            faults.addAll(
                faults(
                    contract,
                    own.isMissingNode() ? schema.path("additionalProperties") : own,
                    field,
                    at + "." + name));
          });
    }
    return faults;
  }

  private static boolean is(String type, JsonNode value) {
    return switch (type) {
      case "object" -> value.isObject();
      case "array" -> value.isArray();
      case "string" -> value.isString();
      case "boolean" -> value.isBoolean();
      case "integer" -> value.isIntegralNumber();
      case "number" -> value.isNumber();
      case "null" -> value.isNull();
      default -> throw new AssertionError("A contract has the type " + type);
    };
  }
}
