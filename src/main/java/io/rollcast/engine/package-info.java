/**
 * The calculations, as plain Java. Start at the five entry points: training.ModelSpec,
 * scoring.Scorer, projection.Projector, validation.Validator and reserve.ReserveCalculator.
 *
 * <p>This package holds what all the others share: {@link Months}, {@link Progress}, {@link
 * Refusal} and its wording. No part of the engine knows of Spring, SQL, HTTP or files.
 */
@NullMarked
package io.rollcast.engine;

import org.jspecify.annotations.NullMarked;
