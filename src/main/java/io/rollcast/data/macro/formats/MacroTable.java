package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.Footnoted;
import io.rollcast.data.macro.formats.headings.Listing;
import io.rollcast.data.macro.formats.headings.PartOfYear;
import io.rollcast.data.macro.formats.headings.SeriesName;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.NumberSurvey;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.DateSurvey;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** A table recognised from its first rows as a macro file. It is read twice, as a tape is. */
abstract class MacroTable {
  /** Too short to be prose, such as "Source: BLS". */
  private static final Pattern SHORT_NOTE = Pattern.compile("[^0-9]*[ :][^0-9]*");

  /** A comma may split it into cells. */
  private static final Pattern LABELLED_NOTE = Pattern.compile("(?i)(source|(foot)?note)s?:");

  private final Table table;
  private final Header header;
  private final String format;
  private final Map<Integer, NumberSurvey> numbers = new TreeMap<>();
  private final Map<Integer, NumberForm> forms = new HashMap<>();
  private final DateSurvey dates = new DateSurvey(WrittenDate.SERIES_CENTURY);
  private final int dateColumn;
  private final Set<Integer> footnoted = new TreeSet<>();
  private long shortRows;
  private DateOrder order = DateOrder.MONTH_FIRST;
  final List<Warning> warnings = new ArrayList<>();

  /** {@code dateColumn} is -1 where year and period have a column each. */
  MacroTable(
      Table table, Header header, String format, int dateColumn, List<Integer> valueColumns) {
    this.table = table;
    this.header = header;
    this.format = format;
    this.dateColumn = dateColumn;
    valueColumns.forEach(column -> numbers.put(column, new NumberSurvey(value -> true)));
  }

  abstract void take(Row row);

  abstract void addTo(MacroCollector collector);

  /** Sees each row once before any is taken. */
  void preview(Row row) {}

  /** The fewest cells in a row, where a writer may drop the empty ones at its end. */
  int fewestCells() {
    return header.width();
  }

  /** Whether the cell is the publisher's own mark for a missing value. */
  boolean isMissing(Cell cell) {
    return cell.isMissing() || cell.toString().matches("ND|\\(NA\\)|[-\u2013] ?\\(\\w{1,2}\\)");
  }

