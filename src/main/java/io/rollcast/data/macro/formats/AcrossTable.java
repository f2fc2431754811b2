package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.Layout;
import io.rollcast.data.macro.formats.headings.Listing;
import io.rollcast.data.macro.formats.headings.Meaning;
import io.rollcast.data.macro.formats.headings.PartOfYear;
import io.rollcast.data.macro.formats.headings.PeriodColumns;
import io.rollcast.data.macro.formats.headings.Publisher;
import io.rollcast.data.macro.formats.headings.Titles;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.DateSurvey;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table whose columns are periods: dates, as in Zillow's; months beside a year, as in BLS's; or
 * years beside a month.
 */
final class AcrossTable extends SeriesTable {
  /** What the columns are headed by. */
  private enum Across {
    DATES,
    PARTS,
    YEARS
  }

  private final Across across;

  /** The year's column for PARTS, and the month's or quarter's for YEARS. */
  private final int beside;

  private final boolean quarters;
  private final Map<Integer, WrittenDate> dates = new HashMap<>();
  private final int series;
  private final @Nullable Meaning subject;
  private final int fewestCells;

  private AcrossTable(
      Layout layout,
      Across across,
      int beside,
      int series,
      RegionColumns regions,
      List<Integer> values) {
    super(layout, Publisher.of(layout), -1, regions, values);
    this.across = across;
    this.beside = beside;
    this.series = series;
    quarters = across == Across.YEARS && PeriodColumns.inQuarters(layout, beside);
    subject = series >= 0 ? null : new Titles(layout).requireSubject("its values");
    fewestCells = 1 + Math.max(Math.max(beside, series), regions.last());
    if (across == Across.DATES) {
      DateSurvey survey = new DateSurvey(WrittenDate.SERIES_CENTURY);
      values.forEach(column -> survey.see(nameOf(column)));
      DateOrder order =
          survey.decide(
              file(), nameOf(values.get(0)), null, "write the dates as 2023-01-31.", warnings);
      values.forEach(column -> dates.put(column, headingDate(survey, order, column)));
    }
    List<String> unread = new ArrayList<>();
    for (int i :
        layout.columns().filter(i -> !values.contains(i) && !layout.isUnnamed(i)).toArray()) {
      if (PartOfYear.isLonger(nameOf(i))) {
        passOverAnnualMeans();
      } else if (i != beside
          && i != series
          && !regions.has(i)
          && i != layout.header().find(ADJUSTMENT_NAMES)) {
        unread.add(nameOf(i));
      }
    }
    if (!unread.isEmpty()) {
      warnings.add(MacroMessage.COLUMNS_NOT_PERIODS.say(Listing.quoted(unread)));
    }
  }

  static @Nullable AcrossTable recognise(Layout layout) {
    int year = layout.header().find(PeriodColumns.YEAR_NAMES);
    int part = layout.header().find(PeriodColumns.PART_NAMES);
    Across across = year >= 0 ? Across.PARTS : part >= 0 ? Across.YEARS : Across.DATES;
    // Bare numbers are months only if they pass 4.
    boolean numbered = layout.header().find("5") >= 0;
    boolean serials = hasSerialDates(layout);
    Predicate<String> isPeriod =
        switch (across) {
          case DATES ->
              name ->
                  !name.matches(serials ? "[0-9]+[.,][0-9]+" : "[0-9]{5}|[0-9]+[.,][0-9]+")
                      && PeriodColumns.isDate(name);
          case PARTS ->
              name -> PartOfYear.of(name, false) != null && (numbered || !name.matches("[0-9.,]+"));
          case YEARS -> name -> name.matches("(19|20)[0-9]{2}");
        };
    List<Integer> values =
        layout.columns().filter(i -> isPeriod.test(layout.heading(i))).boxed().toList();
    if (values.size() < 2 || !holdsFigures(layout, values)) {
      return null;
    }
    layout.requireNoLoans();
    int beside = year >= 0 ? year : part;
    RegionColumns regions = new RegionColumns(layout, i -> i != beside && !values.contains(i));
    int series = layout.seriesColumn();
    if (series < 0
        && !values.contains(0)
        && !regions.has(0)
        && beside != 0
        && namesSeries(layout)) {
      series = 0;
    }
    return new AcrossTable(
        layout, across, beside, regions.has(series) ? -1 : series, regions, values);
  }

  @Override
  Meaning meaning(Row row, int column) {
    return subject != null ? subject : named(row, series);
  }

  @Override
  @Nullable WrittenDate dateOf(Row row, int column) {
    if (across == Across.YEARS && PartOfYear.isLonger(row.text(beside))) {
      passOverAnnualMeans();
      return null;
    }
    return switch (across) {
      case DATES -> dates.get(column);
      case PARTS ->
          Objects.requireNonNull(PartOfYear.of(nameOf(column), false)).in(year(row, beside));
      case YEARS -> partOfYear(row, beside, quarters).in(Integer.parseInt(nameOf(column)));
    };
  }

  @Override
  int fewestCells() {
    return fewestCells;
  }

  private WrittenDate headingDate(DateSurvey survey, DateOrder order, int column) {
    WrittenDate date = survey.read(nameOf(column), order);
    if (date == null) {
      throw new Refusal(
          "ambiguous-date",
          Refusal.quote(file())
              + ": the heading "
              + Refusal.quote(nameOf(column))
              + " is not written as the other dates are; write them all as 2023-01-31.");
    }
    return date;
  }

  /** Tells a header from a title, or a row of data, that has two dates in it. */
  private static boolean holdsFigures(Layout layout, List<Integer> values) {
    List<String> cells = values.stream().flatMap(column -> layout.sample(column).stream()).toList();
    return !layout.below().isEmpty()
        && values.stream()
            .noneMatch(column -> layout.below().get(0).text(column).matches("\\p{L}{4,}.*"))
        && cells.stream()
                    .filter(text -> text.matches("\\W?[0-9][0-9.,' ]*([^-/0-9].{0,6})?"))
                    .count()
                * 2
            > cells.size();
  }

  /** Five digits are Excel's number for a date, not an area's code, if they are a month apart. */
  private static boolean hasSerialDates(Layout layout) {
    int[] days =
        layout.header().names().stream()
            .filter(name -> name.matches("[0-9]{5}"))
            .mapToInt(Integer::parseInt)
            .toArray();
    return days.length > 2
        && IntStream.range(1, days.length)
            .map(i -> days[i] - days[i - 1])
            .allMatch(step -> step >= 28 && step <= 31);
  }

  private static boolean namesSeries(Layout layout) {
    return layout.sample(0).stream().anyMatch(text -> Meaning.ofName(text).name().isStandard());
  }
}
