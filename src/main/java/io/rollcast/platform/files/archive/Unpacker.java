package io.rollcast.platform.files.archive;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.FileLimits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Decompresses the parts of one upload within its limits. Commons Compress is used because, unlike
 * the JDK, it reads the Deflate64 that Windows writes for large files, and notices a cut between
 * gzip members.
 */
public final class Unpacker {
  /** Small files may have any ratio. */
  public static final int FREE_BYTES = 8 << 20;

  private final FileLimits limits;
  private final long ceiling;
  private long unpacked;
  private int entries;

  public Unpacker(long uploadBytes, FileLimits limits) {
    this.limits = limits;
    ceiling = (long) Math.min((double) limits.expandedBytes(), allowedFor(uploadBytes));
  }

  /**
   * Lists a zip's files, refusing at once by their declared sizes, to which reads then hold them.
   */
  public List<ZipArchiveEntry> entries(String name, ZipFile zip) {
    List<ZipArchiveEntry> files = new ArrayList<>();
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      if (++entries > limits.archiveEntries()) {
        throw new Refusal(
            "too-many-files",
            Refusal.quote(name)
                + " holds more than "
                + limits.archiveEntries()
                + " files; send them in several imports.");
      }
      if (!zip.canReadEntryData(entry)) {
        throw new Refusal(
            "unsupported-file",
            Refusal.quote(name)
                + " has a password or an unusual compression; send an ordinary zip.");
      }
      if (entry.getSize() < 0 || entry.getSize() > allowedFor(entry.getCompressedSize())) {
        throw bomb(name, limits);
      }
      spend(name, entry.getSize());
      if (!entry.isDirectory()) {
        files.add(entry);
      }
    }
    return files;
  }

  public static ZipFile openZip(String name, Path path) {
    try {
      return ZipFile.builder().setPath(path).get();
    } catch (IOException | RuntimeException e) {
      throw damaged(name);
    }
  }

  public static Content member(String name, ZipFile zip, ZipArchiveEntry entry) {
    return () -> {
      InputStream in = guarded(name, () -> zip.getInputStream(entry));
      CRC32 crc = new CRC32();
      return new Content.Pass() {
        @Override
        public int read(byte[] bytes, int offset, int length) {
          int read = guarded(name, () -> in.read(bytes, offset, length));
          if (read > 0) {
            count += read;
            crc.update(bytes, offset, read);
          }
          if (count > entry.getSize()
              || (read < 0 && (count < entry.getSize() || crc.getValue() != entry.getCrc()))) {
            throw damaged(name);
          }
          return read;
        }

        @Override
        public double fraction() {
          return (double) count / Math.max(1, entry.getSize());
        }

        @Override
        public void close() throws IOException {
          in.close();
        }
      };
    };
  }

  public Content gunzip(String name, Content packed) {
    AtomicLong furthest = new AtomicLong(); // a second pass is not charged again
    return () -> {
      Content.Pass source = packed.open();
      InputStream in;
      try {
        in =
            guarded(
                name,
                () ->
                    GzipCompressorInputStream.builder()
                        .setInputStream(new BufferedInputStream(source, 1 << 16))
                        .setDecompressConcatenated(true)
                        .get());
      } catch (Refusal refusal) {
        source.close();
        throw refusal;
      }
      return new Content.Pass() {
        @Override
        public int read(byte[] bytes, int offset, int length) {
          int read = guarded(name, () -> in.read(bytes, offset, length));
          count += Math.max(0, read);
          if (count > allowedFor(source.count)) {
            throw bomb(name, limits);
          }
          spend(name, Math.max(0, count - furthest.getAndAccumulate(count, Math::max)));
          return read;
        }

        @Override
        public double fraction() {
          return source.fraction();
        }

        @Override
        public void close() throws IOException {
          try (source) {
            in.close();
          }
        }
      };
    };
  }

  /** Runs a library's decoder, which answers damaged input with exceptions of any type. */
  public static <T> T guarded(String name, Callable<T> decoding) {
    try {
      return decoding.call();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception e) {
      throw damaged(name);
    }
  }

  public static Refusal damaged(String name) {
    return new Refusal(
        "damaged-file",
        Refusal.quote(name) + " is damaged or cut short; download or save it again.");
  }

  private double allowedFor(long packedBytes) {
    return FREE_BYTES + (double) packedBytes * limits.expansionRatio();
  }

  /** What a file of this size that compresses its own parts may unpack to. */
  public long allowance(long packedBytes) {
    return (long) Math.min((double) ceiling, allowedFor(packedBytes));
  }

  public void spend(String name, long bytes) {
    if (bytes > ceiling - unpacked) {
      throw bomb(name, limits);
    }
    unpacked += bytes;
  }

  public static Refusal bomb(String name, FileLimits limits) {
    return new Refusal(
        "archive-too-large",
        Refusal.quote(name)
            + " unpacks to more than "
            + limits.expansionRatio()
            + " times its size or more than "
            + limits.expandedBytes()
            + " bytes; if it is a real file, send it uncompressed or in parts.");
  }

  public static Refusal unsupported(String name, String kind) {
    return new Refusal(
        "unsupported-file",
        Refusal.quote(name)
            + " is "
            + kind
            + "; send CSV, tab- or pipe-separated text, .xlsx, .xls or Parquet, plain, gzipped or"
            + " zipped.");
  }
}
