package io.rollcast.data.datasets.formats;

import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Checks the parts of a {@link Mapping}, and returns them immutable, or null where empty. */
final class MappingChecks {
  private static final int MOST_ENTRIES = 2_000;
  private static final int LONGEST_TEXT = 200;

  private MappingChecks() {}

  static @Nullable Map<String, String> columns(@Nullable Map<String, String> columns) {
    Map<String, String> fieldOfColumn = new HashMap<>();
    return entries(
        "columns",
        columns,
        (field, column) -> {
          if (Target.of(field) == null) {
            throw invalid(
                "columns has "
                    + Refusal.quote(field)
                    + ", which is no field; write {\"field\": \"column\"} with one of "
                    + String.join(", ", Target.ALL.stream().map(Target::key).toList())
                    + ".");
          }
          String other = fieldOfColumn.put(ColumnNames.key(column), field);
          if (other != null) {
            throw invalid(
                "columns gives "
                    + Refusal.quote(column)
                    + " to both "
                    + other
                    + " and "
                    + field
                    + "; keep one.");
          }
        });
  }

  static @Nullable Map<String, String> statusCodes(@Nullable Map<String, String> codes) {
    requireDistinct("statusCodes", codes);
    return entries(
        "statusCodes",
        codes,
        (code, meaning) -> {
          if (Status.ofMeaning(meaning) == null) {
            throw invalid(
                "statusCodes gives "
                    + Refusal.quote(meaning)
                    + " for "
                    + Refusal.quote(code)
                    + "; write CURRENT, D30 to D180, a number of months behind, REO, unknown, or"
                    + " one of "
                    + Status.EXITS
                    + ".");
          }
        });
  }

  static @Nullable Map<String, String> exitCodes(@Nullable Map<String, String> codes) {
    requireDistinct("exitCodes", codes);
    return entries(
        "exitCodes",
        codes,
        (code, meaning) -> {
          if (Status.ofExitWord(meaning) == null) {
            throw invalid(
                "exitCodes gives "
                    + Refusal.quote(meaning)
                    + " for "
                    + Refusal.quote(code)
                    + "; write none or one of "
                    + Status.EXITS
                    + ".");
          }
        });
  }

  static @Nullable Map<String, String> classCodes(@Nullable Map<String, String> codes) {
    requireDistinct("classCodes", codes);
    return entries(
        "classCodes",
        codes,
        (code, meaning) -> oneOf("classCodes for " + Refusal.quote(code), meaning, LoanClass.KEYS));
  }

  static @Nullable Map<String, String> units(@Nullable Map<String, String> units) {
    return entries(
        "units",
        units,
        (name, unit) -> {
          Target target = Target.of(name);
          Field field = target == null ? null : target.field();
          List<String> allowed = field == null ? List.of() : Unit.keysFor(field);
          if (allowed.isEmpty()) {
            throw invalid(
                "units has "
                    + Refusal.quote(name)
                    + "; name a field that holds money, a percentage or a number of months, such as"
                    + " interestRate.");
          }
          oneOf("units." + name, unit, allowed);
        });
  }

  static @Nullable Map<String, List<String>> missing(@Nullable Map<String, List<String>> missing) {
    if (missing == null || missing.isEmpty()) {
      return null;
    }
    requireFew("missing", missing.size());
    Map<String, List<String>> copy = new TreeMap<>();
    missing.forEach(
        (column, values) ->
            copy.put(
                text("missing", column),
                Objects.requireNonNullElse(texts("missing", values), List.of())));
    return Collections.unmodifiableMap(copy);
  }

  static @Nullable List<String> texts(String part, @Nullable List<String> texts) {
    if (texts == null || texts.isEmpty()) {
      return null;
    }
    requireFew(part, texts.size());
    return texts.stream().map(text -> text(part, text)).toList();
  }

  static String text(String part, @Nullable String text) {
    if (text == null
        || text.length() > LONGEST_TEXT
        || text.codePoints()
            .anyMatch(
                c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE)) {
      throw invalid(
          part
              + " holds a null, a control character or more than "
              + LONGEST_TEXT
              + " characters; write plain text.");
    }
    return text;
  }

  static void oneOf(String part, @Nullable String value, List<String> allowed) {
    if (value != null && !allowed.contains(value)) {
      throw invalid(
          part
              + " is "
              + Refusal.quote(value)
              + "; write one of "
              + String.join(", ", allowed)
              + ".");
    }
  }

  static void encoding(@Nullable String name) {
    if (name != null && !(name.matches("[A-Za-z0-9][-\\w.:+]*") && Charset.isSupported(name))) {
      throw invalid(
          "encoding is "
              + Refusal.quote(name)
              + "; write a name such as UTF-8, windows-1250 or Shift_JIS.");
    }
  }

  private static @Nullable Map<String, String> entries(
      String part, @Nullable Map<String, String> map, BiConsumer<String, String> check) {
    if (map == null || map.isEmpty()) {
      return null;
    }
    requireFew(part, map.size());
    map.forEach((key, value) -> check.accept(text(part, key), text(part, value)));
    return Collections.unmodifiableMap(new TreeMap<>(map));
  }

  private static void requireDistinct(String part, @Nullable Map<String, String> codes) {
    Map<String, String> meanings = new HashMap<>();
    Mapping.orEmpty(codes)
        .forEach(
            (code, meaning) -> {
              String other = meanings.put(Codes.key(text(part, code)), meaning);
              if (other != null && !other.equals(meaning)) {
                throw invalid(
                    part
                        + " has "
                        + Refusal.quote(code)
                        + " twice, apart from case or leading zeros; keep one.");
              }
            });
  }

  private static void requireFew(String part, int size) {
    if (size > MOST_ENTRIES) {
      throw invalid(
          part + " has more than " + MOST_ENTRIES + " entries; keep those that the files use.");
    }
  }

  private static Refusal invalid(String problem) {
    return new Refusal("invalid-mapping", "The mapping's " + problem);
  }
}
