/**
 * The ways to measure one loan's allowance. Start at {@link
 * io.rollcast.engine.reserve.method.ReserveMethod}; {@link
 * io.rollcast.engine.reserve.method.PreparedMethod} is all that the rest of the engine sees of one.
 *
 * <p>Amounts are in currency units, severities are fractions, and rates are in percent a year.
 *
 * <p>Uses book, projection, severity and what they rest on, and never its parent package.
 */
@NullMarked
package io.rollcast.engine.reserve.method;

import org.jspecify.annotations.NullMarked;
