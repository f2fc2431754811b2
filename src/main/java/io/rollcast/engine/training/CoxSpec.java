package io.rollcast.engine.training;

import io.rollcast.engine.Progress;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.HazardSettings;
import io.rollcast.engine.model.hazard.Link;
import io.rollcast.engine.model.hazard.MassPoints;
import io.rollcast.engine.model.hazard.Ties;
import io.rollcast.engine.model.hazard.fit.HazardTrainer;
import io.rollcast.engine.state.StateScheme;

/**
 * A proportional hazard for each cause, by Cox's (1972) partial likelihood.
 *
 * @param baselineMonths the least width of a step of the baseline that scores use
 */
public record CoxSpec(StateScheme scheme, Regression regression, Ties ties, int baselineMonths)
    implements ModelSpec {
  public CoxSpec {
    SpecChecks.hazard(scheme, baselineMonths);
  }

  /** The default covariates, which nobody has checked for separation, get the weak ridge. */
  public static CoxSpec of(StateScheme scheme) {
    return new CoxSpec(scheme, Regression.DEFAULT, Ties.EFRON, 1);
  }

  /** Named terms are fitted as coxph fits them, with no penalty. */
  public CoxSpec withTerms(String... terms) {
    return new CoxSpec(scheme, regression.withTerms(terms).withoutRidge(), ties, baselineMonths);
  }

  @Override
  public void check(TrainingData data) {
    trainer().check(data);
  }

  @Override
  public TrainedModel train(TrainingData data, Progress progress) {
    return trainer().train(data, progress);
  }

  private HazardTrainer trainer() {
    return new HazardTrainer(
        new HazardSettings(
            scheme,
            Link.GROUPED,
            ties,
            Baseline.Shape.STEP,
            baselineMonths,
            regression,
            MassPoints.ONE));
  }
}
