package io.rollcast.engine.series;

import io.rollcast.engine.math.optimise.BfgsSolver;
import java.util.Arrays;

/**
 * The Kalman filter of an ARIMA model with unit innovation variance, in Harvey's form. The state is
 * the ARMA part, started at its stationary distribution, and then the last d values of the series.
 */
final class ArimaFilter {
  private static final double SETTLED = 1e-11;

  /**
   * A pass through a series.
   *
   * @param predictions one step ahead; NaN until the differences can be formed
   * @param variance of the innovations, at its maximum-likelihood value
   * @param observations those that the likelihood counts
   */
  record Pass(double[] predictions, double logLikelihood, double variance, int observations) {}

  private final int arma;
  private final int size;
  private final double[] ar;
  private final double[] noise;
  private final double[] reading;

  ArimaFilter(double[] ar, double[] ma, int differences) {
    arma = Math.max(ar.length, ma.length + 1);
    size = arma + differences;
    this.ar = Arrays.copyOf(ar, arma);
    noise = new double[size];
    noise[0] = 1;
    System.arraycopy(ma, 0, noise, 1, ma.length);
    reading = new double[size];
    reading[0] = 1;
    double[][] undoDifferences = {{}, {1}, {2, -1}};
    System.arraycopy(undoDifferences[differences], 0, reading, arma, differences);
  }

  Pass run(double[] series, double mean) {
    double[] predictions = new double[series.length];
    Arrays.fill(predictions, Double.NaN);
    double[] state = new double[size];
    double[][] covariance = stationary();
    double[] gain = new double[size];
    double variance = 1;
    double squares = 0;
    double logVariances = 0;
    int observations = 0;
    boolean settled = false;
    for (int t = start(series, state); t < series.length; t++) {
      predictions[t] = mean + BfgsSolver.dot(reading, state);
      double error = series[t] - predictions[t];
      boolean known = !Double.isNaN(error);
      // Once the past has revealed the state, the gain stays as it is until the next gap.
      if (!settled || !known) {
        Arrays.setAll(gain, i -> BfgsSolver.dot(covariance[i], reading));
        variance = BfgsSolver.dot(gain, reading);
        logVariances += known ? Math.log(variance) : 0;
        settled = known && onlyNoiseIsLeft(covariance);
        for (int i = 0; known && i < size; i++) {
          for (int j = 0; j < size; j++) {
            covariance[i][j] -= gain[i] * gain[j] / variance;
          }
        }
        advance(covariance);
      }
      if (known) {
        observations++;
        squares += error * error / variance;
        for (int i = 0; i < size; i++) {
          state[i] += gain[i] * error / variance;
        }
      }
      advance(state);
    }
    // The floor keeps a perfect fit, such as to a straight line, finite.
    double innovations = Math.max(1e-20, squares / observations);
    double logLikelihood =
        -(observations * (Math.log(2 * Math.PI * innovations) + 1) + logVariances) / 2;
    return new Pass(predictions, logLikelihood, innovations, observations);
  }

  /** Puts the first d adjacent values in the state, and returns the period after them. */
  private int start(double[] series, double[] state) {
    int t = 0;
    for (int run = 0; run < size - arma && t < series.length; t++) {
      run = Double.isNaN(series[t]) ? 0 : run + 1;
    }
    for (int lag = 0; lag < size - arma && t < series.length; lag++) {
      state[arma + lag] = series[t - 1 - lag];
    }
    return t;
  }

  private boolean onlyNoiseIsLeft(double[][] covariance) {
    double left = 0;
    for (int i = 0; i < size; i++) {
      left += covariance[i][i] - noise[i] * noise[i];
    }
    return left < SETTLED;
  }

  private void advance(double[] state) {
    double value = BfgsSolver.dot(reading, state);
    double first = state[0];
    for (int i = 0; i < arma; i++) {
      state[i] = ar[i] * first + (i + 1 < arma ? state[i + 1] : 0);
    }
    for (int i = size - 1; i >= arma; i--) {
      state[i] = i == arma ? value : state[i - 1];
    }
  }

  /** P becomes T P T' + R R'. */
  private void advance(double[][] covariance) {
    for (double[] row : covariance) {
      advance(row);
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < i; j++) {
        double swapped = covariance[i][j];
        covariance[i][j] = covariance[j][i];
        covariance[j][i] = swapped;
      }
    }
    for (int i = 0; i < size; i++) {
      advance(covariance[i]);
      for (int j = 0; j < size; j++) {
        covariance[i][j] += noise[i] * noise[j];
      }
    }
  }

  /** Sums the series for P = T P T' + R R', doubling the number of its terms at each round. */
  private double[][] stationary() {
    double[][] power = new double[arma][arma];
    double[][] sum = new double[size][size];
    for (int i = 0; i < arma; i++) {
      power[i][0] = ar[i];
      if (i + 1 < arma) {
        power[i][i + 1] = 1;
      }
      for (int j = 0; j < arma; j++) {
        sum[i][j] = noise[i] * noise[j];
      }
    }
    double largest = 1;
    for (int round = 0; round < 40 && largest > 1e-8; round++) {
      double[][] half = product(power, sum);
      largest = 0;
      for (int i = 0; i < arma; i++) {
        for (int j = 0; j < arma; j++) {
          sum[i][j] += BfgsSolver.dot(half[i], power[j]);
          largest = Math.max(largest, Math.abs(power[i][j]));
        }
      }
      power = product(power, power);
    }
    return sum;
  }

  private double[][] product(double[][] left, double[][] right) {
    double[][] product = new double[arma][arma];
    for (int i = 0; i < arma; i++) {
      for (int k = 0; k < arma; k++) {
        for (int j = 0; j < arma; j++) {
          product[i][j] += left[i][k] * right[k][j];
        }
      }
    }
    return product;
  }
}
