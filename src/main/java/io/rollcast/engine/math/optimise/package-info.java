/**
 * Finds a likelihood's peak. Start at {@link NewtonSolver} where second derivatives are known, and
 * else at {@link BfgsSolver}.
 *
 * <p>Uses linear. Knows nothing of loans.
 */
@NullMarked
package io.rollcast.engine.math.optimise;

import org.jspecify.annotations.NullMarked;
