package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;
import java.util.List;

/**
 * A date that must come after the loan was made, such as its maturity. A spreadsheet puts the
 * two-digit years from 30 up in the 1900s, so such a date is moved on by a century.
 */
final class LaterDateColumn extends DateColumn {
  private static final int FIRST_MOVED = Months.of(1930, 1);

  /** Day zero of many databases, which means no date. */
  private static final int EPOCH = Months.of(1970, 1);

  private static final int CENTURY = 1200;
  private static final int LONGEST_LIFE = 51 * 12;

  private final Field field;
  private long moved;

  LaterDateColumn(int index, String name, Field field, Mapping mapping) {
    super(index, name, Target.of(field), mapping);
    this.field = field;
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    super.read(row, cell, feed);
    double month = feed.record().number(field);
    if (month >= FIRST_MOVED
        && month < FIRST_MOVED + 70 * 12
        && month != EPOCH
        && month != EPOCH - 1) {
      double made =
          DerivedHistory.orElse(
              feed.record().number(Field.ORIGINATION_MONTH),
              feed.record().number(Field.FIRST_PAYMENT_MONTH));
      if (Double.isNaN(made) ? month < EPOCH : month + CENTURY <= made + LONGEST_LIFE) {
        feed.set(field, month + CENTURY);
        moved++;
      }
    }
  }

  @Override
  void warn(List<Warning> warnings) {
    super.warn(warnings);
    if (moved > 0) {
      warnings.add(FileMessage.CENTURY_ADDED.say(Refusal.quote(name), Slot.rows(moved, "row")));
    }
  }
}
