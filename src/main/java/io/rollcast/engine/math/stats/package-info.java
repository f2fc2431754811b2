/**
 * Statistical tests, quantiles, ranking and splines, each a class of its own, such as {@link
 * ChiSquare}.
 *
 * <p>Uses linear and compute. Knows nothing of loans.
 */
@NullMarked
package io.rollcast.engine.math.stats;

import org.jspecify.annotations.NullMarked;
