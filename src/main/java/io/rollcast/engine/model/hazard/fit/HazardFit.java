package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.math.optimise.NewtonSolver;
import io.rollcast.engine.math.optimise.Peak;
import io.rollcast.engine.math.optimise.PenalisedLikelihood;
import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.model.hazard.Baseline;
import io.rollcast.engine.model.hazard.HazardLayout;
import io.rollcast.engine.model.hazard.Steps;
import io.rollcast.engine.model.report.Significance;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Estimates, on the standardised scale.
 *
 * @param logLikelihood for a Cox model, the partial one
 * @param counted the parameters that the AIC and BIC count
 * @param failure why the fit did not converge; null if it did
 * @param cox for each cause, in a Cox model
 */
record HazardFit(
    HazardLayout layout,
    double[] parameters,
    double[][] covariance,
    double logLikelihood,
    int counted,
    int iterations,
    @Nullable String failure,
    Significance tests,
    List<CoxFitter.Cause> cox) {
  /** In log hazard. Newton's method overshoots an exponential badly from below. */
  private static final double LONGEST_STEP = 3;

  static HazardFit of(
      HazardData data,
      HazardLayout layout,
      Peak peak,
      @Nullable Double nullLogLikelihood,
      @Nullable ChiSquare score) {
    double[][] covariance = data.covariance(peak.local());
    int[] slopes = layout.slopesFrom(data.rows().predictor().baselineColumns());
    ChiSquare wald =
        ChiSquare.ofQuadraticForm(
            pick(peak.parameters(), slopes),
            Arrays.stream(slopes)
                .mapToObj(p -> pick(covariance[p], slopes))
                .toArray(double[][]::new),
            slopes.length);
    double logLikelihood = peak.local().logLikelihood();
    return new HazardFit(
        layout,
        peak.parameters(),
        covariance,
        logLikelihood,
        layout.parameters(),
        peak.iterations(),
        failure(data, peak, 0),
        new Significance(
            nullLogLikelihood,
            nullLogLikelihood == null
                ? null
                : ChiSquare.of(2 * (logLikelihood - nullLogLikelihood), slopes.length),
            wald,
            score),
        List.of());
  }

  /** The peak's parameters stand in the layout from {@code at}. */
  static @Nullable String failure(HazardData data, Peak peak, int at) {
    return peak.converged()
        ? null
        : peak.failure() + ", with " + data.describe(at + peak.restless()) + " least settled";
  }

  /**
   * With one class: the baseline alone first, which starts the full fit and is what its covariates
   * are tested against.
   */
  static HazardFit ofOneClass(HazardData data, Progress progress) {
    HazardLayout layout = data.layout();
    int ofBaseline = data.rows().predictor().baselineColumns();
    Baseline baseline = data.rows().predictor().baseline();
    double[] start = new double[layout.parameters()];
    for (int k = 0; k < layout.causes(); k++) {
      startLevels(
          data,
          k,
          t ->
              (double) data.counts().atRisk(t)
                  * Math.exp(baseline.offset(baseline.firstPeriod() + t)),
          start);
    }
    PenalisedLikelihood alone = data.likelihood(1, ofBaseline);
    Peak plain = climb(data, alone, start, alone.at(start), progress.part(0, 0.3));
    PenalisedLikelihood full = data.likelihood(1, data.columns());
    PenalisedLikelihood.Local atPlain = full.at(plain.parameters());
    return of(
        data,
        layout,
        climb(data, full, plain.parameters(), atPlain, progress.part(0.3, 1)),
        plain.local().logLikelihood(),
        ChiSquare.ofQuadraticForm(
            atPlain.gradient(), atPlain.information(), layout.slopesFrom(ofBaseline).length));
  }

  /** Sets a cause's levels to each step's exits over its exposure, which is given by period. */
  static void startLevels(
      HazardData data, int cause, IntToDoubleFunction exposure, double[] parameters) {
    Steps steps = data.rows().predictor().baseline().steps().get(cause);
    double[] exits = new double[steps.count()];
    double[] exposed = new double[steps.count()];
    for (int t = 0; t < steps.ofPeriod().length; t++) {
      exits[steps.ofPeriod()[t]] += (double) data.counts().events()[cause][t];
      exposed[steps.ofPeriod()[t]] += exposure.applyAsDouble(t);
    }
    for (int s = 0; s < exits.length; s++) {
      parameters[data.layout().levelsAt(cause) + s] = Math.log(exits[s] / exposed[s]);
    }
  }

  static Peak climb(
      HazardData data,
      PenalisedLikelihood objective,
      double[] start,
      PenalisedLikelihood.Local atStart,
      Progress progress) {
    try {
      return solver(objective, progress, "the hazards").climb(start, atStart, data::reach);
    } catch (NewtonSolver.NoEstimate e) {
      throw data.noEstimate(e.parameter, e.collinear);
    }
  }

  /** The bar slows rather than overshoots, however many iterations there are. */
  static NewtonSolver solver(PenalisedLikelihood objective, Progress progress, String what) {
    return new NewtonSolver(
        objective,
        LONGEST_STEP,
        iteration ->
            progress.report(
                1 - Math.pow(0.8, iteration - 1), "Fitting " + what + ", iteration " + iteration));
  }

  /** Of a function of the parameters that has this gradient. */
  double variance(double[] gradient) {
    return Math.max(0, Symmetric.sandwich(new double[][] {gradient}, covariance)[0][0]);
  }

  private static double[] pick(double[] values, int[] indexes) {
    return Arrays.stream(indexes).mapToDouble(p -> values[p]).toArray();
  }
}
