/** What Spark itself runs on an executor. Start at {@link TaskRdd}. */
@NullMarked
package io.rollcast.executor.spark;

import org.jspecify.annotations.NullMarked;
