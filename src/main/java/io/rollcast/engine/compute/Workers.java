package io.rollcast.engine.compute;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Runs tasks on several threads and hands over their results in the order of submission, so that
 * sums come out the same, to the last bit, for any number of threads.
 */
public final class Workers {
  public static final Workers CALLING_THREAD = new Workers(Runnable::run, 1);

  private final Executor executor;
  private final int mostTasks;

  public Workers(Executor executor, int threads) {
    this(4 * threads, executor);
  }

  private Workers(int mostTasks, Executor executor) {
    this.executor = executor;
    this.mostTasks = mostTasks;
  }

  /** The same threads, with no more than so many tasks under way, for tasks that hold much. */
  public Workers atMost(int tasks) {
    return new Workers(Math.min(tasks, mostTasks), executor);
  }

  /** Opens a pipeline whose results reach {@code merge} on the submitting thread. */
  public <T> Pipeline<T> pipeline(Consumer<T> merge) {
    return new Pipeline<>(merge);
  }

  /** Runs tasks 0 to {@code count - 1} and merges their results in that order. */
  public <T> void forEach(int count, IntFunction<T> task, Consumer<T> merge) {
    if (count == 1) {
      merge.accept(task.apply(0));
      return;
    }
    Pipeline<T> pipeline = pipeline(merge);
    for (int i = 0; i < count; i++) {
      int index = i;
      pipeline.submit(() -> task.apply(index));
    }
    pipeline.finish();
  }

  /** Holds only a few tasks at once, so memory does not grow with their number. */
  public final class Pipeline<T> {
    private final Deque<CompletableFuture<T>> running = new ArrayDeque<>();
    private final Consumer<T> merge;

    private Pipeline(Consumer<T> merge) {
      this.merge = merge;
    }

    public void submit(Supplier<T> task) {
      running.add(CompletableFuture.supplyAsync(task, executor));
      if (running.size() > mostTasks) {
        mergeOldest();
      }
    }

    public void finish() {
      while (!running.isEmpty()) {
        mergeOldest();
      }
    }

    private void mergeOldest() {
      merge.accept(Futures.join(running.remove()));
    }
  }
}
