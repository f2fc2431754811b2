package io.rollcast.allowance.evidence;

import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Cell;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as an Excel workbook. Text is written as text cells, which are never evaluated. */
final class Workbooks {
  static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  /** Excel's limit for a cell. */
  private static final int LONGEST_TEXT = 32_767;

  private static final int NARROWEST = 17;
  private static final int WIDEST = 70;
  private static final Pattern SHEET = Pattern.compile("xl/worksheets/sheet([0-9]+)\\.xml");
  private static final Pattern MOMENT = Pattern.compile("[0-9]{4}-[0-9-]{5}T[0-9:.]+Z");

  private Workbooks() {}

  /** {@code standing} heads every sheet. */
  static void write(List<Exhibit> tables, String standing, Instant dated, Path file)
      throws IOException {
    Path plain = Files.createTempFile(file.toAbsolutePath().getParent(), "workbook", ".partial");
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(plain));
          Workbook book = new Workbook(out, "Rollcast", "1.0")) {
        tables.forEach(table -> fill(book.newWorksheet(table.name()), table, standing));
      }
      storeResults(tables, plain, dated, file);
    } finally {
      Files.delete(plain);
    }
  }

  private static void fill(Worksheet sheet, Exhibit table, String standing) {
    int columns = table.header().size();
    int[] widths =
        new int[Math.max(columns + 1, table.rows().stream().mapToInt(List::size).max().orElse(0))];
    for (int column = 0; column < columns; column++) {
      boolean figures =
          !table.rows().isEmpty() && table.rows().get(0).get(column).value() instanceof Number;
      sheet.value(0, column, table.header().get(column));
      sheet.style(0, column).bold().horizontalAlignment(figures ? "right" : "left").set();
      widths[column] = table.header().get(column).length();
    }
    sheet.value(0, columns, standing);
    sheet.style(0, columns).bold().fontColor("A83A00").horizontalAlignment("right").set();
    widths[columns] = standing.length();
    int row = 1;
    for (List<Cell> cells : table.rows()) {
      for (int column = 0; column < cells.size(); column++) {
        put(sheet, row, column, cells.get(column), table.totalled() && row == table.rows().size());
        widths[column] =
            Math.max(
                widths[column],
                cells.get(column).value() instanceof String text ? text.length() : 0);
      }
      row++;
    }
    for (String note : table.notes()) {
      sheet.value(++row, 0, note);
      sheet.style(row, 0).italic().set();
    }
    for (int column = 0; column < widths.length; column++) {
      sheet.width(column, Math.min(WIDEST, Math.max(NARROWEST, widths[column] + 2)));
    }
    sheet.freezePane(0, 1);
  }

  private static void put(Worksheet sheet, int row, int column, Cell cell, boolean total) {
    if (cell.value() == null) {
      return;
    }
    StyleSetter style = sheet.style(row, column);
    if (cell.value() instanceof Number number) {
      if (cell.formula() == null) {
        sheet.value(row, column, number);
      } else {
        sheet.formula(row, column, cell.formula().replace("#", Integer.toString(row + 1)));
      }
      style.format(
          switch (cell.format()) {
            case MONEY -> "$#,##0.00_);($#,##0.00)";
            case PERCENT -> "0.000%";
            case COUNT -> "#,##0";
            default -> "General";
          });
    } else {
      String text = cell.value().toString();
      sheet.value(
          row,
          column,
          text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT - 3) + "...");
      style.wrapText(text.length() > WIDEST);
    }
    (total || cell.format() == Exhibit.Format.HEADING ? style.bold() : style).set();
  }

  /**
   * The library writes a formula with no result, which a preview or a protected view shows as blank
   * or 0. This copy adds each one's. They are in the order of the cells, and text is escaped and
   * elsewhere, so the tag that ends a formula is found nowhere else.
   */
  private static void storeResults(List<Exhibit> tables, Path plain, Instant dated, Path file)
      throws IOException {
    try (ZipFile in = new ZipFile(plain.toFile());
        ZipOutputStream out =
            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (ZipEntry entry : in.stream().toList()) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        Matcher sheet = SHEET.matcher(entry.getName());
        if (sheet.matches()) {
          Iterator<Cell> formulas =
              tables.get(Integer.parseInt(sheet.group(1)) - 1).rows().stream()
                  .flatMap(List::stream)
                  .filter(cell -> cell.formula() != null)
                  .iterator();
          xml =
              Pattern.compile("</f>")
                  .matcher(xml)
                  .replaceAll(end -> "</f><v>" + formulas.next().value() + "</v>");
        } else if (entry.getName().equals("docProps/core.xml")) {
          xml = MOMENT.matcher(xml).replaceAll(dated.truncatedTo(ChronoUnit.SECONDS).toString());
        }
        out.putNextEntry(PackFiles.entry(entry.getName(), dated));
        out.write(xml.getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
