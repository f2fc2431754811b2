/**
 * A result's warnings, grouped by kind and ranked by what they touch. Start at {@link Ranker}. The
 * weights and the words are in the resource {@code warnings/kinds.yaml}.
 */
@NullMarked
package io.rollcast.warnings;

import org.jspecify.annotations.NullMarked;
