package io.rollcast.datasets.store;

import io.rollcast.database.RemoteDatabase;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.loan.TapeRules;
import java.io.Serializable;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Consecutive loans of a revision, which any process can read for itself.
 *
 * @param first the least loan id
 * @param last the greatest, inclusive
 * @param rows of {@code loan_segment}, as the service counted them
 */
public record LoanRange(
    int datasetId,
    int revision,
    List<Integer> imports,
    int stepMonths,
    TapeRules rules,
    String first,
    String last,
    long rows)
    implements Serializable {

  /** A range's rows, undecoded. */
  private record Fetched(int revision, int stepMonths, TapeRules rules, List<SegmentRow> rows)
      implements Loans, Serializable {
    @Override
    public void forEach(Progress progress, Consumer<LoanHistory> action) {
      LoanAssembler loans =
          new LoanAssembler(
              revision, stepMonths, rules, (loan, earlier, added) -> action.accept(loan));
      for (int i = 0; i < rows.size(); i++) {
        progress.report(i / (double) rows.size(), "Reading loans");
        loans.add(rows.get(i));
      }
      loans.endLoan();
    }
  }

  /** Fetches them all before any is worked on, which frees the connection early. Serializable. */
  public Loans fetch(RemoteDatabase database, Progress progress) {
    List<SegmentRow> found = database.call(connection -> read(connection, progress), progress);
    if (found.size() != rows) {
      throw new Refusal(
          "dataset-differs",
          "Spark's executors do not find the loans that the service does. The dataset has been"
              + " deleted, or rollcast.spark.datasource.url names another database or a replica"
              + " that is behind.");
    }
    return new Fetched(revision, stepMonths, rules, found);
  }

  private List<SegmentRow> read(Connection connection, Progress progress) throws SQLException {
    connection.setAutoCommit(false);
    try (Statement settings = connection.createStatement();
        PreparedStatement query =
            SegmentRow.query(connection, datasetId, imports, " and loan_id between ? and ?")) {
      settings.execute(SegmentRow.BY_INDEX);
      query.setString(3, first);
      query.setString(4, last);
      List<SegmentRow> found = new ArrayList<>();
      try (ResultSet row = query.executeQuery()) {
        while (row.next()) {
          progress.report(0, "Reading loans");
          found.add(SegmentRow.of(row));
        }
      }
      connection.commit();
      return found;
    }
  }

  /** A loan id is not for logs. */
  @Override
  public String toString() {
    return "LoanRange";
  }
}
