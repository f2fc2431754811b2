/**
 * Sums over scored transitions, in memory that does not grow with them. Start at {@link Batch},
 * which feeds every tally in one pass.
 *
 * <p>Counts are of transitions unless they say loans, and log losses are natural.
 *
 * <p>Uses verdict, model and what they rest on. Knows nothing of the validator that calls it.
 */
@NullMarked
package io.rollcast.engine.validation.tally;

import org.jspecify.annotations.NullMarked;
