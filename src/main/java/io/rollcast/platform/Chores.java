package io.rollcast.platform;

import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Background work that may take long, and so has threads of its own. */
public final class Chores {
  private static final Logger LOG = LoggerFactory.getLogger(Chores.class);

  private Chores() {}

  /** A round that fails is logged, unless the database is away, and the next one follows. */
  @SuppressWarnings("FutureReturnValueIgnored") // a round catches its own failure
  public static void repeat(ScheduledExecutorService threads, Duration pause, Runnable round) {
    threads.scheduleWithFixedDelay(
        () -> {
          try {
            Failures.unlessDatabaseIsAway(round);
          } catch (RuntimeException | OutOfMemoryError e) {
            if (!threads.isShutdown()) {
              LOG.warn("A round of background work failed", e);
            }
          }
        },
        pause.toMillis(),
        pause.toMillis(),
        TimeUnit.MILLISECONDS);
  }
}
