package io.rollcast.modelling.cluster;

import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.platform.jobs.reports.LoanResultTable;
import java.io.IOException;
import java.util.List;

/** Where one job's loans are worked on. */
public interface ComputeBackend extends AutoCloseable {

  Partitions<LoanPartition> loans();

  /** A table with a row for each loan, written where the loans are. */
  LoanResultTable table(List<String> header) throws IOException;

  @Override
  void close();
}
