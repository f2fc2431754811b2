/**
 * What is known of a loan in a month, by one code path for training, scoring and projection. Start
 * at {@link Catalogue}; a model is asked about a {@link LoanBlock} of {@link LoanData}.
 *
 * <p>Uses loan, state and economy, and knows nothing of models.
 */
@NullMarked
package io.rollcast.engine.covariate;

import org.jspecify.annotations.NullMarked;
