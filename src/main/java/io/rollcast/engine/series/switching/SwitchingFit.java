package io.rollcast.engine.series.switching;

import io.rollcast.engine.series.SeriesParameter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One Markov-switching model of a series. Regimes are numbered from 1 by rising mean. The errors
 * are those of the one-step predictions.
 *
 * @param problems why the data do not identify the model; empty if they do
 * @param parameters mean[i], variance, p[i,j] (the chance of regime j after i, at w), A[i] and B[i]
 * @param mase the mean absolute error over that of repeating the last value; null where repeating
 *     it makes none
 * @param msse the same for squared errors
 */
public record SwitchingFit(
    String dynamics,
    boolean converged,
    boolean identified,
    List<String> problems,
    List<SeriesParameter> parameters,
    int observations,
    double logLikelihood,
    double aicc,
    double bic,
    double mae,
    double mse,
    @Nullable Double mase,
    @Nullable Double msse) {}
