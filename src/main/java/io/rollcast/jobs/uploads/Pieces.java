package io.rollcast.jobs.uploads;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * A file as pieces for the database, each a zlib stream of its own. Loan files shrink about
 * tenfold, and compressing them costs less than writing them to the table and its log.
 */
final class Pieces {
  /** Of the file, before compression. */
  static final int BYTES = 1 << 20;

  private static final int BUFFER_BYTES = 1 << 16;
  private static final int GZIP = 0x1f8b;
  private static final int ZIP = 0x504b;

  private Pieces() {}

  static int count(long fileBytes) {
    return (int) ((fileBytes + BYTES - 1) / BYTES);
  }

  static byte[] pack(Path path, int piece) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream(BUFFER_BYTES);
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r");
        OutputStream out = new DeflaterOutputStream(packed, deflater, BUFFER_BYTES)) {
      int mark = file.read() << 8 | file.read();
      if (mark == GZIP || mark == ZIP) {
        deflater.setLevel(Deflater.NO_COMPRESSION);
      }
      file.seek((long) piece * BYTES);
      byte[] buffer = new byte[BUFFER_BYTES];
      for (long left = Math.min(BYTES, file.length() - file.getFilePointer());
          left > 0;
          left -= BUFFER_BYTES) {
        int count = (int) Math.min(left, BUFFER_BYTES);
        file.readFully(buffer, 0, count);
        out.write(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  static void unpack(byte[] piece, OutputStream out) throws IOException {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(piece))) {
      in.transferTo(out);
    }
  }
}
