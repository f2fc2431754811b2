package io.rollcast.engine.economy;

import java.io.Serializable;
import java.util.Arrays;

/** A macro series with a value for every month of its span. */
public record Series(int firstMonth, double[] values) implements Serializable {
  public int lastMonth() {
    return firstMonth + values.length - 1;
  }

  /** The month's value; past the end, the last one. */
  public double at(int month) {
    return values[Math.min(month - firstMonth, values.length - 1)];
  }

  /** This index, carried to another's last month by that one's growth. */
  Series carriedBy(Series other) {
    int end = lastMonth();
    if (other.firstMonth > end || other.lastMonth() <= end) {
      return this;
    }
    double[] longer = Arrays.copyOf(values, other.lastMonth() - firstMonth + 1);
    for (int month = end + 1; month <= other.lastMonth(); month++) {
      longer[month - firstMonth] = at(end) * other.at(month) / other.at(end);
    }
    return new Series(firstMonth, longer);
  }

  /** This series with nothing before a month, but for its last year. */
  public Series since(int month) {
    int first = Math.max(firstMonth, Math.min(month, lastMonth() - 12));
    return new Series(first, Arrays.copyOfRange(values, first - firstMonth, values.length));
  }

  /** The mean of the values up to a month that the series reaches back to. */
  public double meanUpTo(int month) {
    return Arrays.stream(values, 0, Math.min(month, lastMonth()) - firstMonth + 1)
        .average()
        .orElseThrow();
  }

  /** The mean monthly change up to a month; 0 with one value. */
  double changeUpTo(int month) {
    int last = Math.min(month, lastMonth());
    return (at(last) - values[0]) / Math.max(1, last - firstMonth);
  }

  /** The factor by which an index grew in some months, on average up to a month. NaN if unknown. */
  public double growthUpTo(int month, int overMonths) {
    int last = Math.min(month, lastMonth());
    return last == firstMonth
        ? Double.NaN
        : Math.pow(at(last) / values[0], (double) overMonths / (last - firstMonth));
  }

  /**
   * Fills gaps by straight lines. A quarter's value stands at its middle month, and the months
   * outside the first and last middles take those values.
   */
  public static Series of(PublishedSeries published) {
    double[] months = new double[published.values().length * published.step()];
    Arrays.fill(months, Double.NaN);
    for (int i = 0; i < published.values().length; i++) {
      months[i * published.step() + published.step() / 2] = published.values()[i];
    }
    return filled(published.firstMonth(), months);
  }

  static Series filled(int firstMonth, double[] months) {
    int known = -1;
    for (int i = 0; i < months.length; i++) {
      if (!Double.isNaN(months[i])) {
        for (int gap = known + 1; gap < i; gap++) {
          months[gap] =
              known < 0
                  ? months[i]
                  : months[known] + (months[i] - months[known]) * (gap - known) / (i - known);
        }
        known = i;
      }
    }
    Arrays.fill(months, known + 1, months.length, months[known]);
    return new Series(firstMonth, months);
  }
}
