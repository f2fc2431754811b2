package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.stream.Stream;

/**
 * The count, mean, spread and range of a stream of numbers. Mergeable (Chan, Golub and LeVeque).
 */
public final class Moments implements Serializable {
  private static final long serialVersionUID = 1L;

  private long count;
  private double mean;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  /** Adds the first {@code n} values, leaving out NaN. */
  public void add(double[] values, int n) {
    // Sums are taken about the first value, which keeps their digits and needs only one pass.
    double origin = Double.NaN;
    for (int i = 0; i < n && Double.isNaN(origin); i++) {
      origin = values[i];
    }
    int known = n;
    double[] summary = Kernels.summarise(values, origin, n);
    if (Double.isNaN(summary[0])) {
      double[] kept = new double[n];
      known = 0;
      for (int i = 0; i < n; i++) {
        kept[known] = values[i];
        known += Double.isNaN(values[i]) ? 0 : 1;
      }
      summary = Kernels.summarise(kept, origin, known);
    }
    Moments part = new Moments();
    part.count = known;
    part.mean = origin + summary[0] / known;
    part.squares = Math.max(0, summary[1] - summary[0] * summary[0] / known);
    part.min = summary[2];
    part.max = summary[3];
    merge(part);
  }

  public void merge(Moments other) {
    if (other.count == 0) {
      return;
    }
    double share = other.count / (double) (count + other.count);
    double shift = other.mean - mean;
    squares += other.squares + shift * shift * (double) count * share;
    mean += shift * share;
    count += other.count;
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
  }

  public long count() {
    return count;
  }

  public double mean() {
    return mean;
  }

  public double standardDeviation() {
    return Math.sqrt(squares / (double) count);
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** Whether the values differ by more than rounding. */
  public boolean varies() {
    return max - min > 1e-11 * Math.max(Math.abs(min), Math.abs(max));
  }

  /** So many moments of nothing. */
  public static Moments[] empty(int count) {
    return Stream.generate(Moments::new).limit(count).toArray(Moments[]::new);
  }

  public static void mergeEach(Moments[] total, Moments[] next) {
    for (int j = 0; j < total.length; j++) {
      total[j].merge(next[j]);
    }
  }

  /** The moments of every column. */
  public static Moments[] ofColumns(DesignMatrix design) {
    return design.sum(0, columns -> new OfColumns(empty(columns))).each;
  }

  private record OfColumns(Moments[] each) implements DesignMatrix.Sum<OfColumns>, Serializable {
    @Override
    public void add(DesignBlock block) {
      for (int j = 0; j < each.length; j++) {
        each[j].add(block.x[j], block.size);
      }
    }

    @Override
    public void merge(OfColumns next) {
      mergeEach(each, next.each);
    }
  }
}
