package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.math.optimise.NewtonSolver;
import io.rollcast.engine.math.optimise.Peak;
import io.rollcast.engine.math.optimise.PenalisedLikelihood;
import io.rollcast.engine.math.stats.ChiSquare;
import io.rollcast.engine.model.hazard.HazardLayout;
import io.rollcast.engine.model.hazard.Ties;
import io.rollcast.engine.model.report.Significance;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fits each cause's slopes by partial likelihood. To score, the model then needs a probability for
 * each period, so with the slopes held it fits the pooled steps by the grouped likelihood, which is
 * Kalbfleisch and Prentice's baseline. Breslow's would understate exits where a period's hazard is
 * large, and rule them out at any age that saw none.
 */
final class CoxFitter {
  /**
   * One cause's partial-likelihood fit.
   *
   * @param variances of its standardised slopes
   * @param hazards by period: Breslow's or Efron's baseline
   */
  record Cause(Significance tests, double[] variances, double[] hazards) {}

  private CoxFitter() {}

  static HazardFit fit(HazardData data, Ties ties, Progress progress) {
    HazardLayout layout = data.layout();
    double[] parameters = new double[layout.parameters()];
    List<Cause> causes = new ArrayList<>();
    double logLikelihood = 0;
    double nullLogLikelihood = 0;
    int iterations = 0;
    String failure = null;
    for (int k = 0; k < layout.causes(); k++) {
      int width = layout.slopes()[k];
      CoxLikelihood likelihood =
          new CoxLikelihood(data.rows(), k, width, ties, data.specification().regression().ridge());
      PenalisedLikelihood.Local atZero = likelihood.at(new double[width]);
      Peak peak;
      double[][] covariance;
      try {
        peak =
            HazardFit.solver(
                    likelihood,
                    progress
                        .part(0, 0.8)
                        .part((double) k / layout.causes(), (k + 1.0) / layout.causes()),
                    data.causeName(k))
                .climb(new double[width], atZero, j -> data.rows().reach()[j]);
        covariance = data.covariance(peak.local());
      } catch (NewtonSolver.NoEstimate e) {
        throw data.noEstimate(layout.slopesAt(k) + e.parameter, e.collinear);
      }
      double[][] baseline = likelihood.baseline(peak.parameters());
      System.arraycopy(peak.parameters(), 0, parameters, layout.slopesAt(k), width);
      HazardFit.startLevels(data, k, t -> baseline[1][t], parameters);
      causes.add(
          new Cause(
              new Significance(
                  atZero.logLikelihood(),
                  ChiSquare.of(2 * (peak.local().logLikelihood() - atZero.logLikelihood()), width),
                  ChiSquare.ofQuadraticForm(peak.parameters(), covariance, width),
                  ChiSquare.ofQuadraticForm(atZero.gradient(), atZero.information(), width)),
              IntStream.range(0, width).mapToDouble(j -> covariance[j][j]).toArray(),
              baseline[0]));
      logLikelihood += peak.local().logLikelihood();
      nullLogLikelihood += atZero.logLikelihood();
      iterations = Math.max(iterations, peak.iterations());
      failure = failure != null ? failure : HazardFit.failure(data, peak, layout.slopesAt(k));
    }
    PenalisedLikelihood levels = data.likelihood(1, 0);
    Peak grouped =
        HazardFit.climb(data, levels, parameters, levels.at(parameters), progress.part(0.8, 1));
    return new HazardFit(
        layout,
        grouped.parameters(),
        data.covariance(data.likelihood(1, data.columns()).at(grouped.parameters())),
        logLikelihood,
        layout.slopesFrom(0).length,
        iterations,
        failure != null ? failure : HazardFit.failure(data, grouped, 0),
        new Significance(
            nullLogLikelihood,
            sum(causes, Significance::likelihoodRatio),
            sum(causes, Significance::wald),
            sum(causes, Significance::score)),
        causes);
  }

  /** The causes' likelihoods share no parameter, so their tests add up. */
  private static @Nullable ChiSquare sum(
      List<Cause> causes, Function<Significance, @Nullable ChiSquare> test) {
    double statistic = 0;
    double freedom = 0;
    for (Cause cause : causes) {
      ChiSquare own = test.apply(cause.tests());
      statistic += own == null ? 0 : own.statistic();
      freedom += own == null ? 0 : own.degreesOfFreedom();
    }
    return ChiSquare.of(statistic, freedom);
  }
}
