/**
 * Competing risks out of one live state, by loan age. Start at {@link HazardModel}.
 *
 * <p>Uses model and covariate. Only its own fit, training and the stored formats may name it.
 */
@NullMarked
package io.rollcast.engine.model.hazard;

import org.jspecify.annotations.NullMarked;
