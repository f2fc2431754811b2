/** Readers of macro files, as their publishers give them. */
@NullMarked
package io.rollcast.macro.formats;

import org.jspecify.annotations.NullMarked;
