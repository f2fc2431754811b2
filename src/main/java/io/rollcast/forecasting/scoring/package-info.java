/**
 * The scoring routes. Start at {@link ScoreController}, which makes no database call once warm;
 * {@link ScoringJob} scores a whole dataset.
 *
 * <p>Reads requests, applies the limits and shapes answers. The arithmetic is in engine.scoring,
 * and inputs come from InputResolver.
 */
@NullMarked
package io.rollcast.forecasting.scoring;

import org.jspecify.annotations.NullMarked;
