/** What Spark itself runs on an executor. Start at {@link TaskRdd}. */
@NullMarked
package io.rollcast.platform.executor.spark;

import org.jspecify.annotations.NullMarked;
