package io.rollcast.apps.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** One downloaded file, which appears whole or not at all. */
final class OutputFile {
  private final Path file;
  private final Path directory;
  private final boolean replace;

  /** Refuses at once a file that may not be written. */
  OutputFile(Path file, boolean replace, List<Path> inputs) throws IOException {
    this.file = file;
    this.replace = replace;
    directory = file.toAbsolutePath().resolveSibling("");
    check();
    for (Path input : inputs) {
      if (Files.exists(file) && Files.isSameFile(file, input)) {
        throw new Failure("output-exists", file + " is also an input. Give another --out.");
      }
    }
  }

  private void check() {
    OutputDraft.writable(directory);
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new Failure("output-exists", file + " is not an ordinary file. Give --out a file.");
      }
      if (!replace) {
        throw new Failure("output-exists", file + " exists. Give another --out, or add --replace.");
      }
    }
  }

  void download(Service service, String path, Cleanup cleanup) throws IOException {
    Path staged = cleanup.open(() -> OutputDraft.near(directory)).directory().resolve("download");
    service.download(path, staged);
    cleanup.whole(
        () -> {
          check();
          Files.createDirectories(directory);
          return Files.move(staged, file, StandardCopyOption.ATOMIC_MOVE);
        });
  }
}
