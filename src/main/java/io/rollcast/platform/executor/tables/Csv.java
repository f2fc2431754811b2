package io.rollcast.platform.executor.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.io.NumberOutput;

/** Writes CSV that a spreadsheet can open without running any of it. */
public final class Csv implements Closeable {
  private final CsvWriter writer;

  public Csv(OutputStream out) {
    writer = CsvWriter.builder().build(out, StandardCharsets.UTF_8);
  }

  /** Compressed for speed, as a table of loans is stored. */
  public static Csv gzipped(OutputStream out) throws IOException {
    return new Csv(
        new GZIPOutputStream(out, 1 << 16) {
          {
            def.setLevel(Deflater.BEST_SPEED);
          }
        });
  }

  /** Writes one row. Text that a spreadsheet would take for a formula gets a leading apostrophe. */
  public void row(List<? extends @Nullable Object> cells) {
    writer.writeRecord(cells.stream().map(Csv::cell).toList());
  }

  /** Writes cells that {@link #cell} made, as they are. */
  public void written(List<String> cells) {
    writer.writeRecord(cells);
  }

  /** A value as it is written. A number is a plain decimal, which reads back to the last bit. */
  public static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      // As Double.toString, and far faster before JDK 19.
      return withoutExponent(NumberOutput.toString(number, true));
    }
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    String text = Objects.toString(value, "");
    String visible = text.stripLeading();
    boolean formula =
        !(value instanceof Number) && !visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0;
    return formula ? "'" + text : text;
  }

  /** A text that {@link #cell} wrote, without the apostrophe that it may have been given. */
  public static String text(String cell) {
    return cell.startsWith("'") && cell(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
  }

  /** Takes a number as Java writes it: 1.4E8 becomes 140000000.0. */
  public static String withoutExponent(String number) {
    int mark = number.indexOf('E');
    if (mark < 0) {
      return number;
    }
    // Small chances are most of a table's cells, and need only zeros in front.
    if (number.startsWith("-", mark + 1)
        && number.charAt(1) == '.'
        && number.charAt(mark - 1) > '0') {
      int zeros = Integer.parseInt(number, mark + 2, number.length(), 10) - 1;
      return "0." + "0".repeat(zeros) + number.charAt(0) + number.substring(2, mark);
    }
    BigDecimal exact = new BigDecimal(number).stripTrailingZeros();
    return exact.toPlainString() + (exact.scale() > 0 ? "" : ".0");
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
