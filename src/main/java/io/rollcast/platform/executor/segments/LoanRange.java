package io.rollcast.platform.executor.segments;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.platform.executor.RemoteDatabase;
import io.rollcast.platform.executor.Shared;
import java.io.Serializable;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Consecutive loans of a revision, which any process can read for itself.
 *
 * @param first the least loan id
 * @param last the greatest, inclusive
 * @param records those stored for its imports, as the service counted them, which compaction does
 *     not change
 */
public record LoanRange(
    int datasetId,
    List<Integer> imports,
    int stepMonths,
    TapeRules rules,
    String first,
    String last,
    long records)
    implements Serializable {

  /** A range's rows, undecoded. */
  private record Fetched(LoanRange range, List<SegmentRow> rows) implements Loans, Serializable {
    @Override
    public void forEach(Progress progress, Consumer<LoanHistory> action) {
      LoanAssembler loans =
          new LoanAssembler(
              range.imports,
              LoanAssembler.NO_DRAFT,
              range.stepMonths,
              range.rules,
              Workers.CALLING_THREAD,
              batch -> batch.forEach(loan -> action.accept(loan.history())));
      for (int i = 0; i < rows.size(); i++) {
        progress.report(i / (double) rows.size(), "Reading loans");
        loans.add(rows.get(i));
      }
      loans.finish();
    }
  }

  /** The task that fetches a range where it is needed. */
  public static Partitions.Task<LoanRange, Loans> reader(RemoteDatabase database) {
    return (range, site) -> range.fetch(database, site.progress());
  }

  /** Fetched loans, with the macro series that they are joined to. */
  public static Partitions<LoanPartition> joined(
      Partitions<Loans> fetched, Shared<Economy> economy) {
    return fetched.map((loans, site) -> new LoanPartition(loans, economy.get()));
  }

  /** Fetches them all before any is worked on, which frees the connection early. Serializable. */
  public Loans fetch(RemoteDatabase database, Progress progress) {
    List<SegmentRow> found = database.call(connection -> read(connection, progress), progress);
    Set<Integer> own = Set.copyOf(imports);
    if (found.stream().mapToLong(row -> SegmentCodec.records(row, own::contains)).sum()
        != records) {
      throw new Refusal(
          "dataset-differs",
          "Spark's executors do not find the loans that the service does. The dataset has been"
              + " deleted, or rollcast.spark.datasource.url names another database or a replica"
              + " that is behind.");
    }
    return new Fetched(this, found);
  }

  private List<SegmentRow> read(Connection connection, Progress progress) throws SQLException {
    connection.setAutoCommit(false);
    List<SegmentRow> found = new ArrayList<>();
    SegmentRow.forEach(
        connection,
        SegmentRow.ofImports(datasetId, imports) + " and loan_id between ? and ?",
        List.of(first, last),
        row -> {
          progress.report(0, "Reading loans");
          return found.add(row);
        });
    connection.commit();
    return found;
  }

  /** A loan id is not for logs. */
  @Override
  public String toString() {
    return "LoanRange";
  }
}
