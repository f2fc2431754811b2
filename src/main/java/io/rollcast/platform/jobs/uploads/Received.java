package io.rollcast.platform.jobs.uploads;

import io.rollcast.platform.Limits;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.files.InputFile;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files of a request, copied to local disk.
 *
 * @param mapping the JSON of the part of that name, if there is one
 */
public record Received(List<InputFile> files, List<Upload> uploads, @Nullable String mapping) {

  private static final long BYTES_A_MAPPING_CHARACTER = 30;

  /** Takes the parts named {@code file}, or else the whole body, and claims memory to read them. */
  public static Received from(
      HttpServletRequest request, Scratch.Directory directory, Limits limits) throws IOException {
    Received received =
        new Receiver(directory.path(), limits.uploadSize().toBytes(), directory::reserve)
            .receive(request);
    String mapping = received.mapping();
    Memory.allow(
        ReadingCost.of(received.files())
            + (mapping == null ? 0 : BYTES_A_MAPPING_CHARACTER * mapping.length()));
    return received;
  }

  /** The files' SHA-256s, whatever the order in which they were sent. */
  public List<String> hashes() {
    return uploads.stream().map(Upload::sha256).sorted().toList();
  }

  /** Files that are already on this machine. */
  public static Received of(List<Path> paths) throws IOException {
    List<InputFile> files =
        paths.stream().map(path -> new InputFile(path.getFileName().toString(), path)).toList();
    List<Upload> uploads = new ArrayList<>();
    for (InputFile file : files) {
      try (InputStream in = Files.newInputStream(file.path())) {
        uploads.add(
            new Receiver(file.path(), Long.MAX_VALUE, bytes -> {})
                .copy(file.name(), in, OutputStream.nullOutputStream()));
      }
    }
    return new Received(files, uploads, null);
  }
}
