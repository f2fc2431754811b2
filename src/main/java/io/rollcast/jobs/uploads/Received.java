package io.rollcast.jobs.uploads;

import io.rollcast.files.InputFile;
import io.rollcast.platform.Limits;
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

  /** Takes the parts named {@code file}, or else the whole body. */
  public static Received from(HttpServletRequest request, Path directory, Limits limits)
      throws IOException {
    return new Receiver(directory, limits.uploadSize().toBytes()).receive(request);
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
            new Receiver(file.path(), Long.MAX_VALUE)
                .copy(file.name(), in, OutputStream.nullOutputStream()));
      }
    }
    return new Received(files, uploads, null);
  }
}
