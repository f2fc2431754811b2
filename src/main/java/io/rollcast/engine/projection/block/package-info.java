/**
 * Steps one block of loans through time. Start at {@link BlockProjection}; {@link BlockRun} takes
 * it to a horizon, and {@link Chain} holds one loan still.
 *
 * <p>A block's figures are per loan and per unit of opening balance; {@link Totals} holds numbers
 * of loans and currency units. Time is in the model's steps, of 1 or 3 months.
 *
 * <p>Uses book, model and what they rest on. Knows nothing of specs or partitions.
 */
@NullMarked
package io.rollcast.engine.projection.block;

import org.jspecify.annotations.NullMarked;
