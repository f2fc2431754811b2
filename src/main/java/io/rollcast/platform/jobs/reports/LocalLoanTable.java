package io.rollcast.platform.jobs.reports;

import io.rollcast.engine.book.LoanSink;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.executor.tables.Csv;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** A table of loans that this process writes, to local disk. */
public final class LocalLoanTable extends LoanResultTable {
  private static final int PIECE_BYTES = 1 << 20;

  private final Scratch.Directory directory;
  private final Csv csv;
  private boolean open = true;

  public LocalLoanTable(Scratch scratch, List<String> header) throws IOException {
    directory = scratch.open();
    OutputStream out = null;
    try {
      out = Files.newOutputStream(file());
      csv = Csv.gzipped(out);
      csv.row(header);
    } catch (IOException | RuntimeException e) {
      // On a full disk, even the gzip header fails.
      try (directory) {
        if (out != null) {
          out.close();
        }
      }
      throw e;
    }
  }

  /** The file stays open until it is stored. */
  @Override
  LoanSink<List<? extends @Nullable Object>> rows() {
    return site -> csv::row;
  }

  /** For a job that has no engine's task to give a sink to. */
  public void row(List<? extends @Nullable Object> cells) {
    csv.row(cells);
  }

  /** Takes the cells of a stored row. */
  void copy(List<String> cells) {
    csv.written(cells);
  }

  @Override
  void store(UUID report, JdbcClient sql) throws IOException {
    endWriting();
    try (InputStream in = Files.newInputStream(file())) {
      int piece = 0;
      for (byte[] bytes = in.readNBytes(PIECE_BYTES);
          bytes.length > 0;
          bytes = in.readNBytes(PIECE_BYTES)) {
        sql.sql("insert into report_piece values (?, ?, ?)")
            .params(report, piece++, bytes)
            .update();
      }
    }
  }

  private Path file() {
    return directory.path().resolve("loans.csv.gz");
  }

  private void endWriting() throws IOException {
    if (open) {
      open = false;
      csv.close();
    }
  }

  @Override
  public void close() throws IOException {
    try (directory) {
      endWriting();
    }
  }
}
