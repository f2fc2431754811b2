package io.rollcast.engine.math.stats;

import io.rollcast.engine.math.linear.Kernels;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The likelihood-ratio (G) test that rows and columns are independent, summed over some tables. */
public final class Independence {
  private double statistic;
  private int degreesOfFreedom;

  /** Empty rows and columns give no degree of freedom. */
  public void add(Collection<long[]> table) {
    List<long[]> rows = table.stream().filter(row -> Arrays.stream(row).sum() > 0).toList();
    if (rows.isEmpty()) {
      return;
    }
    double[] columns = new double[rows.get(0).length];
    Arrays.setAll(columns, j -> (double) rows.stream().mapToLong(row -> row[j]).sum());
    double total = Kernels.sum(columns, columns.length);
    for (long[] row : rows) {
      double share = (double) Arrays.stream(row).sum() / total;
      for (int j = 0; j < row.length; j++) {
        statistic +=
            row[j] == 0
                ? 0
                : 2 * (double) row[j] * Math.log((double) row[j] / (share * columns[j]));
      }
    }
    degreesOfFreedom +=
        (rows.size() - 1) * ((int) Arrays.stream(columns).filter(sum -> sum > 0).count() - 1);
  }

  public @Nullable ChiSquare test() {
    return ChiSquare.of(statistic, degreesOfFreedom);
  }
}
