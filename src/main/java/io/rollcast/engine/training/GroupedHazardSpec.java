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
 * Competing proportional hazards, for durations grouped by period (Han and Hausman, 1990).
 *
 * @param baselineMonths the least width of a step, where the baseline has steps
 */
public record GroupedHazardSpec(
    StateScheme scheme,
    Regression regression,
    Baseline.Shape baseline,
    int baselineMonths,
    MassPoints massPoints)
    implements ModelSpec {
  public GroupedHazardSpec {
    SpecChecks.hazard(scheme, baselineMonths);
  }

  /** A step for each month of age and one class, on the default covariates, with a weak ridge. */
  public static GroupedHazardSpec of(StateScheme scheme) {
    return new GroupedHazardSpec(
        scheme, Regression.DEFAULT, Baseline.Shape.STEP, 1, MassPoints.ONE);
  }

  public GroupedHazardSpec withTerms(String... terms) {
    return new GroupedHazardSpec(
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
            scheme, Link.GROUPED, null, baseline, baselineMonths, regression, massPoints));
  }
}
