/**
 * Where tasks run. Start at {@link Partitions}, which is this process or a cluster; {@link Workers}
 * are one process's threads.
 *
 * <p>Results are merged in a fixed order, so they do not depend on the number of threads. Knows
 * nothing of loans.
 */
@NullMarked
package io.rollcast.engine.compute;

import org.jspecify.annotations.NullMarked;
