package io.rollcast.platform;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.http.HttpStatus;

/**
 * Holds the open scratch directories to a total size. Work that knows what it will write reserves
 * it. The rest is measured on the disk, and told to stop when it next checks.
 */
final class ScratchQuota {

  static final long NONE = Long.MAX_VALUE;

  private static final class Use {
    final Thread opener = Thread.currentThread();
    long reserved;
    long measured;

    /** What it held when the total was last within the limit. */
    long allowed;

    long bytes() {
      return Math.max(reserved, measured);
    }
  }

  private final long limit;
  private final Map<Path, Use> open = new LinkedHashMap<>();
  private final List<Runnable> caches = new CopyOnWriteArrayList<>();
  private final List<Use> stopped = new CopyOnWriteArrayList<>();

  ScratchQuota(long limit) {
    this.limit = limit;
  }

  void whenShort(Runnable dropCache) {
    caches.add(dropCache);
  }

  synchronized void add(Path directory) {
    if (limit != NONE) {
      open.put(directory, new Use());
    }
  }

  synchronized void remove(Path directory) {
    stopped.remove(open.remove(directory));
  }

  synchronized void reserve(Path directory, long bytes) {
    Use use = open.get(directory);
    if (use == null || bytes <= use.reserved) {
      return;
    }
    long before = use.reserved;
    use.reserved = bytes;
    if (bytes > limit || excess() > 0) {
      use.reserved = before;
      throw full();
    }
    use.allowed = Math.max(use.allowed, bytes);
  }

  /** Over the limit, it stops the largest of those that have grown, until the rest fit. */
  synchronized void enforce() {
    long excess = excess();
    if (excess <= 0) {
      open.values().forEach(use -> use.allowed = use.bytes());
      return;
    }
    excess -= stopped.stream().mapToLong(Use::bytes).sum();
    for (Use use :
        open.values().stream().sorted(Comparator.comparingLong(Use::bytes).reversed()).toList()) {
      if (excess > 0 && use.bytes() > use.allowed && !stopped.contains(use)) {
        stopped.add(use);
        excess -= use.bytes();
      }
    }
  }

  void check(Thread opener) {
    if (!stopped.isEmpty() && stopped.stream().anyMatch(use -> use.opener.equals(opener))) {
      throw full();
    }
  }

  private long excess() {
    if (measure() <= limit) {
      return 0;
    }
    caches.forEach(Runnable::run);
    return measure() - limit;
  }

  private long measure() {
    Set<Object> seen = new HashSet<>();
    open.forEach((directory, use) -> use.measured = size(directory, seen));
    return open.values().stream().mapToLong(Use::bytes).sum();
  }

  /** A file with several links counts once. */
  private static long size(Path directory, Set<Object> seen) {
    long[] bytes = {0};
    try {
      Files.walkFileTree(
          directory,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes facts) {
              bytes[0] += facts.fileKey() == null || seen.add(facts.fileKey()) ? facts.size() : 0;
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path deletedMeanwhile, IOException e) {
              return FileVisitResult.CONTINUE;
            }
          });
      return bytes[0];
    } catch (IOException deletedMeanwhile) {
      return bytes[0];
    }
  }

  private Refusal full() {
    return new HttpRefusal(
        HttpStatus.INSUFFICIENT_STORAGE,
        "disk-full",
        "Scratch files would pass the limit of "
            + Words.count(limit, "byte")
            + " (rollcast.limits.scratch-size), and nothing was stored. Ask again when other work"
            + " has ended, or raise the limit.");
  }
}
