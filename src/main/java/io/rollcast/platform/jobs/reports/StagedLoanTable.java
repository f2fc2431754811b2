package io.rollcast.platform.jobs.reports;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.LoanSink;
import io.rollcast.platform.executor.RemoteDatabase;
import io.rollcast.platform.executor.tables.StagedPiece;
import io.rollcast.platform.jobs.JobRun;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A table of loans that a cluster's executors write straight to the database, a piece each. */
public final class StagedLoanTable extends LoanResultTable {
  private final StagedPiece.Target target;
  private final int partitions;

  public StagedLoanTable(RemoteDatabase database, JobRun run, List<String> header, int partitions) {
    target = new StagedPiece.Target(database, run.id(), run.attempt(), List.copyOf(header));
    this.partitions = partitions;
  }

  @Override
  LoanSink<List<? extends @Nullable Object>> rows() {
    return target;
  }

  @Override
  void store(UUID report, JdbcClient sql) {
    int pieces =
        sql.sql(
                "insert into report_piece select ?, piece, bytes from staged_piece where job_id = ?"
                    + " and attempt = ?")
            .params(report, target.job(), target.attempt())
            .update();
    if (pieces != partitions) {
      // A job that has just been cancelled loses its pieces too, and then this is not recorded.
      throw new Refusal(
          "executor-database",
          "Spark's executors did not write the table of loans to the service's database. Point"
              + " rollcast.spark.datasource.url at that database, and not at a copy.");
    }
  }

  /** The pieces go when the job ends. */
  @Override
  public void close() {}
}
