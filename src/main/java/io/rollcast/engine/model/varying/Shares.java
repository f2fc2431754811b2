package io.rollcast.engine.model.varying;

import io.rollcast.engine.math.stats.Multinomials;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Rows of probabilities, and their cells through time. */
final class Shares {
  private Shares() {}

  /** One outcome's share in each period; NaN where the state held no loans. */
  static double[] series(long[][] periods, int to) {
    return Arrays.stream(periods)
        .mapToDouble(row -> (double) row[to] / (double) Multinomials.total(row))
        .toArray();
  }

  /** The row rescaled to sum to 1; null if it has nothing to rescale. */
  static double @Nullable [] rescaled(double[] row) {
    double sum = Arrays.stream(row).sum();
    return sum > 0 ? Arrays.stream(row).map(value -> value / sum).toArray() : null;
  }
}
