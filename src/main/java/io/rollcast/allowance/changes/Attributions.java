package io.rollcast.allowance.changes;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import io.rollcast.engine.Progress;
import io.rollcast.engine.reserve.change.Attribution;
import io.rollcast.engine.reserve.change.SettledLosses;
import io.rollcast.engine.reserve.change.StageMove;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The dear part of explaining a change, which depends only on its two runs. A memo, a pack and a
 * job on the same runs work it out once between them.
 */
@Component
class Attributions {
  /** The times tell a run from a deleted one that had its id. */
  record Runs(UUID opening, Instant opened, UUID closing, Instant closed) {}

  record Causes(
      List<Attribution.ChangeStep> steps, @Nullable List<StageMove> moves, SettledLosses settled) {}

  private static final long LOOK_MILLIS = 200;

  private final Cache<Runs, CompletableFuture<@Nullable Causes>> kept =
      Caffeine.newBuilder()
          .maximumSize(100)
          .expireAfterAccess(Duration.ofMinutes(30))
          .scheduler(Scheduler.systemScheduler())
          .build();

  /**
   * Waits for a caller who is already at work, and takes over if that one fails or is cancelled.
   */
  Causes of(Runs runs, Progress progress, Supplier<Causes> work) {
    while (true) {
      CompletableFuture<@Nullable Causes> own = new CompletableFuture<>();
      CompletableFuture<@Nullable Causes> other = kept.asMap().putIfAbsent(runs, own);
      if (other == null) {
        try {
          Causes causes = work.get();
          own.complete(causes);
          return causes;
        } finally {
          if (!own.isDone()) {
            kept.asMap().remove(runs, own);
            own.complete(null);
          }
        }
      }
      Causes found =
          other.copy().completeOnTimeout(null, LOOK_MILLIS, TimeUnit.MILLISECONDS).join();
      if (found != null) {
        return found;
      }
      progress.report(0, "Waiting for the same work");
    }
  }
}
