/**
 * What a macro table's titles and headings say of its series, places and periods. Start at {@link
 * Layout} and {@link Meaning}.
 *
 * <p>Uses files. Only macro's formats may use it.
 */
@NullMarked
package io.rollcast.data.macro.formats.headings;

import org.jspecify.annotations.NullMarked;
