/**
 * Reads macro files as their publishers write them. Start at {@link MacroFiles}.
 *
 * <p>Uses files, and no database or server. Only macro may use it.
 */
@NullMarked
package io.rollcast.data.macro.formats;

import org.jspecify.annotations.NullMarked;
