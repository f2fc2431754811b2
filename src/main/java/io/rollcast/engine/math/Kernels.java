package io.rollcast.engine.math;

/** The hot loops, over the first {@code n} elements of each array. */
public final class Kernels {
  private static final Loops LOOPS = Loops.fastest();

  private Kernels() {}

  /** Whether the Vector API is in use. */
  public static boolean isVectorised() {
    return LOOPS.getClass() != Loops.class;
  }

  public static double dot(double[] a, double[] b, int n) {
    return LOOPS.dot(a, b, n);
  }

  public static double sum(double[] a, int n) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += a[i];
    }
    return sum;
  }

  /** {@code y += a x}. */
  public static void addScaled(double[] y, double a, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += a * x[i];
    }
  }

  /** {@code y += a b}, element by element. */
  public static void addProduct(double[] y, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += a[i] * b[i];
    }
  }

  /** {@code y = a b}, element by element. */
  public static void multiply(double[] y, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = a[i] * b[i];
    }
  }

  /** Adds the products of {@code v} with the first columns of {@code x} to sums from {@code at}. */
  static void addDots(double[] sums, int at, double[] v, double[][] x, int columns, int n) {
    int k = 0;
    for (; k + 4 <= columns; k += 4) {
      LOOPS.addFourDots(sums, at + k, v, x, k, n);
    }
    for (; k < columns; k++) {
      sums[at + k] += LOOPS.dot(v, x[k], n);
    }
  }

  /** Adds the lower triangle of X' diag(w) X to {@code sums}, row after row. */
  static void addWeightedGram(
      double[] sums, double[][] x, int columns, double[] w, double[] scratch, int n) {
    for (int j = 0; j < columns; j++) {
      multiply(scratch, x[j], w, n);
      addDots(sums, j * (j + 1) / 2, scratch, x, j + 1, n);
    }
  }

  /**
   * Turns log-odds against a reference into probabilities, in place, by log-sum-exp.
   *
   * @param odds one array for each outcome but the reference
   * @param reference receives the reference outcome's probability
   */
  public static void softmax(double[][] odds, double[] reference, int n) {
    LOOPS.softmax(odds, reference, n);
  }
}
