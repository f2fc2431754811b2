package io.rollcast.engine.model.hazard;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.state.StateScheme;
import org.jspecify.annotations.Nullable;

/**
 * What the specs of the three hazard families come to.
 *
 * @param ties null but for a Cox model, whose slopes come from the partial likelihood
 * @param baselineMonths the least width of a step
 */
public record HazardSettings(
    StateScheme scheme,
    Link link,
    @Nullable Ties ties,
    Baseline.Shape baseline,
    int baselineMonths,
    Regression regression,
    MassPoints classes) {
  /** The refusal for any other scheme. */
  public static Refusal needsTermination() {
    return new Refusal(
        "inapplicable-field",
        "Baselines, mass points and hazard families need the termination scheme, which has one"
            + " live state. Leave scheme and buckets out.");
  }
}
