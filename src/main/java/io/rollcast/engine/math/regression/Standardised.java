package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;

/** Centres and scales each column, and knows the way back to natural units. */
record Standardised(Moments[] moments) implements Serializable {

  DesignRows apply(DesignRows rows) {
    return new DesignRows() {
      @Override
      public int columns() {
        return rows.columns();
      }

      @Override
      public int blocks() {
        return rows.blocks();
      }

      @Override
      public void load(int block, DesignBlock into) {
        rows.load(block, into);
        for (int j = 1; j < moments.length; j++) {
          Kernels.shiftAndScale(into.x[j], into.x[j], -moments[j].mean(), 1 / spread(j), into.size);
        }
      }
    };
  }

  /** The width of a column's range, in standard deviations. */
  double range(int column) {
    return (moments[column].max() - moments[column].min()) / spread(column);
  }

  /** The matrix that takes standardised coefficients to natural ones. */
  double[][] toNatural(LogitLayout layout) {
    double[][] matrix = new double[layout.parameters()][layout.parameters()];
    for (int k = 0; k < layout.outcomes(); k++) {
      int at = layout.offset(k);
      matrix[at][at] = 1;
      for (int j = 1; j < layout.widths()[k]; j++) {
        matrix[at + j][at + j] = 1 / spread(j);
        matrix[at][at + j] = -moments[j].mean() / spread(j);
      }
    }
    return matrix;
  }

  Prior fromNatural(LogitLayout layout, Prior natural) {
    return new Prior(fromNatural(layout, natural.mean()), natural.precision());
  }

  double[] toNatural(LogitLayout layout, double[] standardised) {
    double[] natural = standardised.clone();
    for (int k = 0; k < layout.outcomes(); k++) {
      int at = layout.offset(k);
      for (int j = 1; j < layout.widths()[k]; j++) {
        natural[at + j] /= spread(j);
        natural[at] -= natural[at + j] * moments[j].mean();
      }
    }
    return natural;
  }

  double[] fromNatural(LogitLayout layout, double[] natural) {
    double[] standardised = natural.clone();
    for (int k = 0; k < layout.outcomes(); k++) {
      int at = layout.offset(k);
      for (int j = 1; j < layout.widths()[k]; j++) {
        standardised[at] += natural[at + j] * moments[j].mean();
        standardised[at + j] *= spread(j);
      }
    }
    return standardised;
  }

  private double spread(int column) {
    return moments[column].varies() ? moments[column].standardDeviation() : 1;
  }
}
