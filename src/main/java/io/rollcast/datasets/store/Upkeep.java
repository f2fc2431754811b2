package io.rollcast.datasets.store;

import io.rollcast.engine.compute.DaemonThreads;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Looks after stored loans in the background, on a thread of its own since it may take long. */
@Component
class Upkeep implements DisposableBean {
  private static final Logger LOG = LoggerFactory.getLogger(Upkeep.class);
  private static final Duration EVERY = Duration.ofSeconds(5);

  /** Compaction rewrites a live loan's whole run, so it waits for a quarter's tapes. */
  private static final int REVISIONS = 3;

  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(DaemonThreads.named("upkeep-"));
  private final SegmentStore segments;
  private final Compactor compactor;
  private boolean failing;

  Upkeep(SegmentStore segments, Compactor compactor) {
    this.segments = segments;
    this.compactor = compactor;
  }

  @EventListener(ApplicationReadyEvent.class)
  @SuppressWarnings("FutureReturnValueIgnored") // a round logs its own failure
  void start() {
    thread.scheduleWithFixedDelay(
        this::round, EVERY.toSeconds(), EVERY.toSeconds(), TimeUnit.SECONDS);
  }

  private void round() {
    try {
      segments.forgetStale();
      compactor.compact(REVISIONS, EVERY);
      failing = false;
    } catch (RuntimeException | OutOfMemoryError e) {
      if (!failing && !thread.isShutdown()) {
        // The message may quote a row.
        LOG.warn("Compacting stored loans failed with {}, and will be tried again", e.getClass());
      }
      failing = true;
    }
  }

  @Override
  public void destroy() {
    thread.shutdownNow();
  }
}
