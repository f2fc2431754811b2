package io.rollcast.platform.executor.spark;

import io.rollcast.engine.compute.Partitions;
import java.util.List;
import org.apache.spark.Partitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Merges runs of many partitions' statistics on the executors, so that the driver gets few. Spark's
 * {@code treeReduce} merges in the order of arrival, which would change the last digits from run to
 * run.
 */
public final class MergeTree extends Partitioner {
  private static final long serialVersionUID = 1L;

  /** Up to this many go straight to the driver, which is quicker than a shuffle. */
  private static final int FEW = 64;

  /** 128 MB of statistics at once, well inside Spark's limit and the service's heap. */
  private static final long DRIVER_CELLS = 1 << 24;

  private final int partitions;
  private final int inRun;

  private MergeTree(int partitions) {
    this.partitions = partitions;
    inRun = (int) Math.ceil(Math.sqrt(partitions));
  }

  /** The cells are about how many numbers each statistic holds. */
  public static <S> JavaRDD<Outcome<S>> of(
      JavaRDD<Outcome<S>> each, long cells, Partitions.Merge<S> merge) {
    int count = each.getNumPartitions();
    return count == 1 || (count <= FEW && count * cells <= DRIVER_CELLS)
        ? each
        : of(level(each, merge), cells, merge);
  }

  private static <S> JavaRDD<Outcome<S>> level(
      JavaRDD<Outcome<S>> each, Partitions.Merge<S> merge) {
    return each.mapToPair(statistic -> new Tuple2<>(TaskContext.getPartitionId(), statistic))
        .repartitionAndSortWithinPartitions(new MergeTree(each.getNumPartitions()))
        .values()
        .mapPartitions(run -> List.of(Outcome.merged(run, merge)).iterator());
  }

  @Override
  public int numPartitions() {
    return (partitions + inRun - 1) / inRun;
  }

  @Override
  public int getPartition(Object key) {
    return (Integer) key / inRun;
  }
}
