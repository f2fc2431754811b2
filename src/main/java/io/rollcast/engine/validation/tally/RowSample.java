package io.rollcast.engine.validation.tally;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The rows with the lowest lots: all rows until it is full, and from half to all of its capacity
 * after that. Which rows it keeps does not depend on their order.
 */
final class RowSample implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int capacity;

  /** The lots, then each column. */
  private final double[][] columns;

  private int size;
  private double share = 1;

  RowSample(int capacity, int columns) {
    this.capacity = capacity;
    this.columns = new double[columns + 1][64];
  }

  void add(double[] lots, List<double[]> values) {
    for (int row = 0; row < lots.length; row++) {
      while (size == capacity && lots[row] < share) {
        halve();
      }
      if (lots[row] < share) {
        if (size == columns[0].length) {
          Arrays.setAll(columns, c -> Arrays.copyOf(columns[c], 2 * size));
        }
        for (int c = 0; c < columns.length; c++) {
          columns[c][size] = c == 0 ? lots[row] : values.get(c - 1)[row];
        }
        size++;
      }
    }
  }

  void merge(RowSample other) {
    while (share > other.share) {
      halve();
    }
    List<double[]> values = List.of(other.columns);
    add(Arrays.copyOf(other.columns[0], other.size), values.subList(1, values.size()));
  }

  private void halve() {
    share /= 2;
    int kept = 0;
    for (int row = 0; row < size; row++) {
      if (columns[0][row] < share) {
        for (double[] column : columns) {
          column[kept] = column[row];
        }
        kept++;
      }
    }
    size = kept;
  }

  double[] sortedLots() {
    return sorted(-1);
  }

  /** With NaN last. */
  double[] sorted(int column) {
    double[] values = Arrays.copyOf(columns[column + 1], size);
    Arrays.sort(values);
    return values;
  }
}
