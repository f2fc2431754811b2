package io.rollcast.platform.files.parquet;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Rows;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.archive.Unpacker;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet file, seen as its column names on line 1 and its records from line 2.
 *
 * <p>Apache's parquet-column decodes the values. Its file reader is not used: that needs Hadoop, or
 * stand-ins for Hadoop's classes, which would clash with the real ones that Spark brings.
 *
 * @param allowance the bytes that its pages may unpack to
 */
public record ParquetTable(String file, Path path, long allowance, FileLimits limits)
    implements Table {
  /** A footer takes several times its size in the heap. */
  private static final int FOOTER_BYTES = 32 << 20;

  private static final String MAGIC = "PAR1";
  private static final String ENCRYPTED_MAGIC = "PARE";

  /** Whether a file's first bytes are Parquet's, and not text such as PARENT_ID. */
  public static boolean begins(String start) {
    return (start.startsWith(MAGIC) || start.startsWith(ENCRYPTED_MAGIC))
        && start.chars().anyMatch(c -> c < '\t' || (c > '\r' && c < 0x1a));
  }

  /** Refuses at once whatever the footer shows to be unreadable. */
  public static ParquetTable of(String file, Path path, Unpacker unpacker, FileLimits limits)
      throws IOException {
    ParquetTable table = new ParquetTable(file, path, unpacker.allowance(Files.size(path)), limits);
    FileMetaData footer = table.footer();
    int columns = table.decoding(() -> ParquetColumns.of(table, footer)).size();
    // A run of equal values takes next to no room, so each cell is charged as one byte.
    unpacker.spend(file, (long) ((double) footer.getNum_rows() * columns));
    return table;
  }

  /** Whether it is one of the parts with no records that Spark writes among a table's others. */
  public boolean isEmptyPart() {
    return file.matches("(?s).*/part-[^/]*") && footer().getNum_rows() == 0;
  }

  @Override
  public @Nullable String sheet() {
    return null;
  }

  @Override
  public @Nullable String delimiter() {
    return null;
  }

  @Override
  public Rows open(ReadProgress progress) {
    FileMetaData footer = footer();
    List<ParquetColumn> columns = decoding(() -> ParquetColumns.of(this, footer));
    try {
      return new ParquetRows(this, footer, columns, new ParquetBytes(this), progress);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs the library, which allocates and recurses as far as the file's own counts tell it to. */
  <T> T decoding(Callable<T> step) {
    try {
      return Unpacker.guarded(file, step);
    } catch (StackOverflowError e) {
      throw Unpacker.damaged(file);
    } catch (OutOfMemoryError e) {
      throw tooLarge("is damaged, or has pages too large for the service's memory");
    }
  }

  Refusal tooLarge(String problem) {
    return new Refusal(
        "parquet-too-large",
        Refusal.quote(file)
            + " "
            + problem
            + "; write it again in row groups of about 100,000 rows, in several files or as CSV.");
  }

  Refusal unsupported(String problem, String remedy) {
    return new Refusal(
        "unsupported-file", Refusal.quote(file) + " " + problem + "; " + remedy + ".");
  }

  /** Read afresh for each pass, since an upload may hold thousands of files. */
  private FileMetaData footer() {
    return decoding(
        () -> {
          byte[] bytes = footerBytes();
          FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(bytes));
          if (footer.isSetEncryption_algorithm()) {
            throw encrypted();
          }
          long rows = 0;
          for (RowGroup group : footer.getRow_groups()) {
            rows = Math.addExact(rows, group.getNum_rows());
            if (group.getColumns().stream().anyMatch(ColumnChunk::isSetFile_path)) {
              throw unsupported("only lists other Parquet files", "send those");
            } else if (group.getNum_rows() < 0
                || group.getColumns().stream()
                    .anyMatch(c -> c.getMeta_data().getNum_values() < group.getNum_rows())) {
              throw Unpacker.damaged(file);
            }
          }
          if (rows != footer.getNum_rows()) {
            throw Unpacker.damaged(file);
          }
          return footer;
        });
  }

  /** The file ends with its footer, the footer's length in four bytes, and the magic again. */
  private byte[] footerBytes() throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(path.toFile(), "r")) {
      long end = in.length() - 8;
      in.seek(end);
      int length = Integer.reverseBytes(in.readInt());
      byte[] last = new byte[4];
      in.readFully(last);
      String magic = new String(last, StandardCharsets.ISO_8859_1);
      if (magic.equals(ENCRYPTED_MAGIC)) {
        throw encrypted();
      } else if (!magic.equals(MAGIC) || length < 0 || length > end - 4) {
        throw Unpacker.damaged(file);
      } else if (length > FOOTER_BYTES) {
        throw tooLarge("has a footer of more than " + (FOOTER_BYTES >> 20) + " MB");
      }
      byte[] bytes = new byte[length];
      in.seek(end - length);
      in.readFully(bytes);
      return bytes;
    }
  }

  private Refusal encrypted() {
    return unsupported("is an encrypted Parquet file", "write it again without encryption");
  }
}
