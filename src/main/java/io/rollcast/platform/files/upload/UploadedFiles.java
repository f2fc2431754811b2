package io.rollcast.platform.files.upload;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.InputFile;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Source;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.archive.Content;
import io.rollcast.platform.files.archive.Unpacker;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.parquet.ParquetTable;
import io.rollcast.platform.files.text.TextTable;
import io.rollcast.platform.files.workbook.SheetTable;
import io.rollcast.platform.files.workbook.XlsTable;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The files of one import, told apart by content and taken out of their archives. */
public final class UploadedFiles implements AutoCloseable {
  /** Freddie Mac's yearly zips hold quarterly zips. */
  private static final int DEEPEST = 4;

  private static final Pattern SYSTEM_FILE =
      Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|~\\$[^/]*|Thumbs\\.db|desktop\\.ini)");

  /** What Spark and its kin leave beside the parts of a table. */
  private static final Pattern MARKER =
      Pattern.compile("(?s)(.*/)?_(SUCCESS|(common_)?metadata|(started|committed)_[0-9]+)");

  private static final Pattern DOCUMENT =
      Pattern.compile(
          "(?is).*\\.(pdf|docx?|md|html?|rtf|png|jpe?g)|(.*/)?(read_?me|licen[sc]e)[^/]*");
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "%PDF", "a PDF",
          "7z\u00bc\u00af", "a 7-Zip archive",
          "Rar!", "a RAR archive",
          "\u00fd7zX", "an xz archive",
          "BZh9", "a bzip2 archive");

  private final FileLimits limits;
  private final ReadProgress progress;
  private final @Nullable String encoding;
  private final List<Source> sources = new ArrayList<>();
  private final List<String> documents = new ArrayList<>();
  private final Deque<Closeable> held = new ArrayDeque<>();

  private UploadedFiles(FileLimits limits, @Nullable String encoding, ReadProgress progress) {
    this.progress = progress;
    this.limits = limits;
    this.encoding = encoding;
  }

  /** Opens the files; {@code encoding} is for text that does not show its own. */
  public static UploadedFiles open(
      List<InputFile> files, FileLimits limits, @Nullable String encoding, ReadProgress progress) {
    if (files.isEmpty()) {
      throw new Refusal("empty-file", "No file was sent; send one or more.");
    }
    UploadedFiles upload = new UploadedFiles(limits, encoding, progress);
    boolean opened = false;
    try {
      for (InputFile file : files) {
        long size = Files.size(file.path());
        upload.add(
            new Part(file.name(), Content.of(file.path()), size, file.path(), 0, file),
            new Unpacker(size, limits));
      }
      opened = true;
      return upload;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (!opened) {
        upload.close();
      }
    }
  }

  public List<Source> sources() {
    return sources;
  }

  /** Archive members that were passed over as documentation. */
  public List<String> documents() {
    return documents;
  }

  /** The share of the whole read that one source takes. */
  public ReadProgress progressOf(int source) {
    double total = sources.stream().mapToDouble(s -> s.bytes() + 1.0).sum();
    double before = sources.stream().limit(source).mapToDouble(s -> s.bytes() + 1.0).sum();
    return progress.between(before / total, (before + sources.get(source).bytes() + 1) / total);
  }

  @Override
  public void close() {
    try {
      while (!held.isEmpty()) {
        held.pop().close();
      }
    } catch (IOException e) {
      close();
      throw new UncheckedIOException(e);
    }
  }

  /** A file or a member of one; {@code sent} is the file on disk that it came in. */
  private record Part(
      String name, Content content, long bytes, @Nullable Path path, int depth, InputFile sent) {}

  private void add(Part part, Unpacker unpacker) throws IOException {
    String name = part.name();
    if (part.depth() > DEEPEST) {
      throw Unpacker.unsupported(name, "an archive inside too many others");
    }
    String start;
    try (InputStream in = part.content().open()) {
      start = new String(in.readNBytes(262), StandardCharsets.ISO_8859_1);
    }
    if (start.startsWith("\u001f\u008b")) {
      Content content = unpacker.gunzip(name, part.content());
      try (InputStream in = content.open()) {
        skim(in); // gzip declares no size, so a bomb shows only by being read
      }
      add(new Part(name, content, part.bytes(), null, part.depth() + 1, part.sent()), unpacker);
    } else if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
      addZip(part, unpacker);
    } else if (ParquetTable.begins(start)) {
      ParquetTable table = ParquetTable.of(name, onDisk(part), unpacker, limits);
      if (!table.isEmptyPart()) {
        sources.add(new Source(name, part.bytes(), List.of(table)));
      }
    } else if (XlsTable.begins(start)) {
      sources.add(
          new Source(
              name, part.bytes(), XlsTable.of(name, onDisk(part), limits, progress, held::push)));
    } else if (XlsTable.beginsOlder(start)) {
      throw XlsTable.tooOld(name);
    } else if (start.startsWith("ustar", 257)) {
      throw Unpacker.unsupported(name, "a tar archive");
    } else {
      String other = OTHER_FORMATS.get(start.substring(0, Math.min(4, start.length())));
      if (other != null) {
        throw Unpacker.unsupported(name, other);
      }
      sources.add(
          new Source(
              name, part.bytes(), TextTable.candidates(name, part.content(), encoding, limits)));
    }
  }

  private void addZip(Part part, Unpacker unpacker) throws IOException {
    String name = part.name();
    ZipFile zip = Unpacker.openZip(name, onDisk(part));
    held.push(zip);
    List<ZipArchiveEntry> entries = unpacker.entries(name, zip);
    List<Table> sheets = SheetTable.of(name, zip, entries, limits, progress);
    if (!sheets.isEmpty()) {
      sources.add(new Source(name, part.bytes(), sheets));
      return;
    } else if (zip.getEntry("xl/workbook.bin") != null) {
      throw Unpacker.unsupported(name, "a binary workbook (.xlsb)");
    }
    if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
      throw Unpacker.unsupported(name, "an office document other than an .xlsx workbook");
    }
    int before = sources.size();
    for (ZipArchiveEntry entry : entries) {
      if (SYSTEM_FILE.matcher(entry.getName()).matches()
          || MARKER.matcher(entry.getName()).matches()) {
        continue;
      }
      String member = name + "/" + Texts.cut(Texts.clean(entry.getName()), 200);
      if (DOCUMENT.matcher(entry.getName()).matches()) {
        documents.add(member);
      } else {
        Content content = Unpacker.member(member, zip, entry);
        add(
            new Part(member, content, entry.getSize(), null, part.depth() + 1, part.sent()),
            unpacker);
      }
    }
    if (sources.size() == before) {
      throw new Refusal(
          "empty-file", Refusal.quote(name) + " holds no data file; zip the files themselves.");
    }
  }

  /**
   * A zip, an .xls or a Parquet file is not read in order, so one inside an archive goes to disk
   * first.
   */
  private Path onDisk(Part inner) throws IOException {
    if (inner.path() != null) {
      return inner.path();
    }
    Path path =
        Files.createTempFile(
            Objects.requireNonNull(inner.sent().path().toAbsolutePath().getParent()),
            "inner",
            null);
    held.push(() -> Files.deleteIfExists(path));
    try (InputStream in = inner.content().open();
        OutputStream out = Files.newOutputStream(path)) {
      for (byte[] part = in.readNBytes(1 << 20); part.length > 0; part = in.readNBytes(1 << 20)) {
        inner.sent().reserve().accept(part.length);
        out.write(part);
        progress.at(0);
      }
    }
    return path;
  }

  private static void skim(InputStream in) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long left = 4L * Unpacker.FREE_BYTES;
    for (int read = 0; read >= 0 && left > 0; left -= read) {
      read = in.read(buffer);
    }
  }
}
