package io.rollcast.apps.cli;

import io.rollcast.platform.StoredJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tools.jackson.databind.JsonNode;

/**
 * An evidence pack as a directory, which gets all of its files or none. The only files that are
 * ever replaced are an earlier pack's, as their checksums show.
 */
final class PackDirectory {
  static final String RESULT = "reserve.json";

  private static final String SUMS = "SHA256SUMS";

  /** No part starts with a dot, so a name cannot lead out of the directory. */
  private static final String NAME = "(?:\\w[\\w-]*/)?\\w[^/\\\\:\\p{Cc}]*";

  private static final Pattern SUM = Pattern.compile("([0-9a-f]{64})  (" + NAME + ")");

  /** In every pack, so a clash with one is found before the work is done. */
  private static final List<String> USUAL =
      List.of(SUMS, RESULT, "run.json", "memo.html", "workbook.xlsx", "loans.csv");

  private record Move(Path from, Path to) {}

  private final Path directory;
  private final boolean replace;

  /** Refuses at once a directory that the pack may not be written to. */
  PackDirectory(Path directory, boolean replace) throws IOException {
    this.directory = directory;
    this.replace = replace;
    OutputDraft.writable(directory);
    makeWayFor(USUAL);
  }

  /** {@code beside} is further files by name, which get checksums too. */
  void write(Service service, String runId, Map<String, JsonNode> beside, Cleanup cleanup)
      throws IOException {
    Path staging = cleanup.open(() -> OutputDraft.near(directory)).directory();
    Path zip = staging.resolve("pack.zip");
    service.download("/reserves/" + runId + "/evidence", zip);
    cleanup.whole(() -> place(zip, beside, staging));
  }

  /** Returns the names of the files that it placed. */
  List<String> place(Path zip, Map<String, JsonNode> beside, Path staging) throws IOException {
    Path fresh = staging.resolve("new");
    List<String> names = unpack(zip, fresh);
    for (Map.Entry<String, JsonNode> file : beside.entrySet()) {
      Path path = fresh.resolve(file.getKey());
      Files.writeString(path, Terminal.JSON.writeValueAsString(file.getValue()) + "\n");
      Files.writeString(
          fresh.resolve(SUMS),
          sha256(path) + "  " + file.getKey() + "\n",
          StandardOpenOption.APPEND);
      names.add(file.getKey());
    }
    List<Move> moves = new ArrayList<>();
    if (Files.exists(directory)) {
      for (String name : makeWayFor(names)) {
        moves.add(new Move(directory.resolve(name), staging.resolve("old").resolve(name)));
      }
      names.forEach(name -> moves.add(new Move(fresh.resolve(name), directory.resolve(name))));
    } else {
      moves.add(new Move(fresh, directory));
    }
    moveAll(moves);
    return names;
  }

  private static List<String> unpack(Path zip, Path into) throws IOException {
    List<String> names = new ArrayList<>();
    try (ZipFile pack = new ZipFile(zip.toFile())) {
      for (ZipEntry entry : Collections.list(pack.entries())) {
        if (!entry.getName().matches(NAME)) {
          throw new IOException("the pack holds a file named " + entry.getName());
        }
        Path file = into.resolve(entry.getName());
        Files.createDirectories(file.resolveSibling(""));
        try (InputStream in = pack.getInputStream(entry)) {
          Files.copy(in, file);
        }
        names.add(entry.getName());
      }
    }
    return names;
  }

  private static void moveAll(List<Move> moves) throws IOException {
    Deque<Move> made = new ArrayDeque<>();
    try {
      for (Move move : moves) {
        Path parent = move.to().toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(parent)) {
          Files.createDirectories(parent);
        }
        Files.move(move.from(), move.to());
        made.push(move);
      }
    } catch (IOException e) {
      for (Move move : made) {
        Files.move(move.to(), move.from());
      }
      throw e;
    }
  }

  /**
   * The files of an earlier pack, which must go. Refuses if any other file has one of the names.
   */
  private List<String> makeWayFor(Collection<String> names) throws IOException {
    Map<String, String> sums = earlierSums();
    if (!sums.isEmpty() && !replace) {
      throw clash(directory + " already holds a pack. Give another --out, or add --replace.");
    }
    List<String> earlier = new ArrayList<>(sums.isEmpty() ? List.of() : List.of(SUMS));
    for (Map.Entry<String, String> sum : sums.entrySet()) {
      Path file = directory.resolve(sum.getKey());
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        if (!Files.isRegularFile(file) || !sha256(file).equals(sum.getValue())) {
          throw clash(file + " was changed after it was written. Move it, or give another --out.");
        }
        earlier.add(sum.getKey());
      }
    }
    for (String name : names) {
      Path file = directory.resolve(name);
      if (!earlier.contains(name) && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw clash(file + " is in the way of the pack's. Move it, or give another --out.");
      }
    }
    return earlier;
  }

  /** By name; empty unless this command line wrote them. */
  private Map<String, String> earlierSums() throws IOException {
    Map<String, String> sums = new LinkedHashMap<>();
    Path file = directory.resolve(SUMS);
    if (Files.isRegularFile(file)) {
      for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
        Matcher sum = SUM.matcher(line);
        if (sum.matches()) {
          sums.put(sum.group(2), sum.group(1));
        }
      }
    }
    return sums.containsKey(RESULT) && sums.containsKey("run.json") ? sums : Map.of();
  }

  private static String sha256(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), StoredJson.sha256())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    }
  }

  private static Failure clash(String detail) {
    return new Failure("output-exists", detail);
  }
}
