package io.rollcast.engine.compute;

import io.rollcast.engine.Progress;
import java.io.Serializable;

/**
 * One value for each partition of the data, held wherever that partition is: all in this process,
 * or spread over a cluster. Only tasks travel to them, and only mergeable statistics travel back.
 *
 * <p>A task must leave its partition unchanged, and give the same result if it is run again.
 */
public interface Partitions<P> {

  /**
   * Where a task runs.
   *
   * @param index its partition's, from 0
   * @param progress through its partition
   */
  record Site(int index, Workers workers, Progress progress) {}

  /** Work on one partition. What it captures is sent with it. */
  @FunctionalInterface
  interface Task<P, R> extends Serializable {
    R run(P partition, Site site);

    /** About how many numbers its result holds, if they may be too many to gather from all. */
    default long cells() {
      return 0;
    }
  }

  /** A task that knows its {@link Task#cells}. */
  record Sized<P, R>(long cells, Task<P, R> task) implements Task<P, R> {
    @Override
    public R run(P partition, Site site) {
      return task.run(partition, site);
    }
  }

  /** Adds to a statistic that of the data which follow it. */
  @FunctionalInterface
  interface Merge<S> extends Serializable {
    void into(S total, S next);
  }

  /** All the data as one partition, in this process. */
  static <P> Partitions<P> of(P whole, Workers workers) {
    return new OnePartition<>(progress -> whole, workers);
  }

  /** Changes each partition. Nothing is done until a sum needs it. */
  <Q> Partitions<Q> map(Task<P, Q> change);

  /** Merges a statistic of each partition, in their order, however many threads or hosts work. */
  <S> S sum(Task<P, S> statistic, Merge<S> merge, Progress progress);

  default <S> S sum(Task<P, S> statistic, Merge<S> merge) {
    return sum(statistic, merge, Progress.NONE);
  }

  /** Keeps these values, which must be serializable, from their first sum until released. */
  Partitions<P> cache();

  void release();

  /** Says, before the first sum, that there will be more than one pass over the source. */
  void willReadAgain();
}
