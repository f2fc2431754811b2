package io.rollcast.engine.math;

/** The hot loops, over the first {@code n} elements of each array. */
public final class Kernels {
  private Kernels() {}

  /** Four running sums, because one would make each addition wait for the last. */
  public static double dot(double[] a, double[] b, int n) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < n; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < n; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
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

  /**
   * Adds the lower triangle of X' diag(w) X to {@code sums}, row after row. Four columns share each
   * load of the weighted one.
   */
  static void addWeightedGram(
      double[] sums, double[][] x, int columns, double[] w, double[] scratch, int n) {
    int at = 0;
    for (int j = 0; j < columns; j++) {
      multiply(scratch, x[j], w, n);
      int k = 0;
      for (; k + 3 <= j; k += 4) {
        addFourDots(sums, at + k, scratch, x[k], x[k + 1], x[k + 2], x[k + 3], n);
      }
      for (; k <= j; k++) {
        sums[at + k] += dot(scratch, x[k], n);
      }
      at += j + 1;
    }
  }

  private static void addFourDots(
      double[] sums, int at, double[] v, double[] a, double[] b, double[] c, double[] d, int n) {
    double sa = 0;
    double sb = 0;
    double sc = 0;
    double sd = 0;
    for (int i = 0; i < n; i++) {
      double value = v[i];
      sa += value * a[i];
      sb += value * b[i];
      sc += value * c[i];
      sd += value * d[i];
    }
    sums[at] += sa;
    sums[at + 1] += sb;
    sums[at + 2] += sc;
    sums[at + 3] += sd;
  }

  /**
   * Turns log-odds against a reference into probabilities, in place, by log-sum-exp.
   *
   * @param odds one array for each outcome but the reference
   * @param reference receives the reference outcome's probability
   */
  public static void softmax(double[][] odds, double[] reference, int n) {
    for (int i = 0; i < n; i++) {
      double max = 0;
      for (double[] outcome : odds) {
        max = outcome[i] > max ? outcome[i] : max;
      }
      double base = max == 0 ? 1 : Math.exp(-max);
      double total = base;
      for (double[] outcome : odds) {
        outcome[i] = Math.exp(outcome[i] - max);
        total += outcome[i];
      }
      double scale = 1 / total;
      reference[i] = base * scale;
      for (double[] outcome : odds) {
        outcome[i] *= scale;
      }
    }
  }
}
