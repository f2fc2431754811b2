package io.rollcast.platform.files.workbook;

import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.SheetAddress;
import io.rollcast.platform.files.archive.Unpacker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The rows of an .xlsx sheet. */
final class SheetRows implements Rows {
  private static final int ROWS_BETWEEN_REPORTS = 2_048;

  /** No double needs more characters, and parsing takes their square. */
  private static final int LONGEST_NUMBER = 1_100;

  private static final Pattern ISO_DAY = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

  private final SheetTable table;
  private final WorkbookXml xml;
  private final ReadProgress progress;
  private final SheetCells cells;
  private final List<String> strings = new ArrayList<>();
  private @Nullable WorkbookXml stringsXml;
  private boolean ended;
  private long count;
  private long line;

  SheetRows(SheetTable table, WorkbookXml xml, ReadProgress progress) {
    this.table = table;
    this.xml = xml;
    this.progress = progress;
    cells =
        new SheetCells(
            table.file(),
            table.limits(),
            table.workbook().from1904(),
            table.neverCalculated(),
            table.merged());
  }

  @Override
  public @Nullable Row next() {
    while (true) {
      if (count++ % ROWS_BETWEEN_REPORTS == 0) {
        progress.at(xml.fraction());
      }
      ended = ended || !Unpacker.guarded(table.file(), this::advance);
      if (ended) {
        return null;
      }
      Row row = cells.end();
      if (row != null) {
        return row;
      }
    }
  }

  private boolean advance() throws IOException, XMLStreamException {
    if (!xml.next("row", "sheetData")) {
      return false;
    }
    String number = xml.attribute("r");
    line = Math.max(line + 1, number.isEmpty() ? 0 : Integer.parseInt(number));
    cells.begin(line);
    for (int column = 0; xml.next("c", "row"); column++) {
      String address = xml.attribute("r");
      column = address.isEmpty() ? column : SheetAddress.column(address);
      readCell(column);
    }
    return true;
  }

  private void readCell(int column) throws IOException, XMLStreamException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = null;
    String range = null;
    while (xml.nextIn("c")) {
      if (xml.is("v")) {
        String text = xml.text();
        value = value != null && text.isEmpty() ? value : text;
      } else if (xml.is("is")) {
        value = xml.richText();
        type = "inlineStr";
      } else if (xml.is("f")) {
        range = xml.attribute("t").equals("shared") ? "" : xml.attribute("ref");
      }
    }
    if (range != null) {
      cells.seeFormula(column, range, type, value);
    }
    if (value == null || value.isBlank()) {
      return;
    }
    switch (type) {
      case "", "n" -> putNumber(column, value.strip(), style);
      case "s" -> cells.putText(column, sharedString(Integer.parseInt(value.strip())));
      case "b" -> cells.putText(column, truth(value.strip()));
      case "d" ->
          cells.putText(
              column, ISO_DAY.matcher(value).lookingAt() ? value.substring(0, 10) : value);
      case "str", "inlineStr", "e" -> cells.putText(column, value);
      default -> throw Unpacker.damaged(table.file());
    }
  }

  private void putNumber(int column, String value, String style) {
    if (value.length() > LONGEST_NUMBER) {
      throw Unpacker.damaged(table.file());
    } else if (value.charAt(value.length() - 1) > '9' && NOT_FINITE.matcher(value).matches()) {
      cells.putText(column, value);
      return;
    }
    SheetFormat format = table.workbook().format(style.isEmpty() ? 0 : Integer.parseInt(style));
    cells.putNumber(column, new BigDecimal(value), format);
  }

  private String truth(String value) {
    return switch (value) {
      case "1", "true" -> "true";
      case "0", "false" -> "false";
      default -> throw Unpacker.damaged(table.file());
    };
  }

  /** Reads the shared strings only as far as needed, so that a look at the first rows is quick. */
  private String sharedString(int index) throws IOException, XMLStreamException {
    if (stringsXml == null) {
      stringsXml = new WorkbookXml(Objects.requireNonNull(table.workbook().strings()));
    }
    while (strings.size() <= index && stringsXml.next("si", "sst")) {
      strings.add(stringsXml.richText());
    }
    return strings.get(index);
  }

  @Override
  public @Nullable String encoding() {
    return null;
  }

  @Override
  public List<Warning> warnings() {
    return cells.warnings();
  }

  @Override
  public void close() {
    try (xml) {
      if (stringsXml != null) {
        stringsXml.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
