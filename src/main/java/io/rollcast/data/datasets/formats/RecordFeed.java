package io.rollcast.data.datasets.formats;

import io.rollcast.engine.loan.AttributeGatherer;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.WrittenDate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Takes one table's rows to the sink, a whole row or nothing of it. */
public final class RecordFeed {
  private static final int EXCEL_ROWS = 1 << 20;

  private final RecordSink sink;
  private final long mostRows;
  private final LoanRecord record = new LoanRecord();
  private final AttributeGatherer attributes = new AttributeGatherer();
  private final List<Field> outOfRange = new ArrayList<>();
  private final List<Warning> warnings = new ArrayList<>();
  private @Nullable String encoding;
  private @Nullable WrittenDate asOf;
  private boolean hasCount;
  private long rows;
  private long badRows;
  private long notes;
  private long firstNote;

  public RecordFeed(RecordSink sink, long mostRows) {
    this.sink = sink;
    this.mostRows = mostRows;
  }

  /**
   * Runs {@code fill} on each row; it fills the record and returns true, or passes over the row.
   */
  public void run(Table table, String file, ReadProgress progress, Predicate<Row> fill) {
    long lastLine = 0;
    try (Rows source = table.open(progress, mostRows)) {
      for (Row row = source.next(); row != null && rows + badRows < mostRows; row = source.next()) {
        lastLine = row.line();
        record.clear();
        outOfRange.clear();
        attributes.take();
        hasCount = false;
        try {
          if (!fill.test(row)) {
            continue;
          }
        } catch (BadRow bad) {
          badRows++;
          sink.reject(bad.in(file));
          continue;
        }
        for (int i = 0; i < outOfRange.size(); i++) {
          sink.outOfRange(outOfRange.get(i));
        }
        rows++;
        sink.accept(record.attributes(attributes.take()), file, row.line());
      }
      encoding = source.encoding();
      warnings.addAll(source.warnings());
    }
    if (lastLine == EXCEL_ROWS) {
      warnings.add(FileMessage.EXCEL_LAST_ROW.say(EXCEL_ROWS));
    }
    if (notes > 0) {
      warnings.add(FileMessage.TOTALS_PASSED_OVER.say(notes, firstNote));
    }
  }

  /** Whether it took as many rows as it may, so that the table may have more. */
  public boolean stoppedShort() {
    return rows + badRows >= mostRows;
  }

  public LoanRecord record() {
    return record;
  }

  /** Sets the days or months behind as a column counts them, which outranks words and dates. */
  public void count(Field field, double value) {
    set(field, value);
    hasCount |= field.admits(value);
  }

  public boolean hasCount() {
    return hasCount;
  }

  /** Names an attribute before any row is read. */
  public void expectAttribute(String name) {
    attributes.expect(name);
  }

  public void attribute(String name, String value) {
    attributes.put(name, value);
  }

  /** Takes a {@link io.rollcast.engine.loan.PlainNumber}. */
  public void attribute(String name, long number) {
    attributes.putNumber(name, number);
  }

  /** Dates the record. */
  public void asOf(WrittenDate date, Mapping mapping) {
    asOf = date;
    record.month(mapping.endOfStep(date.month()));
  }

  /** The day on which the record's values were taken. */
  public LocalDate asOf() {
    return Objects.requireNonNull(asOf).orLastDay();
  }

  /** Sets a field, unless the value is unknown or one that no loan can have. */
  public void set(Field field, double value) {
    if (field.admits(value)) {
      record.number(field, value);
    } else if (!Double.isNaN(value)) {
      outOfRange(field);
    }
  }

  /** Keeps the lower of the borrowers' credit scores. */
  public void addScore(double score) {
    if (!(Field.CREDIT_SCORE.admits(score) && score > record.number(Field.CREDIT_SCORE))) {
      set(Field.CREDIT_SCORE, score);
    }
  }

  public void outOfRange(Field field) {
    outOfRange.add(field);
  }

  public void passOverNote(Row row) {
    firstNote = notes++ == 0 ? row.line() : firstNote;
  }

  public List<Warning> warnings() {
    return warnings;
  }

  public FileReading reading(
      Table table,
      String format,
      @Nullable String layout,
      @Nullable Long headerLine,
      List<FileReading.ColumnReading> columns) {
    return new FileReading(
        table.file(),
        format,
        rows,
        badRows,
        layout,
        table.sheet(),
        encoding,
        table.delimiter(),
        headerLine,
        columns,
        List.copyOf(warnings),
        null);
  }
}
