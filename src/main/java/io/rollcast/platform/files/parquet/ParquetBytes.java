package io.rollcast.platform.files.parquet;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.rollcast.platform.files.archive.Unpacker;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.format.CompressionCodec;

/** Reads and unpacks a Parquet file's bytes for one pass, within its limits. */
final class ParquetBytes implements Closeable {
  /** A row needs the current page and the dictionary of every column. */
  private static final long HELD_BYTES = 256L << 20;

  private final ParquetTable table;
  private final FileChannel channel;
  private final Decompressor zstd = new ZstdDecompressor();
  private long held;
  private long unpacked;

  ParquetBytes(ParquetTable table) throws IOException {
    this.table = table;
    channel = FileChannel.open(table.path());
  }

  long size() throws IOException {
    return channel.size();
  }

  /** Valid until the next call, and not to be closed. */
  InputStream from(long position) throws IOException {
    return new BufferedInputStream(Channels.newInputStream(channel.position(position)));
  }

  /** Counts bytes about to be kept in memory or, if negative, let go. */
  void hold(long bytes) {
    held += bytes;
    if (held > HELD_BYTES) {
      throw table.tooLarge("needs more than " + (HELD_BYTES >> 20) + " MB of pages at a time");
    }
  }

  void spend(long bytes) {
    unpacked += bytes;
    if (unpacked > table.allowance()) {
      throw Unpacker.bomb(table.file(), table.limits());
    }
  }

  /** Unpacks the bytes from an offset on, which must give just {@code size} bytes. */
  byte[] unpack(CompressionCodec codec, byte[] packed, int offset, int size) throws IOException {
    spend(size);
    byte[] bytes = new byte[size];
    int length = packed.length - offset;
    if (size == 0) {
      return bytes; // a page of nulls, for which writers may skip the codec
    }
    int found =
        switch (codec) {
          case UNCOMPRESSED -> {
            System.arraycopy(packed, offset, bytes, 0, size);
            yield length;
          }
          case GZIP -> {
            try (InputStream in =
                new GZIPInputStream(new ByteArrayInputStream(packed, offset, length))) {
              yield in.readNBytes(bytes, 0, size) + in.readNBytes(1).length;
            }
          }
          case SNAPPY ->
              new SnappyDecompressor().decompress(packed, offset, length, bytes, 0, size);
          case LZ4_RAW -> new Lz4Decompressor().decompress(packed, offset, length, bytes, 0, size);
          case ZSTD -> zstd.decompress(packed, offset, length, bytes, 0, size);
          case LZ4 -> olderLz4(packed, offset, bytes);
          case BROTLI, LZO ->
              throw table.unsupported(
                  "is a Parquet file compressed with " + codec,
                  "write it again with snappy, gzip or zstd");
        };
    if (found != size) {
      throw Unpacker.damaged(table.file());
    }
    return bytes;
  }

  /**
   * Under this one name fastparquet writes a bare block, and Hadoop frames: each its unpacked size
   * and then blocks, with their packed sizes before them. Like Arrow, we try the frames first.
   */
  static int olderLz4(byte[] packed, int offset, byte[] into) {
    Decompressor lz4 = new Lz4Decompressor();
    ByteBuffer in = ByteBuffer.wrap(packed).position(offset);
    int done = 0;
    try {
      while (in.hasRemaining()) {
        for (int end = Math.addExact(done, in.getInt()); done < end; ) {
          int length = in.getInt();
          done += lz4.decompress(packed, in.position(), length, into, done, end - done);
          in.position(in.position() + length);
        }
      }
    } catch (RuntimeException notFramed) {
      done = -1;
    }
    return done == into.length
        ? done
        : lz4.decompress(packed, offset, packed.length - offset, into, 0, into.length);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
