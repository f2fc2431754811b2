package io.rollcast.allowance.evidence;

import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.platform.StoredJson;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;

/** Requests and specifications as a person reads them. */
final class InWords {
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("MMM d, yyyy, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

  private static final Map<String, String> LENDERS_WORDS =
      Map.of(
          "severity",
          "LGD",
          "state",
          "status",
          "states",
          "statuses",
          "ageing",
          "aging",
          "covariates",
          "risk factors");

  /** Of a filter. */
  private static final Map<String, String> BOUNDS = Map.of("min", "at least", "max", "at most");

  private InWords() {}

  /** "forecastMonths" and "new-loans" as "Forecast months" and "New loans". */
  static String heading(String name) {
    String words =
        name.replaceAll("([a-z])([A-Z])", "$1 $2").replace('-', ' ').toLowerCase(Locale.ROOT);
    return StringUtils.capitalize(
        Stream.of(words.split(" ", -1))
            .map(word -> LENDERS_WORDS.getOrDefault(word, word))
            .collect(Collectors.joining(" ")));
  }

  /** What loans are grouped by, as a heading. A lender's own column keeps its name. */
  static String field(String name) {
    return LENDERS_WORDS.containsKey(name) ? heading(name) : Labels.of(name);
  }

  private static String key(String name) {
    return BOUNDS.getOrDefault(name, LENDERS_WORDS.getOrDefault(name, Labels.inSentence(name)));
  }

  private static String terms(JsonNode list) {
    return list.valueStream()
        .map(term -> Labels.ofTerm(term.asString()))
        .collect(Collectors.joining("; "));
  }

  static String moment(Instant instant) {
    return MOMENT.format(instant);
  }

  /** A fraction, in percent, to six digits. */
  static String percent(double fraction) {
    return Words.number(100 * fraction) + "%";
  }

  /** Any value that has a JSON form. */
  static String of(Object value) {
    return inWords(StoredJson.JSON.valueToTree(value), false);
  }

  /** A row for each field that has a value, but for those that are shown elsewhere. */
  static Exhibit.Builder addFields(Object record, Set<String> except, Exhibit.Builder table) {
    JsonNode fields = StoredJson.JSON.valueToTree(record);
    fields.forEachEntry(
        (name, value) -> {
          if (!except.contains(name)
              && !value.isNull()
              && !(value.isContainer() && value.isEmpty())) {
            table.row(
                heading(name), name.equals("covariates") ? terms(value) : inWords(value, false));
          }
        });
    return table;
  }

  private static String inWords(JsonNode value, boolean nested) {
    if (value.isObject()) {
      String fields =
          value.properties().stream()
              .filter(field -> !field.getValue().isNull())
              .map(field -> key(field.getKey()) + " " + inWords(field.getValue(), true))
              .collect(Collectors.joining("; "));
      return nested && value.valueStream().filter(each -> !each.isNull()).count() > 1
          ? "(" + fields + ")"
          : fields;
    }
    if (value.isArray()) {
      return value.valueStream().map(each -> inWords(each, true)).collect(Collectors.joining(", "));
    }
    return value.isFloatingPointNumber() ? Words.exact(value.asDouble()) : value.asString();
  }
}
