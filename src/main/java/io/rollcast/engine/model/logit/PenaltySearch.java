package io.rollcast.engine.model.logit;

import io.rollcast.engine.math.regression.CrossValidation;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.math.regression.Prior;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Chooses, by cross-validation, how far each kind of column in one design is shrunk. */
final class PenaltySearch {

  private static final double STEP = 2.5;
  private static final int MAX_STEPS = 5;

  /** In nats: a smaller gain is not worth another step. */
  private static final double WORTH_A_STEP = 0.25;

  private final List<Candidate> candidates;
  private final LogitLayout layout;
  private final Moments[] moments;
  private final CrossValidation folds;
  private final Runnable onPass;
  private final Map<Candidate.Kind, Double> variance;
  private double loss;
  private double[] coefficients;

  PenaltySearch(
      List<Candidate> candidates,
      Moments[] moments,
      LogitLayout layout,
      CrossValidation folds,
      Map<Candidate.Kind, Double> variance,
      Runnable onPass) {
    this.candidates = candidates;
    this.moments = moments;
    this.layout = layout;
    this.folds = folds;
    this.onPass = onPass;
    this.variance = new EnumMap<>(variance);
    loss = folds.loss(prior(candidates, moments, layout, variance), onPass);
    coefficients = folds.meanCoefficients();
  }

  static Prior prior(
      List<Candidate> candidates,
      Moments[] moments,
      LogitLayout layout,
      Map<Candidate.Kind, Double> variance) {
    return Prior.ridge(
        layout,
        column ->
            candidates
                .get(column - 1)
                .precision(
                    Objects.requireNonNull(variance.get(candidates.get(column - 1).kind())),
                    moments[column]));
  }

  /** Steps one kind's variance down, or failing that up, for as long as the held-out loss falls. */
  PenaltySearch tune(Candidate.Kind kind) {
    if (candidates.stream().anyMatch(candidate -> candidate.kind() == kind)
        && !climb(kind, 1 / STEP)) {
      climb(kind, STEP);
    }
    return this;
  }

  private boolean climb(Candidate.Kind kind, double factor) {
    for (int step = 0; step < MAX_STEPS; step++) {
      Map<Candidate.Kind, Double> trial = new EnumMap<>(variance);
      trial.merge(kind, factor, (value, by) -> value * by);
      double trialLoss = folds.loss(prior(candidates, moments, layout, trial), onPass);
      if (!(trialLoss < loss - WORTH_A_STEP)) {
        return step > 0;
      }
      variance.putAll(trial);
      loss = trialLoss;
      coefficients = folds.meanCoefficients();
    }
    return true;
  }

  List<Candidate> candidates() {
    return candidates;
  }

  LogitLayout layout() {
    return layout;
  }

  Map<Candidate.Kind, Double> variance() {
    return Collections.unmodifiableMap(variance);
  }

  /** In nats, over all rows. */
  double loss() {
    return loss;
  }

  double[] coefficients() {
    return coefficients;
  }
}
