package io.rollcast.engine.series;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Deng's GM(1,1): x(k) + a z(k) = b, where z is the mean of adjacent cumulative sums.
 *
 * @param next the forecast for the period after the series, which may be negative
 */
public record Grey(double a, double b, double next) {
  /** The model is admissible only within this; one value among zeros lands exactly on it. */
  private static final double STABLE = 2 - 1e-9;

  /** A forecast over this many times the series' largest value is an artefact of the fit. */
  private static final double EXPLOSIVE = 3;

  /** Fits at least four values, none negative, by least squares. */
  public static Grey fit(double[] series) {
    int n = series.length;
    double[] background = new double[n - 1];
    double sum = series[0];
    for (int k = 1; k < n; k++) {
      background[k - 1] = sum + series[k] / 2;
      sum += series[k];
    }
    double meanValue = Arrays.stream(series, 1, n).average().orElseThrow();
    double meanBackground = Arrays.stream(background).average().orElseThrow();
    double cross = 0;
    double spread = 0;
    for (int k = 1; k < n; k++) {
      double centred = background[k - 1] - meanBackground;
      cross += centred * (series[k] - meanValue);
      spread += centred * centred;
    }
    double a = cross == 0 || spread == 0 ? 0 : -cross / spread;
    double b = meanValue + a * meanBackground;
    // The textbook form divides b by a, and so breaks on a constant series.
    double ratio = a == 0 ? 1 : Math.expm1(a) / a;
    return new Grey(a, b, (b - a * series[0]) * ratio * Math.exp(-a * n));
  }

  /** Why the forecast of this series cannot stand as a rate; null if it can. */
  public @Nullable String fault(double[] series) {
    if (!(Math.abs(a) < STABLE)) {
      return "unstable";
    }
    if (next < 0) {
      return "negative";
    }
    return next <= EXPLOSIVE * Arrays.stream(series).max().orElseThrow() ? null : "explosive";
  }
}
