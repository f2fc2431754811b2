package io.rollcast.platform.jobs.reports;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.executor.tables.Csv;
import io.rollcast.platform.web.Paging;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StreamUtils;
import tools.jackson.core.io.NumberInput;

/** Reads a stored table of loans back. */
public final class StoredLoanRows {
  /** Any other column of any kind of result holds numbers. */
  private static final Pattern TEXT_COLUMN =
      Pattern.compile(
          "loanId|month|state|excluded|pool|method|stageCause|warnings|error|segment\\..*",
          Pattern.DOTALL);

  /** A loan's row. Its texts are as {@link Csv} writes them. */
  public record Row(List<String> header, List<String> cells) {
    /** Empty where the table has no such column. */
    public String text(String column) {
      int index = header.indexOf(column);
      return index < 0 ? "" : cells.get(index);
    }

    /** The text that was written, without its guard against formulas; null where it is blank. */
    public @Nullable String given(String column) {
      String cell = text(column);
      return cell.isEmpty() ? null : Csv.text(cell);
    }

    public double number(String column, double ifBlank) {
      String text = text(column);
      return text.isEmpty() ? ifBlank : NumberInput.parseDouble(text, true);
    }
  }

  private StoredLoanRows() {}

  public static boolean holdsText(String column) {
    return TEXT_COLUMN.matcher(column).matches();
  }

  /** Closes the stream. */
  public static void forEach(InputStream table, Consumer<Row> action) throws IOException {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(table)) {
      Iterator<CsvRecord> records = csv.iterator();
      List<String> header = records.next().getFields();
      records.forEachRemaining(record -> action.accept(new Row(header, record.getFields())));
    }
  }

  /** A copy of the table without some columns; null if it has none of them. */
  static @Nullable LocalLoanTable without(InputStream table, Set<String> headers, Scratch scratch)
      throws IOException {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(table)) {
      Iterator<CsvRecord> records = csv.iterator();
      List<String> header = records.next().getFields().stream().map(Csv::text).toList();
      List<Integer> kept =
          IntStream.range(0, header.size())
              .filter(i -> !headers.contains(header.get(i)))
              .boxed()
              .toList();
      if (kept.size() == header.size()) {
        return null;
      }
      LocalLoanTable copy = new LocalLoanTable(scratch, kept.stream().map(header::get).toList());
      try {
        records.forEachRemaining(record -> copy.copy(kept.stream().map(record::getField).toList()));
      } catch (RuntimeException e) {
        copy.close();
        throw e;
      }
      return copy;
    }
  }

  /** Reads no further than the page, and closes the stream. */
  public static <T> List<T> page(InputStream table, Paging paging, Function<Row, T> view)
      throws IOException {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(table)) {
      List<String> header = csv.iterator().next().getFields();
      return csv.stream()
          .skip((long) paging.page() * paging.size())
          .limit(paging.size())
          .map(record -> view.apply(new Row(header, record.getFields())))
          .toList();
    }
  }

  /** Release 0.1.0 stored large and small numbers as 1.4E8. A loan's id may look like one too. */
  static void copyWithoutExponents(InputStream table, OutputStream out) throws IOException {
    try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(table);
        CsvWriter writer =
            CsvWriter.builder().build(StreamUtils.nonClosing(out), StandardCharsets.UTF_8)) {
      Iterator<CsvRecord> records = csv.iterator();
      List<String> header = records.next().getFields();
      int[] numbers =
          IntStream.range(0, header.size()).filter(i -> !holdsText(header.get(i))).toArray();
      writer.writeRecord(header);
      while (records.hasNext()) {
        List<String> cells = new ArrayList<>(records.next().getFields());
        for (int column : numbers) {
          cells.set(column, Csv.withoutExponent(cells.get(column)));
        }
        writer.writeRecord(cells);
      }
    }
  }
}
