/** A report's table of loans, as it is written. Start at {@link ResultColumns}. */
@NullMarked
package io.rollcast.platform.executor.tables;

import org.jspecify.annotations.NullMarked;
