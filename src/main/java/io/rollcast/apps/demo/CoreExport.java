package io.rollcast.apps.demo;

import io.rollcast.apps.demo.CoreBook.Row;
import io.rollcast.apps.demo.CoreColumns.Column;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a {@link CoreBook} in one dialect, as one file. */
final class CoreExport {
  private static final String TITLE = "Simulated loans of no real lender";

  private final CoreBook book;
  private final CoreDialect dialect;
  private final List<Column> columns;

  CoreExport(CoreBook book, CoreDialect dialect) {
    this.book = book;
    this.dialect = dialect;
    columns = CoreColumns.of(dialect);
  }

  Path write(Path directory) throws IOException {
    String ending =
        switch (dialect.shape) {
          case REPORT_A_MONTH -> ".zip";
          case SHEET_A_MONTH -> ".xlsx";
          default -> ".csv";
        };
    Path file = directory.resolve("simulated-" + dialect.key() + ending);
    try (OutputStream out = Files.newOutputStream(file)) {
      switch (dialect.shape) {
        case ONE_FILE -> oneFile(text(out));
        case REPORT_A_MONTH -> reports(out);
        case SHEET_A_MONTH -> sheets(out);
        case COLUMNS_A_MONTH -> wide(text(out));
      }
    }
    return file;
  }

  private void oneFile(Writer out) throws IOException {
    line(out, names());
    for (int month = CoreBook.FIRST; month <= CoreBook.LAST; month++) {
      for (Row row : tape(month)) {
        line(out, values(row));
      }
    }
    out.flush();
  }

  private void reports(OutputStream file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(file)) {
      Writer out = text(zip);
      for (int month = CoreBook.FIRST; month <= CoreBook.LAST; month++) {
        ZipEntry entry = new ZipEntry("trial-balance-" + (month - CoreBook.FIRST + 1) + ".csv");
        entry.setTimeLocal(CoreBook.day(month + 1, 1).atStartOfDay());
        zip.putNextEntry(entry);
        out.write(TITLE + "\nRun date: " + format(month + 1, "MM/02/uuuu") + "\n");
        out.write("Trial balance as of " + format(month, "MM/dd/uuuu") + "\n\n");
        line(out, names());
        for (Row row : tape(month)) {
          line(out, values(row));
        }
        out.flush();
      }
    }
  }

  private void sheets(OutputStream out) throws IOException {
    try (Workbook workbook = new Workbook(out, "Rollcast", null)) {
      for (int month = CoreBook.FIRST; month <= CoreBook.LAST; month++) {
        Worksheet sheet = workbook.newWorksheet(format(month, "MMM uuuu"));
        List<List<?>> rows = new ArrayList<>(List.of(List.of(TITLE), names()));
        tape(month).forEach(row -> rows.add(values(row)));
        for (int row = 0; row < rows.size(); row++) {
          for (int column = 0; column < rows.get(row).size(); column++) {
            Object value = rows.get(row).get(column);
            if (value instanceof Number number) {
              sheet.value(row, column, number);
            } else {
              sheet.value(row, column, value.toString());
            }
          }
        }
        sheet.finish();
      }
    }
  }

  private void wide(Writer out) throws IOException {
    List<Column> standing = columns.stream().filter(column -> !column.monthly()).toList();
    List<Column> monthly = columns.stream().filter(Column::monthly).toList();
    List<String> names = new ArrayList<>(standing.stream().map(Column::name).toList());
    for (int month = CoreBook.FIRST; month <= CoreBook.LAST; month++) {
      String label = format(month, " MMM-uu");
      monthly.forEach(column -> names.add(column.name() + label));
    }
    line(out, names);
    for (List<Row> loan : book.loans()) {
      List<Object> cells = new ArrayList<>();
      standing.forEach(column -> cells.add(column.value().apply(loan.get(0))));
      for (int month = CoreBook.FIRST; month <= CoreBook.LAST; month++) {
        Row row = CoreBook.in(loan, month);
        monthly.forEach(
            column ->
                cells.add(row != null && dialect.shows(row) ? column.value().apply(row) : ""));
      }
      line(out, cells);
    }
    out.flush();
  }

  private List<Row> tape(int month) {
    return book.loans().stream()
        .flatMap(loan -> Stream.ofNullable(CoreBook.in(loan, month)))
        .filter(dialect::shows)
        .toList();
  }

  private List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  private List<Object> values(Row row) {
    return columns.stream().map(column -> column.value().apply(row)).toList();
  }

  private static String format(int month, String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.US).format(CoreBook.monthEnd(month));
  }

  private static Writer text(OutputStream out) {
    return new OutputStreamWriter(out, StandardCharsets.UTF_8);
  }

  static void line(Writer out, List<?> cells) throws IOException {
    out.write(
        cells.stream()
            .map(String::valueOf)
            .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
            .collect(Collectors.joining(",", "", "\n")));
  }
}
