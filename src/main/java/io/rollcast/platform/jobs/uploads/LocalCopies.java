package io.rollcast.platform.jobs.uploads;

import io.rollcast.platform.Scratch;
import io.rollcast.platform.jobs.JobTraces;
import io.rollcast.platform.jobs.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Keeps a new job's files on this instance's disk for a short while, so that a worker here need not
 * fetch them from the database again. Only a cache: any failure just means a fetch.
 */
@Component
class LocalCopies {
  private static final Logger LOG = LoggerFactory.getLogger(LocalCopies.class);
  private static final Duration KEPT_FOR = Duration.ofSeconds(30);

  private record Kept(UUID job, Scratch.Directory directory, Instant since) {}

  private final Map<String, Kept> bySha256 = new ConcurrentHashMap<>();
  private final Scratch scratch;

  LocalCopies(Scratch scratch) {
    this.scratch = scratch;
    scratch.whenShort(() -> bySha256.keySet().forEach(sha256 -> discard(bySha256.remove(sha256))));
  }

  void keep(UUID job, Upload upload, Path file) {
    try {
      Kept kept = new Kept(job, scratch.open(), Instant.now());
      try {
        Files.createLink(kept.directory().path().resolve("file"), file);
      } finally {
        discard(bySha256.put(upload.sha256(), kept));
      }
    } catch (IOException | UnsupportedOperationException e) {
      LOG.debug("An upload was not kept on disk", e);
    }
  }

  /** Moves the upload's copy to {@code target}; false if there is none. */
  boolean take(Upload upload, Path target) {
    Kept kept = bySha256.remove(upload.sha256());
    try {
      return kept != null
          && kept.directory().path().resolve("file").toFile().renameTo(target.toFile());
    } finally {
      discard(kept);
    }
  }

  /** Drops the files of jobs that wait long, or that another instance took. */
  @Scheduled(fixedDelay = 10_000)
  void sweep() {
    bySha256.forEach(
        (sha256, kept) -> {
          if (kept.since().plus(KEPT_FOR).isBefore(Instant.now())
              && bySha256.remove(sha256, kept)) {
            discard(kept);
          }
        });
  }

  /** A job that was cancelled, or had nothing to do, never took its files. */
  @EventListener
  void drop(Jobs.Ended ended) {
    bySha256.forEach(
        (sha256, kept) -> {
          if (kept.job().equals(ended.job().id()) && bySha256.remove(sha256, kept)) {
            discard(kept);
          }
        });
  }

  @EventListener(JobTraces.Erased.class)
  void dropAll() {
    bySha256.keySet().forEach(sha256 -> discard(bySha256.remove(sha256)));
  }

  private static void discard(@Nullable Kept kept) {
    if (kept != null) {
      try {
        kept.directory().close();
      } catch (IOException e) {
        LOG.warn("{} was not deleted", kept.directory().path(), e);
      }
    }
  }
}
