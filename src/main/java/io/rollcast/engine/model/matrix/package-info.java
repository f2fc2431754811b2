/**
 * One matrix for every loan and month, counted or typed in. Start at {@link MatrixModel}.
 *
 * <p>Uses model.fit. Only other families, training and the stored formats may name it.
 */
@NullMarked
package io.rollcast.engine.model.matrix;

import org.jspecify.annotations.NullMarked;
