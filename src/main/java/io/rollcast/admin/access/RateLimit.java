package io.rollcast.admin.access;

import io.rollcast.platform.Limits;
import io.rollcast.platform.StartupFailure;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/**
 * Lets each credential make a minute's calls at once, and then more at its steady rate (the generic
 * cell rate algorithm). Each instance counts for itself.
 */
@Component
class RateLimit {
  private static final long MINUTE_NANOS = TimeUnit.MINUTES.toNanos(1);

  /** For each credential, when the calls that it has made will have been paid for. */
  private final Map<String, AtomicLong> paidUpAt = new ConcurrentHashMap<>();

  private final int usual;

  @Autowired
  RateLimit(Limits limits) {
    this(limits.requestsPerMinute());
  }

  RateLimit(int usual) {
    this.usual = usual;
    if (usual < 1) {
      throw new StartupFailure(
          "rollcast.limits.requests-per-minute is " + usual + ".", "Give 1 or more.");
    }
  }

  int of(Identity caller) {
    return Objects.requireNonNullElse(caller.requestsPerMinute(), usual);
  }

  /** Counts a call and returns 0, or else returns the whole seconds until one is allowed. */
  long secondsToWait(Identity caller, long nowNanos) {
    long cost = MINUTE_NANOS / of(caller);
    AtomicLong paidUp =
        paidUpAt.computeIfAbsent(caller.credential(), any -> new AtomicLong(nowNanos));
    while (true) {
      long before = paidUp.get();
      long owed = Math.max(0, before - nowNanos) + cost;
      if (owed > MINUTE_NANOS) {
        return TimeUnit.NANOSECONDS.toSeconds(owed - MINUTE_NANOS - 1) + 1;
      }
      if (paidUp.compareAndSet(before, nowNanos + owed)) {
        return 0;
      }
    }
  }

  @Scheduled(fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
  void forgetIdle() {
    paidUpAt.values().removeIf(paidUp -> System.nanoTime() - paidUp.get() > MINUTE_NANOS);
  }
}
