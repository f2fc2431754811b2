package io.rollcast.web;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import tools.jackson.core.io.NumberOutput;

/** Writes CSV that a spreadsheet can open without running any of it. */
public final class Csv implements Closeable {
  public static final MediaType TYPE = new MediaType("text", "csv", StandardCharsets.UTF_8);

  private final CsvWriter writer;

  public Csv(OutputStream out) {
    writer = CsvWriter.builder().build(out, StandardCharsets.UTF_8);
  }

  /** Writes one row. Text that a spreadsheet would take for a formula gets a leading apostrophe. */
  public void row(List<? extends @Nullable Object> cells) {
    writer.writeRecord(cells.stream().map(Csv::cell).toList());
  }

  /** A value as it is written. */
  public static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return NumberOutput.toString(
          number, true); // as Double.toString, and far faster before JDK 19
    }
    String text = Objects.toString(value, "");
    String visible = text.stripLeading();
    boolean formula =
        !(value instanceof Number) && !visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0;
    return formula ? "'" + text : text;
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
