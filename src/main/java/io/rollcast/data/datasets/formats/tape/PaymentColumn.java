package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.HeaderWords;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.Cell;
import io.rollcast.platform.files.Row;

/** A payment or its escrow. A payment that is headed P and I has no escrow in it. */
final class PaymentColumn extends NumberColumn {
  private final boolean escrow;
  private final boolean withoutEscrow;

  PaymentColumn(int index, String name, Field field, Mapping mapping) {
    super(index, name, Target.of(field), field, mapping);
    escrow = field == Field.ESCROW;
    withoutEscrow = field == Field.PAYMENT && leavesOutEscrow(name);
  }

  static boolean leavesOutEscrow(String name) {
    return HeaderWords.of(name).contains("pi");
  }

  @Override
  void read(Row row, Cell cell, RecordFeed feed) {
    // Words such as Waived leave the escrow to the loan's arithmetic.
    if (!escrow || !(Double.isNaN(cell.number(form)) || cell.hasPercentSign())) {
      super.read(row, cell, feed);
    }
    if (withoutEscrow) {
      feed.set(Field.ESCROW, 0);
    }
  }
}
