/**
 * The projection routes. Start at {@link ProjectionJob}.
 *
 * <p>Reads requests, applies the limits and stores reports. The arithmetic is in engine.projection,
 * and inputs come from InputResolver. The components of the order and the report are stored JSON.
 */
@NullMarked
package io.rollcast.forecasting.projections;

import org.jspecify.annotations.NullMarked;
