/**
 * What a default loses: losses that have happened, and a regression on them. Start at {@link
 * io.rollcast.engine.severity.SeverityEstimator}.
 *
 * <p>Losses are in currency units. A severity is a fraction of the balance at the last paid
 * instalment, and may exceed 1.
 *
 * <p>Uses covariate, state, projection and what they rest on. Knows no transition model, and
 * nothing of requests, jobs or storage.
 */
@NullMarked
package io.rollcast.engine.severity;

import org.jspecify.annotations.NullMarked;
