package io.rollcast.platform.warnings;

import io.rollcast.engine.Refusal;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Takes the values of erased columns out of a stored document's warnings. It goes by their
 * quotation marks, since earlier releases stored a warning as its text alone.
 */
public final class QuotedValues {
  public static final String ERASED = "(erased)";

  /** The apostrophe of O'Brien ends nothing. */
  private static final String QUOTED = "(?<![\\p{L}\\p{N}])'.{1,200}?'(?![\\p{L}\\p{N}])";

  private static final Pattern ANY = Pattern.compile(QUOTED);

  /** How the whole of a row that may be a total is shown. */
  private static final Pattern ROW = Pattern.compile("(?<=: |; |^)" + QUOTED + "(?= on line )");

  private QuotedValues() {}

  /**
   * Blots out, throughout the document, whatever a sentence quotes after one of the columns.
   *
   * @param harmless names that such a sentence may quote too: other columns', and files'
   * @param known values of the columns that may be quoted anywhere
   */
  public static void erase(
      JsonNode document, Set<String> columns, Collection<String> harmless, List<String> known) {
    List<String> named = columns.stream().map(Refusal::quote).toList();
    Set<String> values = new HashSet<>(known.stream().map(Refusal::quote).toList());
    rewrite(
        document,
        text -> {
          for (String column : named) {
            int at = text.indexOf(column);
            if (at >= 0) {
              quoted(ANY, text.substring(at + column.length())).forEach(values::add);
            }
          }
          if (text.contains("' on line ")) {
            quoted(ROW, text).forEach(values::add);
          }
          return text;
        });
    named.forEach(values::remove);
    harmless.stream().map(Refusal::quote).forEach(values::remove);
    List<String> longestFirst =
        values.stream().sorted(Comparator.comparingInt(value -> -value.length())).toList();
    rewrite(
        document,
        text ->
            longestFirst.stream()
                .reduce(text, (left, value) -> left.replace(value, Refusal.quote(ERASED))));
  }

  private static Stream<String> quoted(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group);
  }

  private static void rewrite(JsonNode node, UnaryOperator<String> change) {
    if (node instanceof ObjectNode object) {
      for (String name : List.copyOf(object.propertyNames())) {
        if (object.path(name).isString()) {
          object.put(name, change.apply(object.path(name).asString()));
        }
      }
    } else if (node instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        if (array.path(i).isString()) {
          array.set(i, change.apply(array.path(i).asString()));
        }
      }
    }
    node.forEach(child -> rewrite(child, change));
  }
}
