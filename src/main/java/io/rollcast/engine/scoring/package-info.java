/**
 * Each loan's probabilities. Start at {@link Scorer}; {@link LoanAnalysis} looks into one loan.
 *
 * <p>Probabilities are fractions, and horizons are in months.
 *
 * <p>Uses book, projection.block and what they rest on. Knows a model only as a TransitionModel,
 * and nothing of requests, revisions, jobs or storage.
 */
@NullMarked
package io.rollcast.engine.scoring;

import org.jspecify.annotations.NullMarked;
