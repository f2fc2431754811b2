/** The cluster, on Apache Spark. Only {@code mvn -Pspark} builds this. */
@NullMarked
package io.rollcast.spark;

import org.jspecify.annotations.NullMarked;
