package io.rollcast.engine.series.switching;

import io.rollcast.engine.math.optimise.BfgsSolver;
import io.rollcast.engine.math.optimise.Objective;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.series.SeriesSummary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Climbs a switching model's likelihood, which has many peaks, from several starts.
 *
 * @param series standardised
 * @param heartbeat called at every evaluation; may throw to cancel
 */
record SwitchingSearch(double[] series, int regimes, int starts, Runnable heartbeat) {
  private static final int EM_ROUNDS = 25;

  /** The starts that go on from EM to the exact likelihood. */
  private static final int POLISHED = 2;

  /** A gain in log-likelihood below this is the static model again. */
  private static final double NO_GAIN = 1e-4;

  /** A model with its regimes in order. */
  record Peak(Switching model, double logLikelihood, boolean converged) {}

  Objective objective(Dynamics dynamics) {
    return point -> {
      heartbeat.run();
      return -HamiltonFilter.logLikelihood(Switching.unpack(point, regimes, dynamics), series);
    };
  }

  /** The first start spaces the means by quantile, and the others draw them from the series. */
  Peak still(SplittableRandom random) {
    double[] values = Arrays.stream(SeriesSummary.known(series)).sorted().toArray();
    Objective objective = objective(Dynamics.STATIC);
    List<BfgsSolver> rough = new ArrayList<>();
    for (int start = 0; start < starts; start++) {
      double[] means = new double[regimes];
      double[][] logits = new double[regimes][regimes];
      for (int i = 0; i < regimes; i++) {
        means[i] =
            start == 0
                ? values[(2 * i + 1) * values.length / (2 * regimes)] + 0.01 * i
                : start % 2 == 0
                    ? values[random.nextInt(values.length)] + 0.01 * i
                    : values[0] + random.nextDouble() * (values[values.length - 1] - values[0]);
        Arrays.fill(logits[i], start == 0 ? -2.5 : -1 - 3 * random.nextDouble());
        logits[i][i] = 0;
      }
      Switching model = Switching.still(means, 1.0 / regimes, logits);
      for (int round = 0; round < EM_ROUNDS; round++) {
        model = improved(model);
      }
      double[] point = model.pack(Dynamics.STATIC);
      rough.add(new BfgsSolver(point, objective.at(point), false));
    }
    rough.sort(Comparator.comparingDouble(BfgsSolver::value));
    List<double[]> best = rough.stream().limit(POLISHED).map(BfgsSolver::point).toList();
    return peak(BfgsSolver.best(objective, best, 1e-8), Dynamics.STATIC);
  }

  /** Starts from the static peak, which stands if no A above 0 beats it. */
  Peak moving(Peak still, Dynamics dynamics, SplittableRandom random) {
    List<double[]> points = new ArrayList<>();
    points.add(still.model().moving(0.05, 0.9).pack(dynamics));
    while (points.size() < Math.max(2, starts / 4)) {
      points.add(
          still
              .model()
              .moving(0.2 + 0.6 * random.nextDouble(), 0.5 + 0.45 * random.nextDouble())
              .pack(dynamics));
    }
    Peak found = peak(BfgsSolver.best(objective(dynamics), points, 1e-5), dynamics);
    return found.logLikelihood() > still.logLikelihood() + NO_GAIN
        ? found
        : new Peak(still.model().moving(0, 0), still.logLikelihood(), still.converged());
  }

  private Peak peak(BfgsSolver minimum, Dynamics dynamics) {
    return new Peak(
        Switching.unpack(minimum.point(), regimes, dynamics).sorted(),
        -minimum.value(),
        minimum.converged());
  }

  /** One round of EM. A trace of every move keeps an empty regime from dividing by zero. */
  private Switching improved(Switching model) {
    double[][] moves = new double[regimes][regimes];
    Arrays.stream(moves).forEach(row -> Arrays.fill(row, 1e-3));
    double[][] smoothed = new HamiltonFilter(model, series).smoothed(moves);
    double[] means = new double[regimes];
    double[][] logits = new double[regimes][regimes];
    double unexplained = 0;
    double total = 0;
    for (int i = 0; i < regimes; i++) {
      double weight = 1e-9;
      for (int t = 0; t < series.length; t++) {
        if (!Double.isNaN(series[t])) {
          weight += smoothed[t][i];
          means[i] += smoothed[t][i] * series[t];
          unexplained += smoothed[t][i] * series[t] * series[t];
        }
      }
      means[i] /= weight;
      unexplained -= weight * means[i] * means[i];
      total += weight;
      for (int j = 0; j < regimes; j++) {
        logits[i][j] = Math.log(moves[i][j] / moves[i][i]);
      }
    }
    double deviation = Math.sqrt(Math.max(0, unexplained) / total);
    return Switching.still(means, Math.max(2 * Switching.LEAST_DEVIATION, deviation), logits);
  }
}
