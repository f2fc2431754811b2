package io.rollcast.cluster;

import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.math.Partitions;
import io.rollcast.jobs.LoanTable;
import java.io.IOException;
import java.util.List;

/** Where one job's loans are worked on. */
public interface Engine extends AutoCloseable {

  Partitions<LoanPartition> loans();

  /** A table with a row for each loan, written where the loans are. */
  LoanTable table(List<String> header) throws IOException;

  @Override
  void close();
}
