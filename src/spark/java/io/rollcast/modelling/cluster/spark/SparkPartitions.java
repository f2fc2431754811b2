package io.rollcast.modelling.cluster.spark;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.platform.executor.spark.MergeTree;
import io.rollcast.platform.executor.spark.Outcome;
import io.rollcast.platform.executor.spark.TaskRdd;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.storage.StorageLevel;

/**
 * Values on Spark's executors. One that is lost with its executor is worked out again from the
 * database, to the same bits.
 *
 * @param source the rows as they came from the database
 */
record SparkPartitions<P>(JobSession session, RDD<?> source, RDD<Outcome<P>> values)
    implements Partitions<P> {

  @Override
  public <Q> Partitions<Q> map(Task<P, Q> change) {
    return new SparkPartitions<>(session, source, new TaskRdd<>(values, change));
  }

  @Override
  public <S> S sum(Task<P, S> statistic, Merge<S> merge, Progress progress) {
    JavaRDD<Outcome<S>> each = new TaskRdd<>(values, statistic).toJavaRDD();
    return Outcome.merged(
            session.collect(MergeTree.of(each, statistic.cells(), merge), progress).iterator(),
            merge)
        .get();
  }

  @Override
  public Partitions<P> cache() {
    session.cache(values, StorageLevel.MEMORY_AND_DISK());
    return this;
  }

  @Override
  public void release() {
    session.release(values);
  }

  /** On disk, which leaves the memory to rows that every iteration reads. */
  @Override
  public void willReadAgain() {
    session.cache(source, StorageLevel.DISK_ONLY());
  }
}
