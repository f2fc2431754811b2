package io.rollcast.platform.executor.spark;

import io.rollcast.platform.executor.Shared;
import org.apache.spark.broadcast.Broadcast;

/** A value that Spark sends once to each host. */
public record SparkShared<T>(Broadcast<T> broadcast) implements Shared<T> {
  @Override
  public T get() {
    return broadcast.value();
  }
}
