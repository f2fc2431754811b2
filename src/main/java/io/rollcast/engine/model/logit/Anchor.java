package io.rollcast.engine.model.logit;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.hazard.HazardModel;
import java.io.Serializable;

/**
 * Another logit, whose terms are taken over and on whose coefficients the prior is centred.
 *
 * @param name what refusals call it
 * @param spread the prior standard deviation of the difference in log-odds, both at the mean and
 *     from all slopes together
 */
public record Anchor(String name, LogitModel model, double spread) implements Serializable {
  public Anchor {
    Require.between("prior.spread", spread, 1e-4, 10);
  }

  /** Refuses any model but a plain logit. */
  public static Anchor of(String name, TransitionModel model) {
    if (model instanceof LogitModel logit) {
      return new Anchor(name, logit, 0.5);
    }
    throw new Refusal(
        "invalid-prior",
        "The prior, "
            + name
            + (model instanceof HazardModel
                ? ", has a baseline or mass points. Use a logit without them."
                : ", is not a logit."));
  }

  public Anchor withSpread(double other) {
    return new Anchor(name, model, other);
  }
}
