/**
 * The one question that every family answers. Start at {@link TransitionModel}.
 *
 * <p>Probabilities are fractions, for one step. Uses covariate and report, and knows no family.
 */
@NullMarked
package io.rollcast.engine.model;

import org.jspecify.annotations.NullMarked;
