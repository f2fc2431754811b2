package io.rollcast.data.counts;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.CallShare;
import io.rollcast.platform.Memory;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.NumberSurvey;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.Source;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.DateSurvey;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import io.rollcast.platform.files.upload.UploadedFiles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads files of month, from, to and count. It is all or nothing: a lost row would bias its matrix.
 */
final class CountFiles {
  /** Forty years of months on 25 states. */
  static final int MAX_ROWS = 300_000;

  /** Far above any book, and low enough for a likelihood to keep its digits. */
  private static final double MAX_COUNT = 1e9;

  /** With its line, and again as the job's order. */
  private static final long BYTES_A_ROW = 500;

  private static final int MOST_TITLE_ROWS = 50;
  private static final int LONGEST_STATE = 64;

  private final Map<List<String>, Long> lines = new HashMap<>();
  final List<CountRow> rows = new ArrayList<>();
  final List<Warning> warnings = new ArrayList<>();

  /** Whether any date was written as a quarter. */
  boolean quarters;

  private record Columns(Table table, Header header, int month, int from, int to, int count) {
    String name(int column) {
      return header.names().get(column);
    }

    boolean isData(Row row) {
      boolean total =
          Header.isTotal(row)
              || Stream.of(from, to)
                  .anyMatch(column -> Texts.key(row.cell(column)).matches("(grand|sub)?totals?"));
      return !header.isFurniture(row) && !Header.isNote(row) && !total;
    }
  }

  CountFiles(List<InputFile> files) {
    try (UploadedFiles upload =
        UploadedFiles.open(files, FileLimits.DEFAULT, null, ReadProgress.NONE)) {
      upload.sources().forEach(this::read);
    }
  }

  private void read(Source source) {
    List<Columns> found = new ArrayList<>();
    for (Table table : source.tables()) {
      Columns columns = recognise(table);
      if (columns != null && (found.isEmpty() || source.isWorkbook())) {
        found.add(columns);
      } else if (table.sheet() != null) {
        warnings.add(UnrankedMessage.SHEET_WITHOUT_COUNTS.say(Refusal.quote(table.sheet())));
      }
    }
    if (found.isEmpty()) {
      throw new Refusal(
          "unrecognised-file",
          Refusal.quote(source.name())
              + " is no table of counts. It needs a header with the columns month, from, to and"
              + " count, and a row for each month and move.");
    }
    int before = rows.size();
    found.forEach(this::read);
    if (rows.size() == before) {
      throw new Refusal(
          "empty-file",
          Refusal.quote(source.name())
              + " has a header and no counts; send a file with rows in it.");
    }
  }

  private static @Nullable Columns recognise(Table table) {
    List<Row> head = table.head();
    for (int i = 0; i < Math.min(head.size(), MOST_TITLE_ROWS); i++) {
      Header header = Header.of(head, i);
      int[] at = {
        header.find(
            "month", "frommonth", "startmonth", "period", "date", "quarter", "yearmonth", "yyyymm"),
        header.find("from", "fromstate", "fromstatus", "frombucket", "startstate", "statefrom"),
        header.find("to", "tostate", "tostatus", "tobucket", "endstate", "stateto"),
        header.find(
            "count", "counts", "loans", "loancount", "transitions", "n", "number", "numberofloans")
      };
      if (Arrays.stream(at).allMatch(column -> column >= 0)) {
        return new Columns(table, header, at[0], at[1], at[2], at[3]);
      }
    }
    return null;
  }

  /** The first pass settles how dates and numbers are written. */
  private void read(Columns columns) {
    Table table = columns.table();
    DateSurvey dates = new DateSurvey(WrittenDate.LOAN_CENTURY);
    NumberSurvey numbers = new NumberSurvey(value -> value == Math.rint(value));
    forEachRow(
        columns,
        row -> {
          dates.see(row.text(columns.month()));
          numbers.see(row.cell(columns.count()), row.line());
        });
    DateOrder order =
        dates.decide(
            table.file(),
            columns.name(columns.month()),
            null,
            "write the months as 2023-01.",
            warnings);
    NumberForm form =
        numbers.decide(
            table, columns.name(columns.count()), null, "write the counts in digits alone.");
    warnings.addAll(
        forEachRow(
            columns,
            row ->
                take(columns, row, dates.read(row.dateText(columns.month(), order), order), form)));
  }

  private List<Warning> forEachRow(Columns columns, Consumer<Row> action) {
    long seen = rows.size();
    try (Rows all = columns.table().open(ReadProgress.NONE)) {
      for (Row row = all.next(); row != null; row = all.next()) {
        if (++seen > MAX_ROWS) {
          throw tooManyRows();
        }
        if (columns.isData(row)) {
          row.requireSize(columns.header().width());
          action.accept(row);
        }
      }
      return all.warnings();
    }
  }

  static Refusal tooManyRows() {
    return new Refusal(
        "limit-exceeded",
        "The table has more than "
            + Words.count(MAX_ROWS, "row")
            + ", which is the limit. Send one row for each month and move; loans go to POST"
            + " /datasets/{name}/imports.");
  }

  private void take(Columns columns, Row row, @Nullable WrittenDate date, NumberForm form) {
    if (date == null) {
      throw bad(columns, row, columns.month(), "is not a month; write one such as 2023-01.");
    }
    Cell cell = row.cell(columns.count());
    double count = cell.number(form);
    if (!(count >= 0 && count <= MAX_COUNT && count == Math.rint(count)) || cell.hasPercentSign()) {
      throw bad(
          columns,
          row,
          columns.count(),
          "is not a number of loans. Give a whole number from 0 to "
              + Words.number(MAX_COUNT)
              + ": rates and balances do not say how much evidence there is.");
    }
    quarters |= date.quarter();
    CountRow taken =
        new CountRow(
            Months.format(date.month()),
            state(columns, row, columns.from()),
            state(columns, row, columns.to()),
            (long) count);
    Long earlier =
        lines.put(List.of(taken.month(), identity(taken.from()), identity(taken.to())), row.line());
    if (earlier != null) {
      throw row.bad(
          null,
          "this month and move were already given, on a line "
              + earlier
              + ". Remove the repeat, or add the two counts up.");
    }
    Memory.need(BYTES_A_ROW);
    CallShare.keep(BYTES_A_ROW);
    rows.add(taken);
  }

  /** Tells >90 from 90. */
  private static String identity(String label) {
    return StateLabels.key(label) + (StateLabels.isOpen(label) ? "+" : "");
  }

  private static String state(Columns columns, Row row, int column) {
    String text = row.text(column);
    if (Texts.key(text).isEmpty() || text.length() > LONGEST_STATE) {
      throw bad(columns, row, column, "is not a state; write one such as CURRENT or D30.");
    }
    return text;
  }

  private static Refusal bad(Columns columns, Row row, int column, String problem) {
    return row.bad(columns.name(column), Refusal.quote(row.text(column)) + " " + problem);
  }
}
