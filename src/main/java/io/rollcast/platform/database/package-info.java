/**
 * The embedded or outside PostgreSQL, its pool and its locks. Start at {@link Runtimes}.
 *
 * <p>Uses platform, and knows no feature's tables.
 */
@NullMarked
package io.rollcast.platform.database;

import org.jspecify.annotations.NullMarked;
