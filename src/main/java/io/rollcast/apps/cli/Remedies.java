package io.rollcast.apps.cli;

import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.warning.Place;
import io.rollcast.platform.web.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Adds to the service's problems what to do about them from a command line. */
final class Remedies {
  private static final Map<String, String> MEANINGS =
      Map.of(
          "statusCodes",
          "CURRENT, D30 (30 to 59 days late), D60, D90, ..., REO (you own the home), prepaid,"
              + " default, sold or unknown",
          "exitCodes",
          "prepaid, default, sold, removed or none");

  private static final Map<String, String> NEEDED =
      Map.of(
          "balance",
          "current balance",
          "interestRate",
          "note rate",
          "maturityMonth",
          "maturity date");

  private Remedies() {}

  /** A line for each place in turn. A service of 0.2.0 has no steps, and gives only its words. */
  static List<String> toDo(JsonNode warning) {
    if (!warning.has("steps")) {
      return warning.hasNonNull("remedy")
          ? List.of("To do: " + warning.path("remedy").asString())
          : List.of();
    }
    List<String> lines = new ArrayList<>();
    String last = null;
    for (JsonNode step : warning.path("steps")) {
      String place = step.path("place").asString("");
      String lead =
          Stream.of(Place.values())
              .filter(each -> each.key().equals(place))
              .findAny()
              .map(each -> "To do, " + option(each) + ":")
              .orElse("To do:");
      lines.add(
          (lead.equals(last) ? lines.remove(lines.size() - 1) : lead)
              + " "
              + step.path("action").asString());
      last = lead;
    }
    return lines;
  }

  private static String option(Place place) {
    return switch (place) {
      case TAPE -> "in the tapes";
      case MAPPING -> "under mapping in --assumptions";
      case EXITS -> "with mapping.vanishedLoans in --assumptions";
      case IMPORTS -> "with the command withdraw";
      case SERIES -> "with --macro";
      case SCENARIOS -> "under scenarios in --assumptions";
      case MODEL -> "with --model on reserve or score, or in a pool";
      case TRAINING -> "with the command train";
      case ASSUMPTIONS -> "in --assumptions";
      case APPROVAL -> "with the command approve";
    };
  }

  /**
   * Turns a reserve's failure into questions, if the tapes just imported have no column for
   * something that it needs.
   *
   * @param report the import's; a missing node if there was none
   */
  static Failure askingForColumns(
      Failure failure, JsonNode report, Supplier<JsonNode> savedMapping) {
    List<JsonNode> columns =
        report
            .path("files")
            .valueStream()
            .flatMap(file -> file.path("columns").valueStream())
            .toList();
    List<String> unused =
        columns.stream()
            .filter(column -> !column.has("field"))
            .map(column -> column.path("name").asString())
            .distinct()
            .toList();
    ObjectNode problem =
        JsonNodeFactory.instance
            .objectNode()
            .put("code", failure.code())
            .put("detail", failure.detail());
    for (JsonNode lack : report.at("/readiness/missing")) {
      String field = lack.path("what").asString();
      if (NEEDED.containsKey(field)
          && columns.stream()
              .noneMatch(column -> column.path("field").asString("").equals(field))) {
        ObjectNode question =
            problem
                .withArrayProperty("questions")
                .addObject()
                .put("setting", "columns." + field)
                .put(
                    "detail",
                    "No column is read as the "
                        + NEEDED.get(field)
                        + ", which a reserve needs. If the tape has none, export it again with"
                        + " one.");
        unused.forEach(question.putArray("choices")::add);
      }
    }
    return problem.has("questions")
        ? new Failure(problem.set("mapping", savedMapping.get()))
        : failure;
  }

  static String explain(Failure failure) {
    if (!failure.problem().path("questions").isEmpty()) {
      return questions(failure.problem());
    }
    return failure.detail()
        + switch (failure.code()) {
          case "bad-row" ->
              failure.problem().path("cause").asString("").equals(Problem.SHORT_ROW)
                  ? "\nExport the file again."
                  : "\n"
                      + "Correct the file, or add --skip-bad-rows to leave such rows out of every"
                      + " figure.";
          case "missing-credentials", "invalid-credentials" ->
              "\nThe key is read from the environment variable "
                  + ServiceOptions.KEY_VARIABLE
                  + ".";
          case "simulated-dataset" -> "\nThe options are --simulated and --dataset.";
          case "internal-error" -> "\nWithout --url, add --log FILE to keep that log.";
          case "missing-series", "unknown-series", "series-does-not-cover", "economy-not-found" ->
              "\nFrom the command line, name macro files after --macro.";
          case "download-failed" ->
              "\n"
                  + "Without --url, give a setting before -jar, as in"
                  + " -Drollcast.macro.contact=you@example.com. Files of your own go after"
                  + " --macro.";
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
    lines.addAll(toFillIn(mapping, blanks));
    return String.join("\n", lines);
  }

  /** The saved mapping, with a blank for the class of each product. */
  static List<String> classes(List<String> products, JsonNode saved) {
    ObjectNode mapping =
        saved.deepCopy().asObjectOpt().orElseGet(JsonNodeFactory.instance::objectNode);
    Map<List<String>, String> blanks = new HashMap<>();
    String choices = String.join(", ", LoanClass.KEYS);
    products.forEach(product -> blank(mapping, List.of("classCodes", product), choices, blanks));
    return toFillIn(mapping, blanks);
  }

  private static List<String> toFillIn(ObjectNode mapping, Map<List<String>, String> blanks) {
    List<String> lines = new ArrayList<>();
    lines.add("");
    lines.add(
        "Put this in a file such as assumptions.yaml, in place of any mapping that it has. Write"
            + " each answer");
    lines.add("after its colon, and run again with --assumptions assumptions.yaml");
    lines.add("");
    lines.add("mapping:");
    write(mapping, List.of(), blanks, lines);
    return lines;
  }

  private static String hint(String setting, List<String> choices) {
    if (!choices.isEmpty()) {
      return "one of: " + choices.stream().map(Remedies::scalar).collect(Collectors.joining(", "));
    }
    return switch (setting) {
      case "month" -> "the tape's month, such as 2024-12; or leave this out, and give --month";
      case "columns.month" ->
          "the column's name; if there is none, leave this out and give --month";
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
