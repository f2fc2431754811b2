package io.rollcast.engine.math;

/**
 * Weighted sums over the first {@code n} rows of some columns: the parts of a regression's gradient
 * and information.
 */
public final class Gram {
  private Gram() {}

  /** Adds X'v to the sums from {@code at}. */
  public static void addDots(double[] sums, int at, double[] v, double[][] x, int columns, int n) {
    Kernels.addDots(sums, at, v, x, columns, n);
  }

  /** Adds the lower triangle of X' diag(w) X to a packed one. */
  public static void add(
      double[] packed, double[][] x, int columns, double[] w, double[] scratch, int n) {
    Kernels.addWeightedGram(packed, x, columns, w, scratch, n);
  }

  public static double[] packed(int columns) {
    return new double[columns * (columns + 1) / 2];
  }

  /** An entry of a packed triangle, from either side of the diagonal. */
  public static double entry(double[] packed, int i, int j) {
    return i < j ? entry(packed, j, i) : packed[i * (i + 1) / 2 + j];
  }
}
