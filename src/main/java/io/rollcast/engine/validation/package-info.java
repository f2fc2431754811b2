/**
 * Predicted against observed transitions. Start at {@link Validator}; {@link RollingOrigin} and
 * {@link EventRegressions} compare several models.
 *
 * <p>Probabilities and shares are fractions, log losses are natural, and horizons are in months.
 *
 * <p>Uses book, projection.block, model and what they rest on. Knows nothing of requests, versions,
 * jobs or storage: refits come to it in a {@link Examination}.
 */
@NullMarked
package io.rollcast.engine.validation;

import org.jspecify.annotations.NullMarked;
