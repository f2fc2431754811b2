/**
 * Matrices that change over time. Start at {@link ForecastTrainer}, or at {@link RegimeTrainer} for
 * observed regimes.
 *
 * <p>Uses series, model.matrix and model.fit. Only training and the stored formats may name it.
 */
@NullMarked
package io.rollcast.engine.model.varying;

import org.jspecify.annotations.NullMarked;
