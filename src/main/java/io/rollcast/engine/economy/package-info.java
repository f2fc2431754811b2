/** Macro series and their join to a loan's region. */
@NullMarked
package io.rollcast.engine.economy;

import org.jspecify.annotations.NullMarked;
