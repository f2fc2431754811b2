package io.rollcast.platform.executor.segments;

import java.io.Serializable;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Collectors;
import org.postgresql.PGStatement;

/**
 * A row of {@code loan_segment}, as read and not yet decoded.
 *
 * @param record see {@link SegmentCodec}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record SegmentRow(String loanId, byte[] record, int revision) implements Serializable {
  /**
   * The index gives the order; with no statistics yet, the planner would sort the table instead.
   */
  public static final String BY_INDEX = "set local enable_sort = off; set local jit = off";

  /** Fetches start small, and grow to about so many bytes. */
  private static final int FETCH_BYTES = 1 << 21;

  private static final int FIRST_ROWS = 16;
  private static final int MOST_ROWS = 2_000;

  /** Takes rows until it returns false. */
  @FunctionalInterface
  public interface Reader {
    boolean accept(SegmentRow row);
  }

  /** The condition on rows that hold a record of any of these imports. */
  public static String ofImports(int datasetId, List<Integer> imports) {
    return "dataset_id = %s and (array_position(%s, revision) is not null or imports && %2$s)"
        .formatted(datasetId, array(imports));
  }

  public static String array(List<Integer> numbers) {
    return numbers.stream()
        .map(String::valueOf)
        .collect(Collectors.joining(",", "'{", "}'::int[]"));
  }

  /** Reads the rows that meet a condition, in order of loan id, inside a transaction. */
  public static void forEach(
      Connection connection, String condition, List<?> parameters, Reader reader)
      throws SQLException {
    try (Statement settings = connection.createStatement();
        PreparedStatement query =
            connection.prepareStatement(
                "select loan_id, record_send(row("
                    + SegmentCodec.COLUMNS
                    + ")), revision from loan_segment where "
                    + condition
                    + " order by loan_id, revision")) {
      settings.execute(BY_INDEX);
      // Binary results from the first use need a named statement, which a pooler's user turns off.
      PGStatement postgres = query.unwrap(PGStatement.class);
      postgres.setPrepareThreshold(postgres.getPrepareThreshold() == 0 ? 0 : -1);
      query.setFetchSize(FIRST_ROWS);
      for (int i = 0; i < parameters.size(); i++) {
        query.setObject(i + 1, parameters.get(i));
      }
      try (ResultSet rows = query.executeQuery()) {
        read(rows, reader);
      }
    }
  }

  private static void read(ResultSet rows, Reader reader) throws SQLException {
    int fetched = FIRST_ROWS;
    int count = 0;
    long bytes = 0;
    while (rows.next()) {
      SegmentRow row = new SegmentRow(rows.getString(1), rows.getBytes(2), rows.getInt(3));
      if (!reader.accept(row)) {
        return;
      }
      bytes += row.record.length;
      if (++count == fetched) {
        long fitting = (long) FETCH_BYTES * count / bytes;
        fetched = (int) Math.max(1, Math.min(fitting, Math.min(4L * fetched, MOST_ROWS)));
        rows.setFetchSize(fetched);
        count = 0;
        bytes = 0;
      }
    }
  }
}
