/**
 * What to train. Start at {@link io.rollcast.engine.training.ModelSpec}, and at {@link
 * io.rollcast.engine.training.LogitSpec} for the usual model.
 *
 * <p>Probabilities and annual rates are fractions; curve speeds and volatility are in percent.
 * Spans are in months, but a window is in periods of the data.
 *
 * <p>Uses the model families and what they rest on; on Java 17 a sealed type's records share its
 * package, so the specs are here and call down to their trainers. Knows nothing of requests,
 * revisions, jobs or storage.
 */
@NullMarked
package io.rollcast.engine.training;

import org.jspecify.annotations.NullMarked;
