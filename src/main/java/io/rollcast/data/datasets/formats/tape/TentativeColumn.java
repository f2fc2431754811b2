package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.Questions;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A column that fills a field only if it can without stopping the import: one that would raise a
 * question is left as the attribute that it also is, and a value that cannot be read is unknown. It
 * may be a stand-in, for the blanks of a mostly empty column with a closer name.
 */
final class TentativeColumn extends TapeColumn {
  final TapeColumn reader;
  private final @Nullable TapeColumn closer;
  private final ColumnGuesses guesses;
  private boolean used;
  private boolean settled;
  private long values;
  private long alsoInCloser;
  private long unread;
  private String firstUnread = "";

  TentativeColumn(TapeColumn reader, @Nullable TapeColumn closer, ColumnGuesses guesses) {
    super(reader.index, reader.name, reader.target, reader.mapping);
    this.reader = reader;
    this.closer = closer;
    this.guesses = guesses;
    used = closer == null;
  }

  @Override
  boolean isUsed() {
    return used;
  }

  @Override
  boolean isMissing(Cell cell) {
    return (settled && !used) || reader.isMissing(cell);
  }

  @Override
  void see(Row row, Cell cell) {
    reader.see(row, cell);
    if (closer != null && gives(reader, row)) {
      values++;
      alsoInCloser += gives(closer, row) ? 1 : 0;
    }
  }

  /** Where no loan can have them, zero and nines are how systems write a blank. */
  private static boolean gives(TapeColumn column, Row row) {
    Cell cell = row.cell(column.index);
    if (column.isMissing(cell)) {
      return false;
    }
    double number = column instanceof NumberColumn ? cell.number(NumberForm.POINT) : Double.NaN;
    return !(number == 0 || number == 999 || number == 9999) || fieldOf(column).admits(number);
  }

  private static Field fieldOf(TapeColumn column) {
    return Objects.requireNonNull(Objects.requireNonNull(column.target).field());
  }

  @Override
  void settle(Context context) {
    settled = true;
    if (closer != null && !isNeededFor(closer)) {
      return;
    }
    Context trial = context.apart(new ArrayList<>(), new Questions());
    reader.settle(trial);
    used = trial.questions().list().isEmpty();
    if (!used) {
      guesses.keepAsAttribute(index, "Its values leave a doubt about " + key() + ".");
      context
          .warnings()
          .add(
              FileMessage.FIELD_IN_DOUBT.say(
                  Refusal.quote(name), key(), trial.questions().list().get(0).detail()));
      return;
    }
    context.warnings().addAll(trial.warnings());
    if (closer != null) {
      String blank = Refusal.quote(closer.name);
      guesses.reasons.put(index, "It fills the blanks of " + blank + ", which is mostly empty.");
      context
          .warnings()
          .remove(FileMessage.ONE_OF_TWO_COLUMNS.say(blank, key(), Refusal.quote(name)));
      context
          .warnings()
          .add(
              FileMessage.STANDS_IN.say(
                  Refusal.quote(name), key(), Slot.rows(values - alsoInCloser, "row"), blank));
    }
  }

  /** In a month's amounts and flags a blank often means none, so only an empty column gives way. */
  private boolean isNeededFor(TapeColumn column) {
    return values > 0
        && (fieldOf(column).isMonthly() ? alsoInCloser == 0 : 2 * alsoInCloser <= values);
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    try {
      if (closer == null || !gives(closer, row)) {
        reader.read(row, cell, feed);
      }
    } catch (BadRow unreadable) {
      firstUnread = unread++ == 0 ? cell.toString() : firstUnread;
    }
  }

  @Override
  void warn(List<Warning> warnings) {
    if (unread > 0) {
      warnings.add(
          FileMessage.VALUES_NOT_READ.say(
              Slot.rows(unread, "value"), Refusal.quote(name), Refusal.quote(firstUnread), key()));
    }
    if (used) {
      reader.warn(warnings);
    }
  }

  private String key() {
    return Objects.requireNonNull(target).key();
  }

  @Override
  @Nullable String form() {
    return reader.form();
  }

  @Override
  @Nullable String unit() {
    return reader.unit();
  }

  @Override
  @Nullable List<FileReading.StatusWord> words() {
    return reader.words();
  }
}
