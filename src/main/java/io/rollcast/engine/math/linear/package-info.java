/**
 * Hot loops and small symmetric matrices. Start at {@link Kernels}.
 *
 * <p>Uses nothing else. The loops that use the Vector API are in src/main/vector, and are found by
 * this package's name.
 */
@NullMarked
package io.rollcast.engine.math.linear;

import org.jspecify.annotations.NullMarked;
