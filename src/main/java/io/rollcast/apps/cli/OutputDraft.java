package io.rollcast.apps.cli;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.UUID;
import org.springframework.util.FileSystemUtils;

/** Where output is written until it is whole, on the disk of its final place. */
record OutputDraft(Path directory) implements Closeable {
  /** In the directory given, or else in the nearest above it that exists. */
  static OutputDraft near(Path directory) throws IOException {
    return new OutputDraft(
        Files.createDirectory(writable(directory).resolve(".rollcast-" + UUID.randomUUID())));
  }

  /** The nearest directory that exists; refuses one that cannot be written to. */
  static Path writable(Path directory) {
    Path nearest = directory.toAbsolutePath();
    while (!Files.exists(nearest, LinkOption.NOFOLLOW_LINKS) && nearest.getParent() != null) {
      nearest = nearest.getParent();
    }
    if (!Files.isDirectory(nearest) || !Files.isWritable(nearest)) {
      throw new Failure(
          "file-error",
          "--out cannot be written: "
              + nearest
              + (Files.isDirectory(nearest)
                  ? " is a directory that you have no permission to write to."
                  : " is not a directory."));
    }
    return nearest;
  }

  @Override
  public void close() throws IOException {
    FileSystemUtils.deleteRecursively(directory);
  }
}
