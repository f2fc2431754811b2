package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Words;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.math.stats.Quantiles;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bins that are set by a training sample: a number's deciles, or the commonest values of a category
 * or flag. The last bin is for unknown values.
 *
 * @param edges each bin's greatest value, or its one value; one more bin takes all the others
 */
record Bins(double[] edges, @Nullable Input named) implements Serializable {
  private static final int MOST = 10;

  /**
   * Sets the bins.
   *
   * @param input null for the score
   */
  static Bins of(@Nullable Input input, double[] sorted) {
    double[] known = Arrays.stream(sorted).filter(value -> !Double.isNaN(value)).toArray();
    double[] distinct = Arrays.stream(known).distinct().limit(MOST + 1).toArray();
    if (input != null && input.type() != Covariate.Type.NUMBER) {
      Map<Double, Long> counts =
          Arrays.stream(known)
              .boxed()
              .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()));
      return new Bins(
          counts.entrySet().stream()
              .sorted(Map.Entry.<Double, Long>comparingByValue().reversed())
              .limit(MOST)
              .mapToDouble(Map.Entry::getKey)
              .sorted()
              .toArray(),
          input);
    }
    return new Bins(
        distinct.length <= MOST
            ? distinct
            : IntStream.range(1, MOST)
                .mapToDouble(k -> new Quantiles(known).at(k / (double) MOST))
                .distinct()
                .toArray(),
        null);
  }

  /** Adds each value to its bin's count. */
  void count(double[] values, long[] counts) {
    for (double value : values) {
      int found = Arrays.binarySearch(edges, value);
      counts[
          Double.isNaN(value)
              ? edges.length + 1
              : found >= 0 ? found : named != null ? edges.length : -found - 1]++;
    }
  }

  long[] empty() {
    return new long[edges.length + 2];
  }

  String label(int bin) {
    if (bin > edges.length) {
      return Dimension.UNKNOWN;
    }
    if (named != null || edges.length == 0) {
      return named == null || bin == edges.length ? "other" : named.written(edges[bin]).toString();
    }
    return bin == edges.length
        ? "over " + Words.number(edges[bin - 1])
        : "up to " + Words.number(edges[bin]);
  }
}
