package io.rollcast.engine.compute;

import io.rollcast.engine.Progress;
import java.util.function.Function;

/** Data that are all in this process. Each value is worked out once, and left to the collector. */
final class OnePartition<P> implements Partitions<P> {
  private final Workers workers;

  /** Replaced by its result, which lets go of the values that it came from. */
  private Function<Progress, P> value;

  OnePartition(Function<Progress, P> value, Workers workers) {
    this.value = value;
    this.workers = workers;
  }

  @Override
  public <Q> Partitions<Q> map(Task<P, Q> change) {
    return new OnePartition<>(progress -> run(change, progress), workers);
  }

  @Override
  public <S> S sum(Task<P, S> statistic, Merge<S> merge, Progress progress) {
    return run(statistic, progress);
  }

  private <R> R run(Task<P, R> task, Progress progress) {
    P known = value.apply(progress);
    value = again -> known;
    return task.run(known, new Site(0, workers, progress));
  }

  @Override
  public Partitions<P> cache() {
    return this;
  }

  @Override
  public void release() {}

  @Override
  public void willReadAgain() {}
}
