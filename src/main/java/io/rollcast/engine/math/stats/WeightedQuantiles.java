package io.rollcast.engine.math.stats;

import java.util.Comparator;
import java.util.stream.IntStream;

/** A sample whose values have probabilities. Each value stands at the middle of its own. */
public final class WeightedQuantiles {
  private final double[] sorted;
  private final double[] middles;

  /** The weights sum to 1. */
  public WeightedQuantiles(double[] values, double[] weights) {
    int[] order =
        IntStream.range(0, values.length)
            .filter(i -> weights[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    sorted = new double[order.length];
    middles = new double[order.length];
    double below = 0;
    for (int k = 0; k < order.length; k++) {
      sorted[k] = values[order[k]];
      middles[k] = below + weights[order[k]] / 2;
      below += weights[order[k]];
    }
  }

  /** With equal weights, R's type 5. */
  public double at(double probability) {
    int above = 0;
    while (above < sorted.length && middles[above] < probability) {
      above++;
    }
    if (above == 0 || above == sorted.length) {
      return sorted[Math.min(above, sorted.length - 1)];
    }
    double part = (probability - middles[above - 1]) / (middles[above] - middles[above - 1]);
    return sorted[above - 1] + part * (sorted[above] - sorted[above - 1]);
  }
}
