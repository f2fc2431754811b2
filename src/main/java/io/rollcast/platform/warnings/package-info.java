/**
 * A result's warnings, grouped by kind and ranked by what they touch. Start at {@link Ranker}. The
 * weights and the words are the engine's {@code Kind}.
 */
@NullMarked
package io.rollcast.platform.warnings;

import org.jspecify.annotations.NullMarked;
