package io.rollcast.platform.jobs.uploads;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.Memory;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.archive.Unpacker;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The memory that reading some files may take, judged from outside them. Text is streamed. A
 * workbook's texts are held, and so are a Parquet file's pages and dictionaries.
 */
final class ReadingCost {

  /** The readers refuse a file that would take more. */
  private static final long MOST_BYTES = 320 * Memory.MB;

  private static final long TEXT_BYTES = 32 * Memory.MB;

  /** Over the packed size, where the unpacked size cannot be seen. */
  private static final int UNPACKED = 20;

  /** A shared string, over its XML. */
  private static final int HELD_XML = 3;

  private static final Pattern HELD_MEMBER = Pattern.compile("(?is).*\\.(xls[xm]|parquet)");

  private ReadingCost() {}

  static long of(List<InputFile> files) throws IOException {
    long bytes = 0;
    long held = 0;
    for (InputFile file : files) {
      bytes += Files.size(file.path());
      held += held(file);
    }
    return Math.min(TEXT_BYTES, 2 * Memory.MB + UNPACKED * bytes) + Math.min(MOST_BYTES, held);
  }

  private static long held(InputFile file) {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file.path()))) {
      in.mark(4);
      String start = start(in);
      in.reset();
      if (start.startsWith("PK")) {
        return ofZip(file);
      }
      boolean gzip = start.startsWith("\u001f\u008b");
      String content = gzip ? start(new GZIPInputStream(in)) : start;
      return content.equals("PAR1") || content.startsWith("PK")
          ? UNPACKED * Files.size(file.path())
          : 0;
    } catch (IOException | Refusal damaged) {
      return 0; // the reader will say what is wrong with it
    }
  }

  private static long ofZip(InputFile file) throws IOException {
    try (ZipFile zip = Unpacker.openZip(file.name(), file.path())) {
      boolean workbook = zip.getEntry("xl/workbook.xml") != null;
      long held = 0;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        long size = Math.min(MOST_BYTES, Math.max(0, entry.getSize()));
        String name = entry.getName();
        if (workbook && name.endsWith(".xml") && !name.startsWith("xl/worksheets/")) {
          held += HELD_XML * size;
        } else if (!workbook && HELD_MEMBER.matcher(name).matches()) {
          held += UNPACKED * size;
        }
      }
      return held;
    }
  }

  private static String start(InputStream in) throws IOException {
    return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
  }
}
