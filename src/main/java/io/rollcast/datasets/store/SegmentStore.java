package io.rollcast.datasets.store;

import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Progress;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.platform.HttpRefusal;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;

/** Streams loan histories into and out of PostgreSQL. */
@Repository
public class SegmentStore {
  private static final byte[] COPY_HEADER =
      "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);
  private static final int FLUSH_BYTES = 1 << 18;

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
  public void write(
      int datasetId, int revision, Consumer<BiConsumer<String, List<HistorySegment>>> source) {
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
  public void read(
      Revision revision,
      @Nullable List<String> ids,
      Progress progress,
      Consumer<LoanHistory> action) {
    read(revision, ids, progress, (loan, earlier, added) -> action.accept(loan));
  }

  public void read(
      Revision revision,
      @Nullable List<String> ids,
      Progress progress,
      LoanAssembler.LoanReader action) {
    long[] months = {0};
    LoanAssembler loans =
        new LoanAssembler(
            revision.number(),
            revision.stepMonths(),
            revision.summary().tapeRules(),
            (loan, earlier, added) -> {
              months[0] += loan.size();
              progress.report(
                  (double) months[0]
                      / (double) Math.max(months[0] + 1, revision.summary().loanMonths()),
                  "Reading loans");
              action.accept(loan, earlier, added);
            });
    transaction.executeWithoutResult(
        status -> {
          keep(revision);
          jdbc.execute(SegmentRow.BY_INDEX);
          jdbc.query(
              connection -> query(connection, revision, ids),
              row -> {
                loans.add(SegmentRow.of(row));
              });
          loans.endLoan();
        });
  }

  private static PreparedStatement query(
      Connection connection, Revision revision, @Nullable List<String> ids) throws SQLException {
    PreparedStatement query =
        SegmentRow.query(
            connection,
            revision.datasetId(),
            revision.imports(),
            ids == null ? "" : " and loan_id = any (?)");
    if (ids != null) {
      query.setArray(3, connection.createArrayOf("text", ids.toArray()));
    }
    return query;
  }

  /** Cuts a revision into ranges of so many loans, by one walk along the index. */
  public List<LoanRange> ranges(Revision revision, int loansInEach, Progress progress) {
    List<LoanRange> ranges = new ArrayList<>();
    transaction.executeWithoutResult(
        status -> {
          keep(revision);
          jdbc.execute(SegmentRow.BY_INDEX + "; set local enable_hashagg = off");
          for (List<LoanRange> next = rangeAfter(revision, "", loansInEach);
              !next.isEmpty();
              next = rangeAfter(revision, next.get(0).last(), loansInEach)) {
            progress.report(0, "Dividing the loans");
            ranges.addAll(next);
          }
        });
    return ranges;
  }

  /** One range, or none at the end. No loan's id is empty. */
  private List<LoanRange> rangeAfter(Revision revision, String loanId, int loans) {
    return jdbc.query(
        "select min(loan_id), max(loan_id), sum(segments) from (select loan_id, count(*) as"
            + " segments from loan_segment where "
            + SegmentRow.OF_REVISION
            + " and loan_id > ? group by loan_id order by loan_id limit ?) as loans having count(*)"
            + " > 0",
        (row, number) ->
            new LoanRange(
                revision.datasetId(),
                revision.number(),
                List.copyOf(revision.imports()),
                revision.stepMonths(),
                revision.summary().tapeRules(),
                row.getString(1),
                row.getString(2),
                row.getLong(3)),
        revision.datasetId(),
        revision.imports().stream().mapToInt(Integer::intValue).toArray(),
        loanId,
        loans);
  }

  /** A dataset deleted after a job was queued must fail the job, not read as empty. */
  public void keep(Revision revision) {
    if (jdbc.queryForList("select id from dataset where id = ? for key share", revision.datasetId())
        .isEmpty()) {
      throw HttpRefusal.notFound(
          "dataset", "The dataset " + revision.name() + " has been deleted.");
    }
  }

  /** Waits for those that {@link #keep} the dataset. */
  public void lockForDeletion(int datasetId) {
    jdbc.queryForList("select id from dataset where id = ? for update", datasetId);
  }

  public void delete(int datasetId) {
    jdbc.update("delete from loan_segment where dataset_id = ?", datasetId);
  }
}
