/**
 * The figures of the reference model and severity, and what their card says. Start at {@link
 * io.rollcast.engine.reference.ReferenceVersion}.
 *
 * <p>Uses covariates and reports. The logit and severity packages build their models from it.
 */
@NullMarked
package io.rollcast.engine.reference;

import org.jspecify.annotations.NullMarked;
