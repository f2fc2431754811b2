package io.rollcast.datasets.store;

import java.io.Serializable;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.postgresql.PGStatement;

/**
 * A row of {@code loan_segment}, as read and not yet decoded.
 *
 * @param record see {@link SegmentCodec}
 */
record SegmentRow(String loanId, byte[] record, int revision) implements Serializable {
  /** Its parameters are a revision's dataset and imports. */
  static final String OF_REVISION = "dataset_id = ? and array_position(?, revision) is not null";

  /**
   * The index gives the order; with no statistics yet, the planner would sort the table instead.
   */
  static final String BY_INDEX = "set local enable_sort = off; set local jit = off";

  private static final int FETCH_ROWS = 1000;

  /**
   * A revision's rows in order of loan id.
   *
   * @param condition more SQL, whose parameters start at 3
   */
  static PreparedStatement query(
      Connection connection, int datasetId, List<Integer> imports, String condition)
      throws SQLException {
    PreparedStatement query =
        connection.prepareStatement(
            "select loan_id, record_send(row("
                + SegmentCodec.COLUMNS
                + ")), revision from loan_segment where "
                + OF_REVISION
                + condition
                + " order by loan_id, revision");
    query.unwrap(PGStatement.class).setPrepareThreshold(-1); // binary results from the first use
    query.setFetchSize(FETCH_ROWS);
    query.setInt(1, datasetId);
    query.setArray(2, connection.createArrayOf("integer", imports.toArray()));
    return query;
  }

  static SegmentRow of(ResultSet row) throws SQLException {
    return new SegmentRow(row.getString(1), row.getBytes(2), row.getInt(3));
  }
}
