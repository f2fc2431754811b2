package io.rollcast.platform.jobs.uploads;

import io.airlift.compress.lz4.Lz4Compressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;

/**
 * A file as pieces for the database, each compressed on its own. Loan files shrink two to ten times
 * under LZ4, which costs less than writing them whole to the table and its log.
 */
final class Pieces {
  /** Of the file, before compression. */
  static final int BYTES = 1 << 20;

  /** Starts an LZ4 block. Release 0.1.0 stored zlib streams, whose first byte ends in hex 8. */
  private static final byte LZ4 = 4;

  private Pieces() {}

  static int count(long fileBytes) {
    return (int) ((fileBytes + BYTES - 1) / BYTES);
  }

  static byte[] pack(Path path, int piece) {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      file.seek((long) piece * BYTES);
      byte[] plain = new byte[(int) Math.min(BYTES, file.length() - file.getFilePointer())];
      file.readFully(plain);
      Lz4Compressor lz4 = new Lz4Compressor();
      byte[] packed = new byte[1 + lz4.maxCompressedLength(plain.length)];
      packed[0] = LZ4;
      return Arrays.copyOf(
          packed, 1 + lz4.compress(plain, 0, plain.length, packed, 1, packed.length - 1));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void unpack(byte[] piece, OutputStream out) throws IOException {
    if (piece[0] == LZ4) {
      byte[] plain = new byte[BYTES];
      out.write(
          plain, 0, new Lz4Decompressor().decompress(piece, 1, piece.length - 1, plain, 0, BYTES));
      return;
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(piece))) {
      in.transferTo(out);
    }
  }
}
