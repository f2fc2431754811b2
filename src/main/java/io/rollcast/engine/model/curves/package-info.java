/**
 * Prepayment and default at given speeds. Start at {@link CurveModel}.
 *
 * <p>Uses model. Only training and the stored formats may name it.
 */
@NullMarked
package io.rollcast.engine.model.curves;

import org.jspecify.annotations.NullMarked;
