package io.rollcast.engine.series.switching;

import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.series.Dynamics;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The parameters of a hidden chain with a Gaussian mean for each regime and one variance.
 *
 * @param logits w: by from-regime, the log-odds of each next regime against staying, whose own is 0
 * @param a A, for each from-regime; all 0 in the static model
 * @param b B, for each from-regime
 */
record Switching(double[] means, double deviation, double[][] logits, double[] a, double[] b) {
  /**
   * On a standardised series. Without a floor, regimes that each fit one value are infinitely
   * likely.
   */
  static final double LEAST_DEVIATION = 1e-3;

  /** No move between regimes is less likely than 3 in 10 million, so logs stay finite. */
  static final double LARGEST_LOGIT = 15;

  /** One surprise of a standard deviation moves a logit by at most this. */
  static final double LARGEST_A = 3;

  static Switching still(double[] means, double deviation, double[][] logits) {
    return new Switching(
        means, deviation, logits, new double[means.length], new double[means.length]);
  }

  static int parameters(int regimes, Dynamics dynamics) {
    return regimes * (regimes + dynamics.parameters()) + 1;
  }

  /** Reads the free numbers of a search: means, deviation, logits, then A and B as they apply. */
  static Switching unpack(double[] point, int regimes, Dynamics dynamics) {
    double[][] logits = new double[regimes][regimes];
    double[] a = new double[regimes];
    double[] b = new double[regimes];
    int first = parameters(regimes, Dynamics.STATIC);
    for (int i = 0; i < regimes; i++) {
      for (int j = 0; j < regimes; j++) {
        logits[i][j] = i == j ? 0 : point[logitIndex(regimes, i, j)];
      }
      a[i] = dynamics == Dynamics.STATIC ? 0 : LARGEST_A * Math.pow(Math.sin(point[first + i]), 2);
      b[i] = dynamics == Dynamics.GAS ? Dynamics.persistence(point[first + regimes + i]) : 1;
    }
    return new Switching(
        Arrays.copyOf(point, regimes), LEAST_DEVIATION + Math.exp(point[regimes]), logits, a, b);
  }

  double[] pack(Dynamics dynamics) {
    int regimes = regimes();
    double[] point = Arrays.copyOf(means, parameters(regimes, dynamics));
    point[regimes] = Math.log(Math.max(1e-12, deviation - LEAST_DEVIATION));
    int first = parameters(regimes, Dynamics.STATIC);
    for (int i = 0; i < regimes; i++) {
      for (int j = 0; j < regimes; j++) {
        if (i != j) {
          point[logitIndex(regimes, i, j)] = logits[i][j];
        }
      }
      if (dynamics != Dynamics.STATIC) {
        point[first + i] = Math.asin(Math.sqrt(a[i] / LARGEST_A));
      }
      if (dynamics == Dynamics.GAS) {
        point[first + regimes + i] = Dynamics.freePersistence(b[i]);
      }
    }
    return point;
  }

  static int logitIndex(int regimes, int from, int to) {
    return regimes + 1 + from * (regimes - 1) + (to > from ? to - 1 : to);
  }

  int regimes() {
    return means.length;
  }

  /** The same, with one A and B for every regime. */
  Switching moving(double everyA, double everyB) {
    Switching moving = still(means, deviation, logits);
    Arrays.fill(moving.a, everyA);
    Arrays.fill(moving.b, everyB);
    return moving;
  }

  /** The same model, with its regimes numbered by rising mean. */
  Switching sorted() {
    int[] order =
        IntStream.range(0, regimes())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> means[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    UnaryOperator<double[]> sort = row -> Arrays.stream(order).mapToDouble(i -> row[i]).toArray();
    return new Switching(
        sort.apply(means),
        deviation,
        Arrays.stream(order).mapToObj(i -> sort.apply(logits[i])).toArray(double[][]::new),
        sort.apply(a),
        sort.apply(b));
  }

  /** The transition probabilities at w. */
  double[][] chain() {
    return chain(logits, new double[regimes()][regimes()]);
  }

  static double[][] chain(double[][] logits, double[][] into) {
    for (int i = 0; i < logits.length; i++) {
      double sum = 0;
      for (int j = 0; j < logits.length; j++) {
        into[i][j] = i == j ? 1 : Math.exp(bounded(logits[i][j]));
        sum += into[i][j];
      }
      for (int j = 0; j < logits.length; j++) {
        into[i][j] /= sum;
      }
    }
    return into;
  }

  static double bounded(double logit) {
    return logit > LARGEST_LOGIT ? LARGEST_LOGIT : logit < -LARGEST_LOGIT ? -LARGEST_LOGIT : logit;
  }

  /** The chain's long-run shares, by the elimination of Grassmann, Taksar and Heyman. */
  double[] stationary() {
    double[][] p = chain();
    for (int last = regimes() - 1; last > 0; last--) {
      double leaving = Arrays.stream(p[last], 0, last).sum();
      for (int i = 0; i < last; i++) {
        p[i][last] /= leaving;
        for (int j = 0; j < last; j++) {
          p[i][j] += p[i][last] * p[last][j];
        }
      }
    }
    double[] shares = new double[regimes()];
    shares[0] = 1;
    for (int j = 1; j < shares.length; j++) {
      for (int i = 0; i < j; i++) {
        shares[j] += shares[i] * p[i][j];
      }
    }
    double sum = Arrays.stream(shares).sum();
    Arrays.setAll(shares, j -> shares[j] / sum);
    return shares;
  }

  /** Draws a series from the static model, with the gaps of another. */
  double[] simulate(double[] pattern, SplittableRandom random) {
    double[][] chain = chain();
    double[] chances = stationary();
    double[] series = new double[pattern.length];
    for (int t = 0; t < series.length; t++) {
      int regime = Multinomials.seen(Multinomials.draw(1, chances, random))[0];
      series[t] =
          Double.isNaN(pattern[t]) ? Double.NaN : means[regime] + deviation * random.nextGaussian();
      chances = chain[regime];
    }
    return series;
  }
}
