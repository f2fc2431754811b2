/**
 * Unpacks gzip and zip within limits. Start at {@link Unpacker}.
 *
 * <p>Uses files, and knows no table's format.
 */
@NullMarked
package io.rollcast.platform.files.archive;

import org.jspecify.annotations.NullMarked;
