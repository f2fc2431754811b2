package io.rollcast.platform.executor.tables;

import io.rollcast.engine.book.LoanSink;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.platform.executor.RemoteDatabase;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One partition's part of a table of loans, as an executor writes it. */
public final class StagedPiece implements LoanSink.Rows<List<? extends @Nullable Object>> {

  /** Where the pieces go. */
  public record Target(RemoteDatabase database, UUID job, int attempt, List<String> header)
      implements LoanSink<List<? extends @Nullable Object>> {
    @Override
    public LoanSink.Rows<List<? extends @Nullable Object>> open(Partitions.Site site) {
      try {
        return new StagedPiece(this, site);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final Target target;
  private final Partitions.Site site;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Csv csv;

  private StagedPiece(Target target, Partitions.Site site) throws IOException {
    this.target = target;
    this.site = site;
    csv = Csv.gzipped(bytes);
    if (site.index() == 0) {
      csv.row(target.header);
    }
  }

  @Override
  public void add(List<? extends @Nullable Object> cells) {
    csv.row(cells);
  }

  @Override
  public void finish() {
    try {
      csv.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    target.database.call(this::insert, site.progress());
  }

  /** A task that runs twice writes the same piece, and one that outlives its job writes none. */
  private int insert(Connection connection) throws SQLException {
    try (PreparedStatement insert =
        connection.prepareStatement(
            "insert into staged_piece select id, attempt, ?, ? from job where id = ? and attempt ="
                + " ? and status = 'RUNNING' on conflict do nothing")) {
      insert.setInt(1, site.index());
      insert.setBytes(2, bytes.toByteArray());
      insert.setObject(3, target.job);
      insert.setInt(4, target.attempt);
      return insert.executeUpdate();
    }
  }
}
