/**
 * What trainers share. They take {@link TrainingData} and give a {@link TrainedModel}.
 *
 * <p>Uses model and covariate.design, and knows no family.
 */
@NullMarked
package io.rollcast.engine.model.fit;

import org.jspecify.annotations.NullMarked;
