package io.rollcast.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Adds to the service's problems what to do about them from a command line. */
final class Remedies {
  private static final Map<String, String> MEANINGS =
      Map.of(
          "statusCodes",
          "CURRENT, D30, D60, D90, ..., REO, prepaid, default, sold or unknown",
          "exitCodes",
          "prepaid, default, sold, removed or none");

  private Remedies() {}

  static String explain(Failure failure) {
    if (!failure.problem().path("questions").isEmpty()) {
      return questions(failure.problem());
    }
    return failure.detail()
        + switch (failure.code()) {
          case "bad-row" ->
              "\nCorrect the file, or add --skip-bad-rows to leave such rows out of every figure.";
          case "missing-credentials", "invalid-credentials" ->
              "\nThe key is read from the environment variable "
                  + ServiceOptions.KEY_VARIABLE
                  + ".";
          case "simulated-dataset" -> "\nThe options are --simulated and --dataset.";
          case "internal-error" -> "\nWithout --url, add --log FILE to keep that log.";
          default -> "";
        };
  }

  /**
   * The mapping so far, with a blank for each answer. The service's first answers are left out,
   * since a guess that is pasted unread would give a wrong figure.
   */
  private static String questions(JsonNode problem) {
    ObjectNode mapping =
        problem
            .path("mapping")
            .deepCopy()
            .asObjectOpt()
            .orElseGet(JsonNodeFactory.instance::objectNode);
    Map<List<String>, String> blanks = new HashMap<>();
    List<String> lines = new ArrayList<>(List.of("The files cannot be read as they stand.", ""));
    for (JsonNode question : problem.path("questions")) {
      lines.addAll(Terminal.wrap("  - ", question.path("detail").asString("")));
      String setting = question.path("setting").asString();
      List<String> choices =
          question.path("choices").valueStream().map(JsonNode::asString).toList();
      String meanings = MEANINGS.get(setting);
      if (meanings != null) {
        choices.forEach(word -> blank(mapping, List.of(setting, word), meanings, blanks));
      } else {
        blank(mapping, List.of(setting.split("\\.", 2)), hint(setting, choices), blanks);
      }
    }
    lines.add("");
    lines.add(
        "Put this in a file such as assumptions.yaml, in place of any mapping that it has. Write"
            + " each answer\nafter its colon, and run again with --assumptions assumptions.yaml");
    lines.add("");
    lines.add("mapping:");
    write(mapping, List.of(), blanks, lines);
    return String.join("\n", lines);
  }

  private static String hint(String setting, List<String> choices) {
    if (!choices.isEmpty()) {
      return "one of: " + choices.stream().map(Remedies::scalar).collect(Collectors.joining(", "));
    }
    return switch (setting) {
      case "month" -> "the tape's month, such as 2024-12; or leave this out, and give --month";
      case "ignore" -> "the columns to leave out, as [one, another]";
      default -> setting.startsWith("columns") ? "the column's name, in quotes" : "see above";
    };
  }

  private static void blank(
      ObjectNode mapping, List<String> path, String hint, Map<List<String>, String> blanks) {
    (path.size() == 1 ? mapping : mapping.withObjectProperty(path.get(0)))
        .putNull(path.get(path.size() - 1));
    blanks.put(path, hint);
  }

  private static void write(
      JsonNode object, List<String> above, Map<List<String>, String> blanks, List<String> lines) {
    for (Map.Entry<String, JsonNode> part : object.properties()) {
      List<String> path = new ArrayList<>(above);
      path.add(part.getKey());
      String key = "  ".repeat(path.size()) + scalar(part.getKey()) + ":";
      JsonNode value = part.getValue();
      if (blanks.containsKey(path)) {
        lines.add(key + "      # " + blanks.get(path));
      } else if (value.isObject() && !value.isEmpty()) {
        lines.add(key);
        write(value, path, blanks, lines);
      } else {
        lines.add(key + " " + (value.isString() ? scalar(value.asString()) : value));
      }
    }
  }

  /** JSON's quoting is YAML's too. */
  private static String scalar(String text) {
    return text.matches("[A-Za-z][A-Za-z0-9-]*") && !text.equalsIgnoreCase("null")
        ? text
        : Terminal.JSON.writeValueAsString(text);
  }
}
