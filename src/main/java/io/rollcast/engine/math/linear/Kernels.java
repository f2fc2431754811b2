package io.rollcast.engine.math.linear;

/** The hot loops, over the first {@code n} elements of each array. */
public final class Kernels {
  /** The bound of {@link #exp2}. */
  public static final double GREATEST_POWER = Loops.GREATEST_POWER;

  private static final Loops LOOPS = Loops.fastest();

  static final int TILE_SCRATCH = 12 * LOOPS.lanes();

  private Kernels() {}

  /** Whether the Vector API is in use. */
  public static boolean isVectorised() {
    return LOOPS.getClass() != Loops.class;
  }

  public static double dot(double[] a, double[] b, int n) {
    return LOOPS.dot(a, b, 0, n);
  }

  /** The sum of {@code a b} over the elements from {@code from} up to {@code to}. */
  public static double dot(double[] a, double[] b, int from, int to) {
    return LOOPS.dot(a, b, from, to);
  }

  /** The same of {@code a b c}. */
  public static double dot(double[] a, double[] b, double[] c, int from, int to) {
    return LOOPS.dot(a, b, c, from, to);
  }

  /** Four running sums, because one would make each addition wait for the last. */
  public static double sum(double[] a, int n) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = 0;
    for (; i + 3 < n; i += 4) {
      s0 += a[i];
      s1 += a[i + 1];
      s2 += a[i + 2];
      s3 += a[i + 3];
    }
    for (; i < n; i++) {
      s0 += a[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** {@code y += x}. */
  public static void add(long[] y, long[] x) {
    for (int i = 0; i < x.length; i++) {
      y[i] += x[i];
    }
  }

  /** {@code y += x}. */
  public static void add(double[] y, double[] x) {
    addScaled(y, 1, x, x.length);
  }

  /** {@code y += x}, row by row. */
  public static void add(double[][] y, double[][] x) {
    for (int i = 0; i < y.length; i++) {
      add(y[i], x[i]);
    }
  }

  /** {@code y += x}, row by row. */
  public static void add(long[][] y, long[][] x) {
    for (int i = 0; i < y.length; i++) {
      add(y[i], x[i]);
    }
  }

  /** {@code y += a x}. */
  public static void addScaled(double[] y, double a, double[] x, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += a * x[i];
    }
  }

  /**
   * Adds to {@code y} some columns from {@code x[first]} on, times the factors from {@code a[at]}
   * on.
   */
  public static void addCombination(
      double[] y, double[] a, int at, double[][] x, int first, int columns, int n) {
    int k = 0;
    for (; k + 4 <= columns; k += 4) {
      addFourScaled(y, a, at + k, x, first + k, n);
    }
    for (; k < columns; k++) {
      addScaled(y, a[at + k], x[first + k], n);
    }
  }

  private static void addFourScaled(
      double[] y, double[] a, int at, double[][] x, int first, int n) {
    double[] p = x[first];
    double[] q = x[first + 1];
    double[] r = x[first + 2];
    double[] s = x[first + 3];
    double ap = a[at];
    double aq = a[at + 1];
    double ar = a[at + 2];
    double as = a[at + 3];
    for (int i = 0; i < n; i++) {
      y[i] = y[i] + p[i] * ap + q[i] * aq + r[i] * ar + s[i] * as;
    }
  }

  /** {@code y = (x + shift) scale}. */
  public static void shiftAndScale(double[] y, double[] x, double shift, double scale, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = (x[i] + shift) * scale;
    }
  }

  /**
   * The sum and the sum of squares about an origin, which are NaN if any value is; then the least
   * and greatest.
   */
  public static double[] summarise(double[] values, double origin, int n) {
    // Not on the Vector API: a first job runs this before it is compiled, when that is far slower.
    double sum = 0;
    double squares = 0;
    double least = origin;
    double greatest = origin;
    for (int i = 0; i < n; i += 2) {
      double first = values[i];
      double second = i + 1 < n ? values[i + 1] : origin;
      sum += (first - origin) + (second - origin);
      squares += (first - origin) * (first - origin) + (second - origin) * (second - origin);
      if (first < least || first > greatest || second < least || second > greatest) {
        least = first < least ? first : least;
        least = second < least ? second : least;
        greatest = first > greatest ? first : greatest;
        greatest = second > greatest ? second : greatest;
      }
    }
    return new double[] {sum, squares, least, greatest};
  }

  /**
   * The products of three vectors, each times {@code u}, with four columns, which read each value
   * once for several products.
   *
   * @param into takes them vector after vector, and needs {@link #TILE_SCRATCH} places
   */
  static void twelveDots(double[] into, double[][] v, double[] u, double[][] x, int first, int n) {
    LOOPS.twelveDots(into, v, u, x, first, n);
  }

  /** {@code y += a b}, element by element. */
  public static void addProduct(double[] y, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += a[i] * b[i];
    }
  }

  /** {@code y += scale a b}, element by element. */
  public static void addProduct(double[] y, double scale, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] += scale * a[i] * b[i];
    }
  }

  /** {@code y = a / b}, element by element. */
  public static void divide(double[] y, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = a[i] / b[i];
    }
  }

  /** {@code y = (x + shift) scale w}, element by element. */
  public static void shiftScaleAndMultiply(
      double[] y, double[] x, double shift, double scale, double[] w, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = (x[i] + shift) * scale * w[i];
    }
  }

  /** {@code y -= a b}, element by element. */
  public static void subtractProduct(double[] y, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] -= a[i] * b[i];
    }
  }

  /** {@code y = a b}, element by element. */
  public static void multiply(double[] y, double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      y[i] = a[i] * b[i];
    }
  }

  /** Adds the products of {@code v} with the first columns of {@code x} to sums from {@code at}. */
  public static void addDots(double[] sums, int at, double[] v, double[][] x, int columns, int n) {
    int k = 0;
    for (; k + 4 <= columns; k += 4) {
      LOOPS.addFourDots(sums, at + k, v, x, k, n);
    }
    for (; k < columns; k++) {
      sums[at + k] += LOOPS.dot(v, x[k], 0, n);
    }
  }

  /** Adds the lower triangle of X' diag(w) X to {@code sums}, row after row. */
  public static void addWeightedGram(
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

  /**
   * Raises 2 to each value, in place, to within 1e-15 of the result.
   *
   * @return false if any may be beyond {@link #GREATEST_POWER} either way, or NaN; only those are
   *     spoilt
   */
  public static boolean exp2(double[] values, int n) {
    return LOOPS.exp2(values, 0, n);
  }

  /** A new vector: {@code from + length * step}. */
  public static double[] moved(double[] from, double[] step, double length) {
    double[] moved = from.clone();
    addScaled(moved, length, step, moved.length);
    return moved;
  }
}
