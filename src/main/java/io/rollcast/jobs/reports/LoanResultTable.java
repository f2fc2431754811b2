package io.rollcast.jobs.reports;

import io.rollcast.engine.book.LoanSink;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.web.Csv;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A report's one row for each loan, kept out of memory as the job runs. */
public abstract sealed class LoanResultTable implements Closeable
    permits LocalLoanTable, StagedLoanTable {

  /** Takes one partition's rows. */
  interface Writer {
    void row(List<? extends @Nullable Object> cells);

    void finish();
  }

  /** Goes with a task, to open its partition's writer. */
  @FunctionalInterface
  interface Writers extends Serializable {
    Writer open(Partitions.Site site);
  }

  abstract Writers writers();

  /** Turns one loan's result into its cells. It goes with the sink. */
  @FunctionalInterface
  public interface Columns<T> extends Serializable {
    List<? extends @Nullable Object> of(T loan);
  }

  /** The sink through which the engine fills this table. */
  public final <T> LoanSink<T> sink(Columns<T> columns) {
    return sink(writers(), columns);
  }

  /** Static, so that the sink does not take this table to the cluster with it. */
  private static <T> LoanSink<T> sink(Writers writers, Columns<T> columns) {
    return site -> {
      Writer writer = writers.open(site);
      return new LoanSink.Rows<>() {
        @Override
        public void add(T loan) {
          writer.row(columns.of(loan));
        }

        @Override
        public void finish() {
          writer.finish();
        }
      };
    };
  }

  /** Stores the table under a report, in the caller's transaction. */
  abstract void store(UUID report, JdbcClient sql) throws IOException;

  static Csv gzipped(OutputStream out) throws IOException {
    return new Csv(new FastGzip(out));
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
