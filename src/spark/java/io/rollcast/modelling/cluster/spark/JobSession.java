package io.rollcast.modelling.cluster.spark;

import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Notes;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.modelling.cluster.Cluster;
import io.rollcast.platform.executor.Shared;
import io.rollcast.platform.executor.spark.Outcome;
import io.rollcast.platform.executor.spark.SparkNotes;
import io.rollcast.platform.executor.spark.SparkShared;
import io.rollcast.platform.executor.spark.TaskRdd;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkJobInfo;
import org.apache.spark.SparkStageInfo;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.rdd.RDD;
import org.apache.spark.storage.StorageLevel;

/** One job's use of Spark. Only the job's own thread calls it. */
final class JobSession implements Cluster.Session {
  private final JavaSparkContext spark;
  private final Patience patience;
  private final Runnable onClose;
  private final Set<RDD<?>> cached = new HashSet<>();
  private final List<Broadcast<?>> shared = new ArrayList<>();

  JobSession(JavaSparkContext spark, Patience patience, Runnable onClose) {
    this.spark = spark;
    this.patience = patience;
    this.onClose = onClose;
  }

  /**
   * Names this thread's work in Spark's UI. It does not wait for executors, because under dynamic
   * allocation none comes until there are tasks.
   */
  void begin(UUID job) {
    spark.setJobGroup(job.toString(), "Rollcast job " + job, false);
  }

  @Override
  public <R extends Serializable, P> Partitions<P> read(
      List<R> sources, Partitions.Task<R, P> read) {
    List<Outcome<R>> each = sources.stream().map(source -> new Outcome<>(source, null)).toList();
    RDD<Outcome<P>> source =
        patience.attempt(() -> new TaskRdd<>(spark.parallelize(each, each.size()).rdd(), read));
    return new SparkPartitions<>(this, source, source);
  }

  @Override
  public <T extends Serializable> Shared<T> share(T value) {
    Broadcast<T> broadcast = patience.attempt(() -> spark.broadcast(value));
    shared.add(broadcast);
    return new SparkShared<>(broadcast);
  }

  @Override
  public Notes notes() {
    SparkNotes notes = new SparkNotes();
    spark.sc().register(notes);
    return notes;
  }

  /** Runs one Spark job. Cancelling ours, or running out of patience, ends its tasks. */
  <T> List<T> collect(JavaRDD<T> results, Progress progress) {
    JavaFutureAction<List<T>> job = patience.attempt(results::collectAsync);
    try {
      while (true) {
        try {
          List<T> collected = job.get(Patience.POLL_MILLIS, TimeUnit.MILLISECONDS);
          patience.renew();
          // Else each iteration's merged statistics would stay on disk until the driver's next GC.
          results.rdd().cleanShuffleDependencies(false);
          return collected;
        } catch (TimeoutException running) {
          progress.report(shareDone(job), "Working on Spark");
          if (hasExecutors()) {
            patience.renew();
          } else {
            patience.check();
          }
        }
      }
    } catch (ExecutionException | InterruptedException e) {
      throw patience.failed(e);
    } finally {
      if (!job.isDone() && !spark.sc().isStopped()) {
        job.cancel(true);
      }
    }
  }

  /** The driver is always in the list, and under a local master it does the work. */
  private boolean hasExecutors() {
    return !spark.sc().isStopped()
        && (spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1);
  }

  private double shareDone(JavaFutureAction<?> job) {
    SparkJobInfo info = spark.statusTracker().getJobInfo(job.jobIds().get(0));
    long done = 0;
    long all = 1;
    for (int id : info == null ? new int[0] : info.stageIds()) {
      SparkStageInfo stage = spark.statusTracker().getStageInfo(id);
      done += stage == null ? 0 : stage.numCompletedTasks();
      all += stage == null ? 0 : stage.numTasks();
    }
    return (double) done / (double) all;
  }

  void cache(RDD<?> values, StorageLevel level) {
    if (cached.add(values)) {
      values.persist(level);
    }
  }

  void release(RDD<?> values) {
    if (cached.remove(values) && !spark.sc().isStopped()) {
      values.unpersist(false);
    }
  }

  @Override
  public void close() {
    try {
      List.copyOf(cached).forEach(this::release);
      if (!spark.sc().isStopped()) {
        shared.forEach(broadcast -> broadcast.unpersist(false));
      }
      spark.clearJobGroup();
    } finally {
      onClose.run();
    }
  }
}
