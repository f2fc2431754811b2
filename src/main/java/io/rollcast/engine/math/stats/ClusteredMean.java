package io.rollcast.engine.math.stats;

import java.io.Serializable;
import org.apache.commons.math3.special.Beta;

/**
 * The mean of values that come in clusters, with an error that allows for them. Keeps only sums.
 */
public final class ClusteredMean implements Serializable {
  private static final long serialVersionUID = 1L;

  private long clusters;
  private double rows;
  private double total;
  private double totalSquared;
  private double totalTimesRows;
  private double rowsSquared;

  /** Adds one cluster, whole: the sum of its values, and their number. */
  public void add(double sum, double count) {
    if (count > 0) {
      clusters++;
      rows += count;
      total += sum;
      totalSquared += sum * sum;
      totalTimesRows += sum * count;
      rowsSquared += count * count;
    }
  }

  public void merge(ClusteredMean other) {
    clusters += other.clusters;
    rows += other.rows;
    total += other.total;
    totalSquared += other.totalSquared;
    totalTimesRows += other.totalTimesRows;
    rowsSquared += other.rowsSquared;
  }

  public long clusters() {
    return clusters;
  }

  public double mean() {
    return total / rows;
  }

  /** NaN with fewer than two clusters. */
  public double standardError() {
    double mean = mean();
    double spread =
        Math.max(0, totalSquared - 2 * mean * totalTimesRows + mean * mean * rowsSquared);
    return clusters < 2
        ? Double.NaN
        : Math.sqrt(spread * (double) clusters / (double) (clusters - 1)) / rows;
  }

  /** Of the two-sided t test against 0, with one degree of freedom fewer than the clusters. */
  public double pValue() {
    double t = mean() == 0 && clusters > 1 ? 0 : mean() / standardError();
    double df = (double) (clusters - 1);
    return Double.isInfinite(t)
        ? 0
        : t == 0 ? 1 : Beta.regularizedBeta(df / (df + t * t), df / 2, 0.5);
  }
}
