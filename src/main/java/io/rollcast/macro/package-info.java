/** Macro series and scenarios. */
@NullMarked
package io.rollcast.macro;

import org.jspecify.annotations.NullMarked;
