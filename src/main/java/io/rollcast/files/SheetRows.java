package io.rollcast.files;

import io.rollcast.engine.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's rows as text: dates in ISO form, percentages with their sign, numbers in plain form.
 */
final class SheetRows implements Rows {
  /** Excel shows 15 digits; the 9.1999999999999993 that it stores is 9.2. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
  private static final Pattern DATE_PART = Pattern.compile("(?i)[dy]|mmm");
  private static final Pattern ZERO_PADDED = Pattern.compile("0{2,30}");
  private static final int ROWS_BETWEEN_REPORTS = 2_048;

  private enum Style {
    GENERAL,
    DATE,
    PERCENT,
    PADDED
  }

  private final SheetTable table;
  private final ReadableWorkbook workbook;
  private final ReadProgress progress;
  private final Row row;
  private final Map<String, Style> styles = new HashMap<>();
  private @Nullable Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private long count;

  SheetRows(SheetTable table, ReadableWorkbook workbook, ReadProgress progress) {
    this.table = table;
    this.workbook = workbook;
    this.progress = progress;
    row = new Row(table.file(), table.limits().columns());
  }

  @Override
  public @Nullable Row next() {
    do {
      if (count++ % ROWS_BETWEEN_REPORTS == 0) {
        progress.at(count / (count + 100_000.0)); // a sheet's length is not known until its end
      }
      if (!Unpacker.guarded(table.file(), this::advance)) {
        return null;
      }
    } while (row.isBlank());
    return row;
  }

  private boolean advance() throws IOException {
    if (rows == null) {
      rows = workbook.getSheet(table.index()).orElseThrow().openStream().iterator();
    }
    if (!rows.hasNext()) {
      return false;
    }
    var cells = rows.next();
    StringBuilder text = new StringBuilder();
    int[] ends = new int[cells.getCellCount()];
    byte[] kinds = new byte[ends.length];
    int filled = 0;
    for (int i = 0; i < ends.length; i++) {
      int start = text.length();
      var cell = cells.getCell(i);
      if (cell != null) {
        kinds[i] = append(cell, text);
      }
      ends[i] = text.length();
      filled = ends[i] > start ? i + 1 : filled;
      if (text.append('\t').length() > table.limits().lineCharacters() + ends.length) {
        throw new Refusal(
            "line-too-long",
            Refusal.quote(table.file())
                + ", row "
                + cells.getRowNum()
                + ", is longer than "
                + table.limits().lineCharacters()
                + " characters; remove the long text.");
      }
    }
    row.begin(text.toString().toCharArray(), 0, Math.max(count, cells.getRowNum()));
    for (int i = 0; i < filled; i++) {
      row.add(i == 0 ? 0 : ends[i - 1] + 1, ends[i], kinds[i]);
    }
    row.end(filled == 0 ? 0 : ends[filled - 1]);
    row.markOpenEnded();
    return true;
  }

  private byte append(org.dhatim.fastexcel.reader.Cell cell, StringBuilder text) {
    if (!(cell.getValue() instanceof BigDecimal stored)) {
      // A formula that was never calculated has no value, which is not the same as a blank.
      boolean uncalculated = cell.getFormula() != null && cell.getRawValue() == null;
      text.append(uncalculated ? "#FORMULA!" : Objects.toString(cell.getValue(), ""));
      return Cell.PLAIN;
    }
    BigDecimal number = stored.round(EXCEL_DIGITS).stripTrailingZeros();
    long digits = (long) number.precision() - number.scale();
    if (digits > EXCEL_DIGITS.getPrecision() || digits < -30) {
      text.append(number.scale() < 0 ? number : stored); // keeps the E+ that marks lost digits
      return Cell.STORED_NUMBER;
    }
    String format = Objects.toString(cell.getDataFormatString(), "");
    String plain = number.toPlainString();
    switch (styles.computeIfAbsent(format, SheetRows::style)) {
      case DATE ->
          text.append(number.signum() > 0 && digits < 7 ? cell.asDate().toLocalDate() : plain);
      case PERCENT -> text.append(number.movePointRight(2).toPlainString()).append('%');
      case PADDED ->
          text.append(
                  "0"
                      .repeat(
                          number.signum() < 0 ? 0 : Math.max(0, format.length() - plain.length())))
              .append(plain);
      case GENERAL -> text.append(plain);
    }
    return Cell.STORED_NUMBER;
  }

  private static Style style(String format) {
    String symbols = LITERALS.matcher(Texts.cut(format, 255)).replaceAll("");
    if (DATE_PART.matcher(symbols).find()) {
      return Style.DATE;
    } else if (symbols.contains("%")) {
      return Style.PERCENT;
    }
    return ZERO_PADDED.matcher(format).matches() ? Style.PADDED : Style.GENERAL;
  }

  @Override
  public @Nullable String encoding() {
    return null;
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public void close() {
    try {
      workbook.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
