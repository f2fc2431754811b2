package io.rollcast.engine.series.switching;

import io.rollcast.engine.math.optimise.BfgsSolver;
import java.util.Arrays;

/**
 * Hamilton's filter and Kim's smoother, from the stationary distribution. Densities are taken in
 * logs and against the largest, so that no outlier underflows. A gap updates nothing.
 */
final class HamiltonFilter {
  private final Switching model;
  private final double[] series;

  /** By period: the regimes' probabilities before its value is seen, and after. */
  final double[][] predicted;

  final double[][] filtered;

  /** By period: the transition probabilities that led into it. */
  final double[][][] chains;

  final double logLikelihood;

  /** Runs the filter, and keeps every period's probabilities. */
  HamiltonFilter(Switching model, double[] series) {
    this(model, series, series.length);
  }

  private HamiltonFilter(Switching model, double[] series, int kept) {
    this.model = model;
    this.series = series;
    predicted = new double[kept][model.regimes()];
    filtered = new double[kept][model.regimes()];
    chains = new double[kept][][];
    logLikelihood = run(kept);
  }

  /** The likelihood alone needs only this period and the last. */
  static double logLikelihood(Switching model, double[] series) {
    return new HamiltonFilter(model, series, 2).logLikelihood;
  }

  /**
   * Fills in each regime's density over the largest, and returns the log of the largest's kernel.
   */
  static double densities(Switching model, double value, double[] into) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < into.length; j++) {
      double z = (value - model.means()[j]) / model.deviation();
      into[j] = -z * z / 2;
      largest = into[j] > largest ? into[j] : largest;
    }
    for (int j = 0; j < into.length; j++) {
      into[j] = into[j] == largest ? 1 : Math.exp(into[j] - largest);
    }
    return largest;
  }

  private double run(int kept) {
    int regimes = model.regimes();
    SwitchingScore score =
        Arrays.stream(model.a()).anyMatch(a -> a != 0) ? new SwitchingScore(model) : null;
    double[][] logits = Arrays.stream(model.logits()).map(double[]::clone).toArray(double[][]::new);
    double[][] chain = model.chain();
    double[] before = model.stationary();
    double[] densities = new double[regimes];
    double[] noScore = new double[regimes * regimes];
    double constant = Math.log(Math.sqrt(2 * Math.PI) * model.deviation());
    double sum = 0;
    for (int t = 0; t < series.length; t++) {
      double[] ahead = predicted[t % kept];
      double[] after = filtered[t % kept];
      chains[t % kept] = chain;
      for (int j = 0; j < regimes; j++) {
        ahead[j] = 0;
        for (int i = 0; i < regimes; i++) {
          ahead[j] += before[i] * chain[i][j];
        }
        after[j] = ahead[j];
      }
      boolean known = !Double.isNaN(series[t]);
      if (known) {
        sum += densities(model, series[t], densities) - constant;
        double mixture = BfgsSolver.dot(ahead, densities);
        sum += Math.log(mixture);
        for (int j = 0; j < regimes; j++) {
          after[j] *= densities[j] / mixture;
        }
      }
      if (score != null) {
        move(logits, known ? score.scaled(before, chain, ahead, densities) : noScore);
        chain =
            Switching.chain(logits, kept < series.length ? chain : new double[regimes][regimes]);
      }
      before = after;
    }
    return sum;
  }

  private void move(double[][] logits, double[] score) {
    for (int i = 0; i < logits.length; i++) {
      for (int j = 0; j < logits.length; j++) {
        double w = model.logits()[i][j];
        logits[i][j] =
            Switching.bounded(
                w
                    + model.b()[i] * (logits[i][j] - w)
                    + model.a()[i] * score[i * logits.length + j]);
      }
    }
  }

  /**
   * By period: the regimes' probabilities given the whole series.
   *
   * @param moves gets the expected number of moves between each pair of regimes added to it
   */
  double[][] smoothed(double[][] moves) {
    int last = series.length - 1;
    double[][] smoothed = new double[series.length][model.regimes()];
    smoothed[last] = filtered[last].clone();
    for (int t = last; t > 0; t--) {
      for (int j = 0; j < moves.length; j++) {
        double revision = smoothed[t][j] / predicted[t][j];
        for (int i = 0; i < moves.length; i++) {
          double both = filtered[t - 1][i] * chains[t][i][j] * revision;
          smoothed[t - 1][i] += both;
          moves[i][j] += both;
        }
      }
    }
    return smoothed;
  }

  double[][] smoothed() {
    return smoothed(new double[model.regimes()][model.regimes()]);
  }
}
