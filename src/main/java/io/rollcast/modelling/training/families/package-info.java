/**
 * Reads the flat TrainingRequest into a ModelSpec. Start at {@link
 * io.rollcast.modelling.training.families.Families}.
 *
 * <p>A family says which fields it takes, writes its defaults into the request that is stored, and
 * builds its spec. The spec checks the values, whose units are the request's.
 *
 * <p>Uses the engine's specs, and models for a prior. Reads no loans.
 */
@NullMarked
package io.rollcast.modelling.training.families;

import org.jspecify.annotations.NullMarked;
