package io.rollcast.platform;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;
import org.springframework.util.unit.DataSize;

/** Private working directories on local disk. Nothing in them outlives the work that made it. */
@Component
public class Scratch {
  /** One piece of work's directory, deleted on close. */
  public final class Directory implements Closeable {

    private final Path path;

    private Directory(Path path) {
      this.path = path;
    }

    public Path path() {
      return path;
    }

    /** Refuses unless the directory may come to hold this much in all. */
    public void reserve(long bytes) {
      Scratch.this.reserve(path, bytes);
    }

    @Override
    public void close() throws IOException {
      try {
        FileSystemUtils.deleteRecursively(path);
      } finally {
        quota.remove(path);
      }
    }
  }

  private final Path root;
  private final ScratchQuota quota;

  Scratch(Settings settings, Limits limits) throws IOException {
    DataSize size = limits.scratchSize();
    quota = new ScratchQuota(size == null ? ScratchQuota.NONE : size.toBytes());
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
    Path path = Files.createTempDirectory(Files.createDirectories(root), "work");
    quota.add(path);
    return new Directory(path);
  }

  /** As {@link Directory#reserve}, for an open directory's path. */
  public void reserve(Path directory, long bytes) {
    quota.reserve(directory, bytes);
  }

  /** Refuses if a directory that this thread opened has outgrown {@code scratch-size}. */
  public void check(Thread opener) {
    quota.check(opener);
  }

  /** Names what deletes files that are only a cache, before anyone is refused. */
  public void whenShort(Runnable dropCache) {
    quota.whenShort(dropCache);
  }

  @Scheduled(fixedDelay = 100)
  void measure() {
    quota.enforce();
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