  final MacroReading read(MacroCollector collector, ReadProgress progress) {
    survey(progress.between(0, 0.5));
    long count = 0;
    try (Rows rows = table.open(progress.between(0.5, 1))) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (isData(row)) {
          requireSize(row);
          take(row);
          count++;
        }
      }
      warnings.addAll(rows.warnings());
    }
    if (shortRows > 0) {
      warnings.add(MacroMessage.SHORT_ROWS.say(Words.count(shortRows, "row")));
    }
    if (!footnoted.isEmpty()) {
      warnings.add(
          MacroMessage.FOOTNOTED.say(
              Listing.quoted(footnoted.stream().map(this::nameOf).toList())));
    }
    int before = collector.additions();
    addTo(collector);
    if (collector.additions() == before) {
      throw new Refusal(
          "empty-file",
          Refusal.quote(table.file())
              + " has a header and no values; send a file with values in it.");
    }
    return new MacroReading(table.file(), format, count, List.copyOf(warnings));
  }

  final Observations observations(String source) {
    return new Observations(table.file(), source, warnings);
  }

  final String file() {
    return table.file();
  }

  final String nameOf(int column) {
    return column < header.names().size() && !header.names().get(column).isEmpty()
        ? header.names().get(column)
        : Integer.toString(column + 1);
  }

  /** Whether any cell of a value column is a number. */
  final boolean hasNumbers(int column) {
    return Objects.requireNonNull(numbers.get(column)).numbers() > 0 || footnoted.contains(column);
  }

  /** NaN where missing. */
  final double value(Row row, int column) {
    Cell cell = row.cell(column);
    NumberForm form = forms.getOrDefault(column, NumberForm.POINT);
    double value = cell.number(form);
    if (Double.isNaN(value)) {
      value = Footnoted.number(cell, form);
    }
    if (Double.isNaN(value) && !isMissing(cell)) {
      throw bad(row, column, "is not a number; correct it or leave it blank.");
    }
    return value;
  }

  final void add(
      Observations observations, SeriesName name, WrittenDate date, Row row, int column) {
    double value = value(row, column);
    if (!Double.isNaN(value)) {
      observations.add(name, date, value, row, nameOf(column));
    }
  }

  final WrittenDate date(Row row) {
    WrittenDate date = dates.read(row.dateText(dateColumn, order), order);
    if (date == null) {
      throw bad(row, dateColumn, "is not a date; write one such as 2023-01, 2023-01-31 or 2023Q1.");
    }
    return date;
  }

  /** The month or quarter of a row that gives its year and period apart. */
  final WrittenDate period(Row row, int yearColumn, int periodColumn, boolean quarter) {
    return partOfYear(row, periodColumn, quarter).in(year(row, yearColumn));
  }

  final int year(Row row, int column) {
    double year = whole(row.cell(column));
    if (!(year >= Months.year(Months.EARLIEST) && year <= Months.year(Months.LATEST))) {
      throw bad(row, column, "is not a year; correct it.");
    }
    return (int) year;
  }

  /** {@code quarter} says what a bare number is. */
  final PartOfYear partOfYear(Row row, int column, boolean quarter) {
    PartOfYear part = PartOfYear.of(row.text(column), quarter);
    if (part == null) {
      throw bad(
          row,
          column,
          quarter
              ? "is not a quarter from 1 to 4; correct it."
              : "is not a month from 1 to 12; correct it.");
    }
    return part;
  }

  final String required(Row row, int column) {
    if (row.cell(column).isMissing() || row.text(column).isEmpty()) {
      throw row.bad(nameOf(column), "the cell is blank; every row needs one.");
    }
    return row.text(column);
  }

  /** A metro area's or division's code. */
  final String areaCode(Row row, int column) {
    double code = whole(row.cell(column));
    if (!(code >= 10_000 && code <= 99_999)) {
      throw bad(row, column, "is not a five-digit area code; correct it.");
    }
    return Integer.toString((int) code);
  }

  final BadRow bad(Row row, int column, String problem) {
    return row.bad(nameOf(column), Refusal.quote(row.text(column)) + " " + problem);
  }

  /** NaN unless the cell is a whole number. */
  static double whole(Cell cell) {
    double number = cell.number(NumberForm.POINT);
    number = number == Math.rint(number) ? number : cell.number(NumberForm.COMMA);
    return number == Math.rint(number) ? number : Double.NaN;
  }

  private boolean isShort(Row row) {
    return !row.hasSize(header.width())
        && row.hasSize(row.size())
        && row.size() < header.width()
        && row.size() >= fewestCells();
  }

  /** A file whose only short row is its last, with no line end, was cut there. */
  private void requireSize(Row row) {
    if (isShort(row) && (shortRows > 0 || !row.isUnended())) {
      shortRows++;
    } else {
      row.requireSize(header.width());
    }
  }

  private boolean isData(Row row) {
    return !header.isFurniture(row)
        && !Header.isNote(row)
        && !LABELLED_NOTE.matcher(row.cell(0)).lookingAt()
        && !(row.filledSize() == 1 && SHORT_NOTE.matcher(row.text(0)).matches())
        && !(Header.isTotal(row) && (dateColumn <= 0 || row.cell(dateColumn).isEmpty()));
  }

  private void survey(ReadProgress progress) {
    if (numbers.isEmpty()) {
      return;
    }
    try (Rows rows = table.open(progress)) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (isData(row) && (row.hasSize(header.width()) || isShort(row))) {
          preview(row);
          for (Map.Entry<Integer, NumberSurvey> column : numbers.entrySet()) {
            Cell cell = row.cell(column.getKey());
            if (!column.getValue().see(cell, row.line()) && Footnoted.isNumber(cell)) {
              footnoted.add(column.getKey());
            }
          }
          if (dateColumn >= 0) {
            dates.see(row.text(dateColumn));
          }
        }
      }
    }
    NumberForm shared = NumberSurvey.shared(numbers.values());
    numbers.forEach(
        (column, survey) ->
            forms.put(
                column,
                survey.decide(
                    table,
                    nameOf(column),
                    shared,
                    "save the file with commas between cells and decimal points.")));
    if (dateColumn >= 0) {
      order =
          dates.decide(
              table.file(), nameOf(dateColumn), null, "write the dates as 2023-01-31.", warnings);
    }
  }
}
