package io.rollcast.platform.executor.spark;

import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import org.apache.spark.Partition;
import org.apache.spark.TaskContext;
import org.apache.spark.rdd.RDD;
import scala.reflect.ClassTag;
import scala.reflect.ClassTag$;

/**
 * One of the engine's tasks, over an RDD that has one element in each partition. Spark's own {@code
 * map} would read the bytecode of the closure on every call, which costs more than a short pass.
 */
public final class TaskRdd<P, Q> extends RDD<Outcome<Q>> {
  private static final long serialVersionUID = 1L;

  private final RDD<Outcome<P>> parent;
  private final Partitions.Task<P, Q> task;

  public TaskRdd(RDD<Outcome<P>> parent, Partitions.Task<P, Q> task) {
    super(parent, tag());
    this.parent = parent;
    this.task = task;
  }

  static <T> ClassTag<T> tag() {
    return ClassTag$.MODULE$.apply(Object.class);
  }

  @Override
  public Partition[] getPartitions() {
    return parent.partitions();
  }

  @Override
  public scala.collection.Iterator<Outcome<Q>> compute(Partition split, TaskContext context) {
    scala.collection.Iterator<Outcome<P>> elements = parent.iterator(split, context);
    Outcome<P> input = elements.next();
    // A cached block stays locked until its iterator has been seen to end.
    if (elements.hasNext()) {
      throw new IllegalStateException("A partition has more than one element");
    }
    Partitions.Site site =
        new Partitions.Site(
            split.index(),
            Workers.CALLING_THREAD,
            (fraction, step) -> context.killTaskIfInterrupted());
    return scala.collection.Iterator.single(Outcome.of(() -> task.run(input.get(), site)));
  }
}
