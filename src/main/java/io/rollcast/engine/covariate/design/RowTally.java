package io.rollcast.engine.covariate.design;

import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.List;

/**
 * Counts of training rows. Mergeable.
 *
 * @param outcomes by next state
 * @param sizes by partition
 */
record RowTally(long[] outcomes, List<Long> sizes) implements Serializable {

  void merge(RowTally next) {
    Kernels.add(outcomes, next.outcomes);
    sizes.addAll(next.sizes);
  }

  /** For each partition, the sum of the counts before its own. */
  static long[] starts(List<Long> counts) {
    long[] starts = new long[counts.size()];
    for (int p = 1; p < starts.length; p++) {
      starts[p] = starts[p - 1] + counts.get(p - 1);
    }
    return starts;
  }
}
