package io.rollcast.jobs;

import io.rollcast.platform.Csv;
import io.rollcast.platform.Scratch;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A report's one row for each loan, written to local disk as the job runs, so that memory stays
 * flat.
 */
public final class LoanTable implements Closeable {
  private final Scratch.Directory directory;
  private final Csv csv;
  private boolean open = true;

  public LoanTable(Scratch scratch, List<String> header) throws IOException {
    directory = scratch.open();
    csv = new Csv(new FastGzip(Files.newOutputStream(file())));
    csv.row(header);
  }

  public void row(List<? extends @Nullable Object> cells) {
    csv.row(cells);
  }

  /** Ends the table, and returns its gzipped bytes. */
  InputStream finish() throws IOException {
    endWriting();
    return Files.newInputStream(file());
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

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
