/**
 * Turns figures into pass, watch and fail. Start at {@link Judge}, which makes a {@link Section} by
 * the {@link Thresholds}.
 *
 * <p>Tolerances are fractions. Uses only the engine's root and its statistics, and knows no loans
 * or models.
 */
@NullMarked
package io.rollcast.engine.validation.verdict;

import org.jspecify.annotations.NullMarked;
