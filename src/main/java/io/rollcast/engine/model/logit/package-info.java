/**
 * One multinomial logit for each live state. Start at {@link LogitModel}, and at {@link
 * LogitTrainer} for its fit.
 *
 * <p>Uses model.fit and math.regression. Only training and the stored formats may name it.
 */
@NullMarked
package io.rollcast.engine.model.logit;

import org.jspecify.annotations.NullMarked;
