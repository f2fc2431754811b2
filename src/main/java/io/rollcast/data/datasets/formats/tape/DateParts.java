package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Codes;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date kept in several columns, as in orig_year and orig_month. The month's column stands for it.
 *
 * @param dayAt -1 if there is no day
 * @param quarters whether a bare 1 to 4 is a quarter
 */
record DateParts(int yearAt, int dayAt, boolean quarters) {
  private static final Map<String, String> PARTS =
      Map.of(
          "year", "year", "yy", "year", "ccyy", "year", "month", "month", "mm", "month", "quarter",
          "quarter", "day", "day", "dd", "day");
  private static final Pattern YEAR = Pattern.compile("(19|20)[0-9]{2}|[0-9]{1,2}");
  private static final Pattern DAY = Pattern.compile("[0-9]{1,2}");

  /** Joins the columns whose names differ only in the part, and otherwise name a date. */
  static void find(ColumnGuesses guesses, List<String> names, Mapping mapping) {
    Map<List<String>, Map<String, Integer>> byStem = new LinkedHashMap<>();
    for (int column = 0; column < names.size(); column++) {
      List<String> words = HeaderWords.of(names.get(column));
      List<String> parts = words.stream().filter(PARTS::containsKey).toList();
      if (parts.size() == 1 && !guesses.ignored.contains(column)) {
        byStem
            .computeIfAbsent(
                words.stream()
                    .filter(word -> !parts.contains(word) && !word.equals("date"))
                    .toList(),
                stem -> new HashMap<>())
            .put(PARTS.getOrDefault(parts.get(0), ""), column);
      }
    }
    byStem.forEach((stem, parts) -> join(guesses, names, mapping, stem, parts));
  }

  private static void join(
      ColumnGuesses guesses,
      List<String> names,
      Mapping mapping,
      List<String> stem,
      Map<String, Integer> parts) {
    int yearAt = parts.getOrDefault("year", -1);
    int monthAt = parts.getOrDefault("month", parts.getOrDefault("quarter", -1));
    if (yearAt < 0
        || monthAt < 0
        || mapping.firstPeriod() != null
        || !guesses.values(monthAt).areMonthsOfYear()
        || !guesses.values(yearAt).most(text -> YEAR.matcher(Codes.key(text)).matches())) {
      return;
    }
    ColumnNames.Match match = guesses.matches.get(monthAt);
    if (match == null || !match.target().isDate()) {
      // A tape's "mm" is nothing alone, and the mapping may have kept the column out.
      match =
          ColumnGuesses.isListedAttribute(names.get(monthAt), mapping) || match != null
              ? null
              : ColumnNames.candidates(String.join(" ", stem) + " date").stream()
                  .filter(candidate -> candidate.target().isDate())
                  .findFirst()
                  .map(ColumnNames.Match::tentatively)
                  .orElse(null);
    }
    if (match == null
        || (match.target().equals(Target.MONTH)
            && guesses.has(Target.YEAR::equals)
            && !match.isTentative())) {
      return;
    }
    guesses.takeAfterAll(
        monthAt, match, "With " + Refusal.quote(names.get(yearAt)) + ", it makes a date.");
    guesses.dateParts.put(
        monthAt, new DateParts(yearAt, parts.getOrDefault("day", -1), !parts.containsKey("month")));
  }

  /** 1 to 12, a quarter counting as its last month; 0 if the text is no month of a year. */
  static int monthOfYear(String text, boolean quarters) {
    String key = Codes.key(text);
    if (key.matches(quarters ? "q?[1-4]" : "q[1-4]")) {
      return 3 * (key.charAt(key.length() - 1) - '0');
    }
    return key.matches("m?(0?[1-9]|1[0-2])")
        ? Integer.parseInt(key.replace("m", ""))
        : WrittenDate.monthOfName(Texts.key(key));
  }

  /** Null if the row's parts make no date. */
  @Nullable WrittenDate read(Row row, String monthText) {
    int monthOfYear = monthOfYear(monthText, quarters);
    String yearText = Codes.key(row.text(yearAt));
    if (monthOfYear == 0 || !YEAR.matcher(yearText).matches()) {
      return null;
    }
    int year = Integer.parseInt(yearText);
    int century = WrittenDate.LOAN_CENTURY;
    int month =
        Months.of(year < 100 ? century + Math.floorMod(year - century, 100) : year, monthOfYear);
    WrittenDate whole = new WrittenDate(month, 0, false);
    String dayText = dayAt < 0 ? "" : Codes.key(row.text(dayAt));
    int day = DAY.matcher(dayText).matches() ? Integer.parseInt(dayText) : 0;
    return day > whole.orFirstDay().lengthOfMonth() ? null : new WrittenDate(month, day, false);
  }
}
