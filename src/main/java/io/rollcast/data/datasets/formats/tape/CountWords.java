package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Unit;
import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.cells.Texts;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts that a tape writes with a unit, or as a word. */
final class CountWords {
  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(?i)([0-9]{1,4}(?:\\.[0-9]{1,2})?)[- ]?(?:(y|yrs?|years?)|m|mos?|mths?|months?)\\.?");

  private static final Map<String, Double> LIENS =
      Map.of(
          "first",
          1.0,
          "1st",
          1.0,
          "senior",
          1.0,
          "second",
          2.0,
          "2nd",
          2.0,
          "junior",
          2.0,
          "subordinate",
          2.0,
          "third",
          3.0,
          "3rd",
          3.0);

  /** In months. */
  private static final Map<String, Double> FREQUENCIES =
      Map.of(
          "daily",
          1.0,
          "monthly",
          1.0,
          "quarterly",
          3.0,
          "semiannual",
          6.0,
          "semiannually",
          6.0,
          "annual",
          12.0,
          "annually",
          12.0,
          "yearly",
          12.0,
          "fixed",
          0.0);

  private CountWords() {}

  /** The count in a text such as 36 months, 30 Year, Annual or 2nd; NaN if it has none. */
  static double read(Field field, String text) {
    if (field == Field.LIEN) {
      return LIENS.getOrDefault(
          Texts.key(text).replaceAll("lien|mortgage|position", ""), Double.NaN);
    } else if (field == Field.RESET_EVERY_MONTHS && FREQUENCIES.containsKey(Texts.key(text))) {
      return FREQUENCIES.getOrDefault(Texts.key(text), Double.NaN);
    } else if (!Unit.keysFor(field).contains(Unit.YEARS.key())) {
      return Double.NaN;
    }
    Matcher term = WITH_UNIT.matcher(text);
    return term.matches()
        ? Double.parseDouble(term.group(1)) * (term.group(2) == null ? 1 : 12)
        : Double.NaN;
  }
}
