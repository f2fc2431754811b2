/**
 * Design matrices and the multinomial logit. Start at {@link MultinomialLogit}.
 *
 * <p>Uses the rest of math, and compute. Knows rows and columns, and nothing of loans.
 */
@NullMarked
package io.rollcast.engine.math.regression;

import org.jspecify.annotations.NullMarked;
