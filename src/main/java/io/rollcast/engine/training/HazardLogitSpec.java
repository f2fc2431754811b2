package io.rollcast.engine.training;

import io.rollcast.engine.Progress;
import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.HazardSettings;
import io.rollcast.engine.model.hazard.Link;
import io.rollcast.engine.model.hazard.MassPoints;
import io.rollcast.engine.model.hazard.fit.HazardTrainer;
import io.rollcast.engine.state.StateScheme;

/**
 * A logit out of one live state, with a baseline in loan age or hidden classes.
 *
 * @param baselineMonths the least width of a step, where the baseline has steps
 */
public record HazardLogitSpec(
    StateScheme scheme,
    Regression regression,
    Baseline.Shape baseline,
    int baselineMonths,
    MassPoints massPoints)
    implements ModelSpec {
  public HazardLogitSpec {
    SpecChecks.hazard(scheme, baselineMonths);
  }

  /** A constant baseline and one class, on the default covariates, with a weak ridge. */
  public static HazardLogitSpec of(StateScheme scheme) {
    return new HazardLogitSpec(
        scheme, Regression.DEFAULT, Baseline.Shape.CONSTANT, 1, MassPoints.ONE);
  }

  public HazardLogitSpec withTerms(String... terms) {
    return new HazardLogitSpec(
        scheme, regression.withTerms(terms), baseline, baselineMonths, massPoints);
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
            scheme, Link.LOGIT, null, baseline, baselineMonths, regression, massPoints));
  }
}
