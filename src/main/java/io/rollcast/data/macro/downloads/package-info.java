/**
 * Fetches the usual macro files from their publishers. Start at {@link Downloads}.
 *
 * <p>Uses the macro formats, and stores nothing.
 */
@NullMarked
package io.rollcast.data.macro.downloads;

import org.jspecify.annotations.NullMarked;
