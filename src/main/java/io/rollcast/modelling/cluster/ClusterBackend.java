package io.rollcast.modelling.cluster;

import io.rollcast.engine.compute.Notes;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.platform.executor.RemoteDatabase;
import io.rollcast.platform.executor.segments.LoanRange;
import io.rollcast.platform.jobs.JobRun;
import io.rollcast.platform.jobs.reports.LoanResultTable;
import io.rollcast.platform.jobs.reports.StagedLoanTable;
import java.util.List;

/** A dataset revision on the cluster. Each executor reads its own ranges from the database. */
public final class ClusterBackend implements ComputeBackend {
  private final Cluster.Session session;
  private final RemoteDatabase database;
  private final JobRun run;
  private final int partitions;
  private final Partitions<LoanPartition> loans;

  ClusterBackend(
      Cluster.Session session,
      RemoteDatabase database,
      List<LoanRange> ranges,
      Economy economy,
      JobRun run) {
    this.session = session;
    this.database = database;
    this.run = run;
    partitions = ranges.size();
    loans =
        LoanRange.joined(session.read(ranges, LoanRange.reader(database)), session.share(economy));
  }

  @Override
  public Partitions<LoanPartition> loans() {
    return loans;
  }

  public Notes notes() {
    return session.notes();
  }

  @Override
  public LoanResultTable table(List<String> header) {
    return new StagedLoanTable(database, run, header, partitions);
  }

  @Override
  public void close() {
    session.close();
  }
}
