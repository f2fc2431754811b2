package io.rollcast.datasets;

import io.rollcast.engine.Progress;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.Segment;
import io.rollcast.platform.HttpRefusal;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.PGStatement;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;

/** Streams loan histories into and out of PostgreSQL. */
@Repository
class SegmentStore {
  private static final byte[] COPY_HEADER =
      "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);
  private static final int FLUSH_BYTES = 1 << 18;
  private static final int FETCH_ROWS = 1000;

  /** Takes a loan, with its segments from earlier imports and those that the revision added. */
  interface LoanReader {
    void accept(LoanHistory loan, List<Segment> earlier, List<Segment> added);
  }

  private final JdbcTemplate jdbc;
  private final TransactionTemplate transaction;

  SegmentStore(JdbcTemplate jdbc, TransactionTemplate transaction) {
    this.jdbc = jdbc;
    this.transaction = transaction;
  }

  /**
   * Writes an import's segments in the caller's transaction.
   *
   * @param source hands each loan's id and segments to the writer that it is given
   */
  void write(int datasetId, int revision, Consumer<BiConsumer<String, List<Segment>>> source) {
    jdbc.execute(
        (ConnectionCallback<Boolean>)
            connection -> {
              CopyIn copy =
                  connection
                      .unwrap(PGConnection.class)
                      .getCopyAPI()
                      .copyIn(
                          "copy loan_segment (dataset_id, loan_id, revision, "
                              + SegmentCodec.COLUMNS
                              + ") from stdin (format binary)");
              try {
                CopyBuffer buffer = new CopyBuffer(copy);
                source.accept(
                    (loanId, segments) ->
                        segments.forEach(
                            segment ->
                                buffer.add(
                                    out ->
                                        SegmentCodec.write(
                                            datasetId, loanId, revision, segment, out))));
                buffer.add(out -> out.putShort((short) -1));
                buffer.flush();
                copy.endCopy();
              } finally {
                if (copy.isActive()) {
                  copy.cancelCopy();
                }
              }
              return true;
            });
  }

  private static final class CopyBuffer {
    private final CopyIn copy;
    private byte[] bytes = new byte[2 * FLUSH_BYTES];
    private ByteBuffer buffer = ByteBuffer.wrap(bytes).put(COPY_HEADER);

    CopyBuffer(CopyIn copy) {
      this.copy = copy;
    }

    void add(Consumer<ByteBuffer> tuple) {
      int start = buffer.position();
      try {
        tuple.accept(buffer);
      } catch (BufferOverflowException e) {
        bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        buffer = ByteBuffer.wrap(bytes).position(start);
        add(tuple);
      }
      if (buffer.position() >= FLUSH_BYTES) {
        flush();
      }
    }

    void flush() {
      try {
        copy.writeToCopy(bytes, 0, buffer.position());
      } catch (SQLException e) {
        throw new IllegalStateException("COPY failed", e);
      }
      buffer.clear();
    }
  }

  /**
   * Streams a revision's loans in order of id.
   *
   * @param ids null for all
   */
  void read(
      Revision revision,
      @Nullable List<String> ids,
      Progress progress,
      Consumer<LoanHistory> action) {
    read(revision, ids, progress, (loan, earlier, added) -> action.accept(loan));
  }

  void read(Revision revision, @Nullable List<String> ids, Progress progress, LoanReader action) {
    transaction.executeWithoutResult(
        status -> {
          keep(revision);
          // The index gives the order; with no statistics yet, the planner would sort the table
          // instead.
          jdbc.execute("set local enable_sort = off; set local jit = off");
          Assembler assembler = new Assembler(revision, progress, action);
          jdbc.query(connection -> query(connection, revision, ids), assembler);
          assembler.endLoan();
        });
  }

  private static PreparedStatement query(
      Connection connection, Revision revision, @Nullable List<String> ids) throws SQLException {
    PreparedStatement query =
        connection.prepareStatement(
            "select loan_id, record_send(row("
                + SegmentCodec.COLUMNS
                + ")), revision from loan_segment where dataset_id = ? and array_position(?,"
                + " revision) is not null"
                + (ids == null ? "" : " and loan_id = any (?)")
                + " order by loan_id, revision");
    query.unwrap(PGStatement.class).setPrepareThreshold(-1); // binary results from the first use
    query.setFetchSize(FETCH_ROWS);
    query.setInt(1, revision.datasetId());
    query.setArray(2, connection.createArrayOf("integer", revision.imports().toArray()));
    if (ids != null) {
      query.setArray(3, connection.createArrayOf("text", ids.toArray()));
    }
    return query;
  }

  private static final class Assembler implements RowCallbackHandler {
    private final Revision revision;
    private final Progress progress;
    private final LoanReader action;
    private final LoanRecord scratch = new LoanRecord();
    private final List<Segment> segments = new ArrayList<>();
    private String loanId = "";
    private int earlier;
    private long months;

    Assembler(Revision revision, Progress progress, LoanReader action) {
      this.revision = revision;
      this.progress = progress;
      this.action = action;
    }

    @Override
    public void processRow(ResultSet row) throws SQLException {
      String id = row.getString(1);
      if (!id.equals(loanId)) {
        endLoan();
        loanId = id;
      }
      segments.add(SegmentCodec.read(row.getBytes(2), scratch));
      earlier += row.getInt(3) < revision.number() ? 1 : 0;
    }

    void endLoan() {
      if (!segments.isEmpty()) {
        LoanHistory loan = new LoanHistory(loanId, revision.stepMonths(), segments);

        months += loan.size();
        progress.report(
            (double) months / (double) Math.max(months + 1, revision.summary().loanMonths()),
            "Reading loans");
        action.accept(
            loan, segments.subList(0, earlier), segments.subList(earlier, segments.size()));
        segments.clear();
        earlier = 0;
      }
    }
  }

  /** A dataset deleted after a job was queued must fail the job, not read as empty. */
  void keep(Revision revision) {
    if (jdbc.queryForList("select id from dataset where id = ? for key share", revision.datasetId())
        .isEmpty()) {
      throw HttpRefusal.notFound(
          "dataset", "The dataset " + revision.name() + " has been deleted.");
    }
  }

  /** Waits for those that {@link #keep} the dataset. */
  void lockForDeletion(int datasetId) {
    jdbc.queryForList("select id from dataset where id = ? for update", datasetId);
  }

  void delete(int datasetId) {
    jdbc.update("delete from loan_segment where dataset_id = ?", datasetId);
  }
}
