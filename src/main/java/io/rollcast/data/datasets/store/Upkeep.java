package io.rollcast.data.datasets.store;

import io.rollcast.engine.compute.DaemonThreads;
import io.rollcast.platform.Chores;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.WorkContext;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Looks after stored loans in the background, on threads of its own since it may take long. */
@Component
class Upkeep implements DisposableBean {
  private static final Duration EVERY = Duration.ofSeconds(5);

  /** Compaction rewrites a live loan's whole run, so it waits for a quarter's tapes. */
  private static final int REVISIONS = 3;

  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(2, DaemonThreads.named("upkeep-"));
  private final SegmentStore segments;
  private final Compactor compactor;

  Upkeep(SegmentStore segments, Compactor compactor) {
    this.segments = segments;
    this.compactor = compactor;
  }

  @EventListener(ApplicationReadyEvent.class)
  void start() {
    Chores.repeat(threads, EVERY, segments::forgetStale);
    // A walk along a large dataset's index may take minutes.
    Chores.repeat(
        threads,
        EVERY,
        () -> WorkContext.asService(DatabaseUse.JOB, () -> compactor.compact(REVISIONS, EVERY)));
  }

  @Override
  public void destroy() {
    threads.shutdownNow();
  }
}
