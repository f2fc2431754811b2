package io.rollcast.engine.math.stats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A sorted sample, from which knots are placed. */
public record Quantiles(double[] sorted) {
  /** Interpolated as R and NumPy do by default. */
  public double at(double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    return sorted[below]
        + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
  }

  /** Knots for some spans of equal shares, between two tails. Knots that coincide count once. */
  public double[] knots(int spans, double tail) {
    double close = 1e-6 * (at(1 - tail) - at(tail));
    List<Double> knots = new ArrayList<>(List.of(at(tail)));
    for (int k = 1; k <= spans; k++) {
      double knot = at(tail + (1 - 2 * tail) * k / spans);
      if (knot - knots.get(knots.size() - 1) > close) {
        knots.add(knot);
      }
    }
    return knots.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The share of the sample below a value, counting half of those equal to it. */
  public double rank(double value) {
    return Arrays.stream(sorted)
        .map(each -> each < value ? 1 : each == value ? 0.5 : 0)
        .average()
        .orElseThrow();
  }
}
