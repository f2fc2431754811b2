/**
 * Why an allowance moved between two dates. Start at {@link
 * io.rollcast.engine.reserve.change.Attribution}.
 *
 * <p>Amounts are in currency units, and a positive step raises the allowance.
 *
 * <p>Uses reserve and what it rests on. Nothing else in the engine uses it.
 */
@NullMarked
package io.rollcast.engine.reserve.change;

import org.jspecify.annotations.NullMarked;
