package io.rollcast.apps.demo;

import java.util.Locale;

/** The ways in which the simulator exports one book. {@link CoreColumns} has their columns. */
public enum CoreDialect {
  /** Rollcast's own names, with every exit stated. The others must give the same history. */
  TIDY(Shape.ONE_FILE, Closed.SHOWN_ONCE),
  /** A next due date, an account and a note, and the month in a title line. */
  DUE_DATE(Shape.REPORT_A_MONTH, Closed.DROPPED),
  /** Names run together, a paid-through date, exits as dates, and zeros for no date. */
  JULIAN(Shape.ONE_FILE, Closed.SHOWN_ONCE),
  /** CYYMMDD dates, days that may be negative, a life-to-date charge-off, and CR balances. */
  CENTURY(Shape.ONE_FILE, Closed.KEPT),
  /** Statuses and exits in words, and MMDDYY dates without their leading zero. */
  WORDS(Shape.ONE_FILE, Closed.SHOWN_ONCE),
  /** A workbook with no date column. */
  SHEETS(Shape.SHEET_A_MONTH, Closed.DROPPED),
  /** One row a loan. */
  WIDE(Shape.COLUMNS_A_MONTH, Closed.SHOWN_ONCE);

  enum Shape {
    ONE_FILE,
    REPORT_A_MONTH,
    SHEET_A_MONTH,
    COLUMNS_A_MONTH
  }

  /** What becomes of a closed loan's row. */
  enum Closed {
    DROPPED,
    SHOWN_ONCE,
    KEPT
  }

  final Shape shape;
  final Closed closed;

  CoreDialect(Shape shape, Closed closed) {
    this.shape = shape;
    this.closed = closed;
  }

  /** Its name on the command line. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean shows(CoreBook.Row row) {
    return row.isOpen()
        || closed == Closed.KEPT
        || (closed == Closed.SHOWN_ONCE && row.month() == row.exitMonth());
  }
}
