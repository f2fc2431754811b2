package io.rollcast.data.macro.formats.headings;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that date a row: a date, or a year with a month or quarter. -1 where there is none.
 *
 * @param quarters whether a bare number in {@code part} is a quarter
 */
public record PeriodColumns(int date, int year, int part, int day, boolean quarters) {
  public static final List<String> DATE_NAMES =
      List.of(
          "observationdate",
          "date",
          "month",
          "period",
          "quarter",
          "yearmonth",
          "yyyymm",
          "asofdate",
          "time");
  public static final List<String> YEAR_NAMES = List.of("year", "yr", "yyyy", "calendaryear");
  public static final List<String> PART_NAMES =
      List.of(
          "month",
          "mo",
          "mon",
          "mth",
          "mm",
          "monthname",
          "monthnumber",
          "monthnum",
          "monthno",
          "quarter",
          "qtr",
          "q",
          "period",
          "periodname");

  private static final List<String> DATE_WORDS =
      List.of("date", "week", "month", "quarter", "qtr", "period", "day", "time");

  /** Null if nothing dates the rows. */
  public static @Nullable PeriodColumns find(Layout layout) {
    Header header = layout.header();
    int named = header.find(DATE_NAMES);
    int year = header.find(YEAR_NAMES);
    int part = header.find(PART_NAMES);
    if (year >= 0 && part >= 0 && !holdsDates(layout, named) && !holdsDates(layout, part)) {
      return new PeriodColumns(-1, year, part, header.find("day"), inQuarters(layout, part));
    }
    int date =
        named >= 0
            ? named
            : layout
                .columns()
                .filter(column -> mayHeadDates(layout, column) && holdsDates(layout, column))
                .findFirst()
                .orElse(-1);
    return date < 0 ? null : new PeriodColumns(date, year, part, -1, false);
  }

  public boolean has(int column) {
    return column == date || column == year || column == part || column == day;
  }

  /** The column that every row of data fills. */
  public int leading() {
    return date >= 0 ? date : year;
  }

  public int last() {
    return date >= 0 ? date : Math.max(year, Math.max(part, day));
  }

  /** Under a heading such as Period, the numbers 1 to 4 may be months or quarters. */
  public static boolean inQuarters(Layout layout, int part) {
    String key = Texts.key(layout.heading(part));
    List<String> numbers =
        layout.sample(part).stream().filter(text -> text.matches("[0-9]{1,2}")).toList();
    if (!key.startsWith("period")
        || numbers.isEmpty()
        || numbers.stream().anyMatch(number -> Integer.parseInt(number) > 4)) {
      return key.startsWith("q");
    }
    List<String> stated =
        layout.sample(layout.header().find("frequency")).stream()
            .map(Texts::key)
            .distinct()
            .toList();
    if (stated.size() == 1 && stated.get(0).matches("[mq]|monthly|quarterly")) {
      return stated.get(0).startsWith("q");
    }
    throw new Refusal(
        "ambiguous-date",
        Refusal.quote(layout.table().file())
            + ", column "
            + Refusal.quote(layout.heading(part))
            + ": its numbers may be months or quarters; head it Month or Quarter.");
  }

  private static boolean mayHeadDates(Layout layout, int column) {
    if (layout.isUnnamed(column)) {
      return column == 0 && !layout.below().isEmpty() && isDate(layout.below().get(0).text(0));
    }
    return HeadingWords.of(layout.heading(column)).rest().stream().anyMatch(DATE_WORDS::contains);
  }

  private static boolean holdsDates(Layout layout, int column) {
    List<String> sample = layout.sample(column);
    return !sample.isEmpty()
        && sample.stream().filter(PeriodColumns::isDate).count() * 2 >= sample.size();
  }

  public static boolean isDate(String text) {
    return Stream.of(DateOrder.values())
        .anyMatch(order -> WrittenDate.parse(text, order, WrittenDate.SERIES_CENTURY) != null);
  }
}
