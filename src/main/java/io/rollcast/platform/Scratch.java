package io.rollcast.platform;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** Private working directories on local disk. Nothing in them outlives the work that made it. */
@Component
public class Scratch {
  /** One piece of work's directory, deleted on close. */
  public record Directory(Path path) implements Closeable {
    @Override
    public void close() throws IOException {
      FileSystemUtils.deleteRecursively(path);
    }
  }

  private final Path root;

  Scratch(Settings settings) throws IOException {
    Path all = settings.directory().resolve("scratch");
    createPrivate(all);
    // Each process has its own folder, named by its id; those of dead processes are leftovers.
    long self = ProcessHandle.current().pid();
    try (Stream<Path> folders = Files.list(all)) {
      for (Path folder : folders.toList()) {
        String name = folder.getFileName().toString();
        if (name.matches("[0-9]{1,10}")
            && (Long.parseLong(name) == self || ProcessHandle.of(Long.parseLong(name)).isEmpty())) {
          FileSystemUtils.deleteRecursively(folder);
        }
      }
    }
    root = all.resolve(Long.toString(self));
  }

  public Directory open() throws IOException {
    return new Directory(Files.createTempDirectory(Files.createDirectories(root), "work"));
  }

  public static void createPrivate(Path directory) {
    try {
      keepPrivate(Files.createDirectories(directory), "rwx------");
    } catch (IOException e) {
      throw new StartupFailure(
          "Rollcast cannot write to " + directory + ".",
          "Give it a writable directory with --rollcast.data-dir.");
    }
  }

  public static void keepPrivate(Path path, String permissions) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
  }
}
