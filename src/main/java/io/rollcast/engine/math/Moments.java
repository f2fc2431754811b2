package io.rollcast.engine.math;

import java.util.stream.Stream;

/**
 * The count, mean, spread and range of a stream of numbers. Mergeable (Chan, Golub and LeVeque).
 */
public final class Moments {
  private long count;
  private double mean;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  /** Adds the first {@code n} values, leaving out NaN. */
  public void add(double[] values, int n) {
    Moments part = new Moments();
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double value = values[i];
      if (!Double.isNaN(value)) {
        part.count++;
        sum += value;
        part.min = value < part.min ? value : part.min;
        part.max = value > part.max ? value : part.max;
      }
    }
    part.mean = sum / (double) part.count;
    for (int i = 0; i < n; i++) {
      double deviation = values[i] - part.mean;
      part.squares += Double.isNaN(deviation) ? 0 : deviation * deviation;
    }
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

  /** The moments of every column. */
  public static Moments[] ofColumns(DesignRows rows, Workers workers) {
    return Passes.sum(
        rows,
        workers,
        () -> Stream.generate(Moments::new).limit(rows.columns()).toArray(Moments[]::new),
        (moments, block) -> {
          for (int j = 0; j < moments.length; j++) {
            moments[j].add(block.x[j], block.size);
          }
        },
        (total, part) -> {
          for (int j = 0; j < total.length; j++) {
            total[j].merge(part[j]);
          }
        });
  }
}
