package io.rollcast.engine.series;

import java.util.Arrays;

/** The size, mean and standard deviation (over n) of a series' known values. */
public record SeriesSummary(int size, double mean, double deviation) {
  public static SeriesSummary of(double[] series) {
    double[] known = known(series);
    double mean = Arrays.stream(known).average().orElse(0);
    return new SeriesSummary(
        known.length,
        mean,
        Math.sqrt(Arrays.stream(known).map(y -> (y - mean) * (y - mean)).average().orElse(0)));
  }

  public static double[] known(double[] series) {
    return Arrays.stream(series).filter(y -> !Double.isNaN(y)).toArray();
  }

  /** The series with some unknown values after it, through which a filter forecasts. */
  public static double[] extended(double[] series, int ahead) {
    double[] longer = Arrays.copyOf(series, series.length + ahead);
    Arrays.fill(longer, series.length, longer.length, Double.NaN);
    return longer;
  }

  /** Whether the values differ by no more than rounding. */
  public boolean isConstant() {
    return deviation <= 1e-12 * Math.abs(mean);
  }

  public double[] standardise(double[] series) {
    return Arrays.stream(series).map(y -> (y - mean) / deviation).toArray();
  }

  /** Akaike's criterion, corrected for a small sample. */
  public static double aicc(double logLikelihood, int parameters, int size) {
    return 2.0 * parameters * size / (size - parameters - 1) - 2 * logLikelihood;
  }
}
