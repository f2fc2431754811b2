package io.rollcast.engine.math.optimise;

import io.rollcast.engine.math.linear.Information;
import org.jspecify.annotations.Nullable;

/**
 * Where a climb ended.
 *
 * @param local at the parameters, to rounding
 * @param factorised the local information; null where the climb had no need of it
 * @param failure why this is not a peak; null if it is one
 * @param restless the parameter that the last step moved most
 */
public record Peak(
    double[] parameters,
    PenalisedLikelihood.Local local,
    @Nullable Information factorised,
    int iterations,
    @Nullable String failure,
    int restless) {
  public boolean converged() {
    return failure == null;
  }
}
