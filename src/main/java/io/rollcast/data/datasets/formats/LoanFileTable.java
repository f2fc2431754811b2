package io.rollcast.data.datasets.formats;

import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Table;

/** A table recognised from its first rows as a loan file, and ready to be read. */
public interface LoanFileTable {
  Table table();

  /** Whether its rows are loan-months, as against originations. */
  boolean hasHistory();

  FileReading read(RecordFeed feed, ReadProgress progress);
}
