/**
 * Several models, fitted afresh to the same data and never stored. Start at {@link CrossModelJob}
 * or {@link RollingOriginJob}.
 *
 * <p>Plans and fits through training, which pins the inputs; the figures are engine.validation's.
 */
@NullMarked
package io.rollcast.modelling.validations.comparisons;

import org.jspecify.annotations.NullMarked;
