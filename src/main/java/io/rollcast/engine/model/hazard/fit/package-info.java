/**
 * Fits Cox, grouped-hazard and mixture models. Start at {@link HazardTrainer}.
 *
 * <p>Uses model.hazard, model.fit and math. Only training may name it.
 */
@NullMarked
package io.rollcast.engine.model.hazard.fit;

import org.jspecify.annotations.NullMarked;
