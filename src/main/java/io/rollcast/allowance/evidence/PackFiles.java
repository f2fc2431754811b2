package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.executor.tables.Csv;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** The files of a pack, in a directory until they are zipped with their checksums. */
final class PackFiles {
  private final Path directory;
  private final Map<String, Path> files = new LinkedHashMap<>();

  PackFiles(Path directory) {
    this.directory = directory;
  }

  /** Where to write the file of this name. */
  Path place(String name) {
    Path file = directory.resolve(Integer.toString(files.size()));
    files.put(name, file);
    return file;
  }

  void add(String name, String text) throws IOException {
    // Unlike Files.writeString, this takes a lone surrogate.
    Files.write(place(name), text.getBytes(StandardCharsets.UTF_8));
  }

  /** As CSV, with the run's standing on every row. It has no total, which a reader would add in. */
  void add(String folder, Exhibit table, ReservePoint run) throws IOException {
    String name = folder + table.name().toLowerCase(Locale.ROOT).replace(' ', '-') + ".csv";
    try (Csv csv = new Csv(Files.newOutputStream(place(name)))) {
      csv.row(Stream.concat(table.header().stream(), Stream.of("Status", "Simulated")).toList());
      for (List<Exhibit.Cell> row :
          table.rows().subList(0, table.rows().size() - (table.totalled() ? 1 : 0))) {
        List<@Nullable Object> cells = new ArrayList<>();
        row.forEach(cell -> cells.add(cell.value()));
        Collections.addAll(cells, run.status(), run.simulated());
        csv.row(cells);
      }
    }
  }

  /** SHA256SUMS comes last, as sha256sum writes it. One date for all makes the zip repeatable. */
  void zip(Path target, Instant dated) throws IOException {
    StringBuilder sums = new StringBuilder();
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(target)))) {
      for (Map.Entry<String, Path> file : files.entrySet()) {
        MessageDigest digest = StoredJson.sha256();
        zip.putNextEntry(entry(file.getKey(), dated));
        try (InputStream in =
            new DigestInputStream(Files.newInputStream(file.getValue()), digest)) {
          in.transferTo(zip);
        }
        sums.append(HexFormat.of().formatHex(digest.digest()))
            .append("  ")
            .append(file.getKey())
            .append('\n');
      }
      zip.putNextEntry(entry("SHA256SUMS", dated));
      zip.write(sums.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  static ZipEntry entry(String name, Instant dated) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.ofInstant(dated, ZoneOffset.UTC));
    return entry;
  }
}
