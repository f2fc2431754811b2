/**
 * What all of the service shares: {@link Settings}, {@link Limits}, scratch space, the {@link
 * MemoryBudget} and {@link StoredJson}, and the {@link WorkContext} of a thread.
 *
 * <p>Uses the engine's refusals, and no feature.
 */
@NullMarked
package io.rollcast.platform;

import org.jspecify.annotations.NullMarked;
