/**
 * The job that trains a version. Start at {@link io.rollcast.modelling.training.TrainingJob};
 * {@link io.rollcast.modelling.training.Training} also plans and fits for validations, and stores
 * nothing.
 *
 * <p>Uses models, inputs, counts, cluster and jobs. Knows a family only as a ModelSpec, and does no
 * arithmetic of its own.
 */
@NullMarked
package io.rollcast.modelling.training;

import org.jspecify.annotations.NullMarked;
