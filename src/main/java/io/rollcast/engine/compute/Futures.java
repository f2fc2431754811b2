package io.rollcast.engine.compute;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;

/** Waits for work on another thread. */
public final class Futures {
  private Futures() {}

  /** The task's result, or else its own exception, unwrapped. */
  public static <T> T join(CompletableFuture<T> task) {
    try {
      return task.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  /** The same, running a check several times a second, which may throw to give up. */
  public static <T> T join(CompletableFuture<T> task, Runnable whileWaiting) {
    while (!task.isDone()) {
      whileWaiting.run();
      task.handle((result, failure) -> true)
          .completeOnTimeout(true, 200, TimeUnit.MILLISECONDS)
          .join();
    }
    return join(task);
  }
}
