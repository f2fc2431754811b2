package io.rollcast.platform.jobs.reports;

import io.rollcast.engine.book.LoanSink;
import io.rollcast.platform.executor.tables.ResultColumns;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A report's one row for each loan, kept out of memory as the job runs. */
public abstract sealed class LoanResultTable implements Closeable
    permits LocalLoanTable, StagedLoanTable {

  abstract LoanSink<List<? extends @Nullable Object>> rows();

  /** The sink through which the engine fills this table. */
  public final <T> LoanSink<T> sink(ResultColumns<T> columns) {
    return columns.into(rows());
  }

  /** Stores the table under a report, in the caller's transaction. */
  abstract void store(UUID report, JdbcClient sql) throws IOException;
}
