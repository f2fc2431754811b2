/**
 * The cluster, on Apache Spark. Start at {@link SparkCluster}. Only {@code mvn -Pspark} builds
 * this.
 *
 * <p>Uses cluster and the engine's Partitions. Nothing else may name it, or Spark.
 */
@NullMarked
package io.rollcast.modelling.cluster.spark;

import org.jspecify.annotations.NullMarked;
