package io.rollcast.platform.executor.segments;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Field;
import java.nio.ByteBuffer;
import java.time.LocalDate;

/** The PostgreSQL type that holds each numeric kind of field, and its binary form. */
enum SqlType {
  DOUBLE(701, Double.BYTES),
  SMALLINT(21, Short.BYTES),
  INTEGER(23, Integer.BYTES),
  BOOLEAN(16, 1),
  DATE(1082, Integer.BYTES);

  /** A binary date counts days from this one. */
  private static final long EPOCH_DAY = LocalDate.of(2000, 1, 1).toEpochDay();

  final int oid;
  final int bytes;

  SqlType(int oid, int bytes) {
    this.oid = oid;
    this.bytes = bytes;
  }

  static SqlType of(Field field) {
    return switch (field.kind()) {
      case MONEY, PERCENT, FRACTION -> DOUBLE;
      case WHOLE -> SMALLINT;
      case FLAG -> BOOLEAN;
      case MONTH -> DATE;
      case TEXT -> throw new IllegalArgumentException(field + " is text");
    };
  }

  /** Writes a length and a value; NaN becomes NULL. */
  void write(double value, ByteBuffer out) {
    if (Double.isNaN(value)) {
      out.putInt(-1);
      return;
    }
    if (this != DOUBLE && value != (bytes == Integer.BYTES ? (int) value : (short) value)) {
      throw new IllegalArgumentException(value + " does not fit " + this);
    }
    out.putInt(bytes);
    switch (this) {
      case DOUBLE -> out.putDouble(value);
      case SMALLINT -> out.putShort((short) value);
      case INTEGER -> out.putInt((int) value);
      case BOOLEAN -> out.put((byte) value);
      case DATE ->
          out.putInt(
              (int)
                  (LocalDate.of(Months.year((int) value), Months.monthOfYear((int) value), 1)
                          .toEpochDay()
                      - EPOCH_DAY));
    }
  }

  double read(ByteBuffer in) {
    if (in.getInt() < 0) {
      return Double.NaN;
    }
    return switch (this) {
      case DOUBLE -> in.getDouble();
      case SMALLINT -> in.getShort();
      case INTEGER -> in.getInt();
      case BOOLEAN -> in.get();
      case DATE -> {
        LocalDate date = LocalDate.ofEpochDay(EPOCH_DAY + in.getInt());
        yield Months.of(date.getYear(), date.getMonthValue());
      }
    };
  }
}
