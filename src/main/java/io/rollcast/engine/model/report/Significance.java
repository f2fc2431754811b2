package io.rollcast.engine.model.report;

import io.rollcast.engine.math.stats.ChiSquare;
import org.jspecify.annotations.Nullable;

/**
 * The three tests of an equation against the same one with no covariates. A test is null where its
 * assumptions do not hold, as the likelihood ratio's do not under weights.
 *
 * @param nullLogLikelihood with no covariates
 */
public record Significance(
    @Nullable Double nullLogLikelihood,
    @Nullable ChiSquare likelihoodRatio,
    @Nullable ChiSquare wald,
    @Nullable ChiSquare score) {}
