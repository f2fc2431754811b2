package io.rollcast.data.datasets.formats;

import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.platform.files.BadRow;

/** Receives a file's rows, in no promised order. */
public interface RecordSink {
  /** Keeps nothing, and goes on past bad rows. */
  RecordSink NOWHERE =
      new RecordSink() {
        @Override
        public void accept(LoanRecord record, String file, long line) {}

        @Override
        public void reject(BadRow row) {}

        @Override
        public void outOfRange(Field field) {}

        @Override
        public boolean skipsBadRows() {
          return true;
        }
      };

  /** Takes a loan-month, or with no month an origination. The record is reused for the next row. */
  void accept(LoanRecord record, String file, long line);

  /** Throws to end the read, or returns to go on with the next row. */
  void reject(BadRow row);

  /** A value in the record about to be accepted was impossible, and is unknown there. */
  void outOfRange(Field field);

  /** Whether {@link #reject} returns, so that a word which is not known need not stop the read. */
  boolean skipsBadRows();
}
