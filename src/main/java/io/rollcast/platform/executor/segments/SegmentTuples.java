package io.rollcast.platform.executor.segments;

import io.rollcast.engine.loan.HistorySegment;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;

/** Segments encoded for {@code COPY}, which any thread can do ahead of sending them. */
public final class SegmentTuples {
  private static final byte[] HEADER =
      "PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(StandardCharsets.ISO_8859_1);
  private static final byte[] TRAILER = {-1, -1};

  private final int datasetId;
  private byte[] bytes = new byte[1 << 16];
  private ByteBuffer buffer = ByteBuffer.wrap(bytes);

  public SegmentTuples(int datasetId) {
    this.datasetId = datasetId;
  }

  public void add(String loanId, int revision, List<HistorySegment> segments) {
    segments.forEach(segment -> add(loanId, StoredSegment.of(segment, revision)));
  }

  public void add(String loanId, StoredSegment segment) {
    int start = buffer.position();
    try {
      SegmentCodec.write(datasetId, loanId, segment, buffer);
    } catch (BufferOverflowException e) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
      buffer = ByteBuffer.wrap(bytes).position(start);
      add(loanId, segment);
    }
  }

  public int size() {
    return buffer.position();
  }

  /** Stores the tuples that {@code source} hands to its argument. */
  public static void copy(Connection connection, Consumer<Consumer<SegmentTuples>> source)
      throws SQLException {
    CopyIn copy =
        connection
            .unwrap(PGConnection.class)
            .getCopyAPI()
            .copyIn(
                "copy loan_segment (dataset_id, loan_id, revision, "
                    + SegmentCodec.COLUMNS
                    + ") from stdin (format binary)");
    try {
      copy.writeToCopy(HEADER, 0, HEADER.length);
      source.accept(
          tuples -> {
            try {
              copy.writeToCopy(tuples.bytes, 0, tuples.size());
            } catch (SQLException e) {
              throw new IllegalStateException("COPY failed", e);
            }
          });
      copy.writeToCopy(TRAILER, 0, TRAILER.length);
      copy.endCopy();
    } finally {
      if (copy.isActive()) {
        copy.cancelCopy();
      }
    }
  }
}
