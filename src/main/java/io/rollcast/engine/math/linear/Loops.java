package io.rollcast.engine.math.linear;

/** The loops that the JIT compiler cannot vectorise by itself, in plain Java. */
class Loops {
  /** Adding this rounds a double to a whole number, and leaves that number in its low bits. */
  static final double ROUNDER = 0x1.8p52;

  /** A power of 2 that leaves room to scale and add such numbers. */
  static final double GREATEST_POWER = 800;

  // 2^r = 1 + C1 r + ... + C10 r^10 for |r| <= 1/2: (2^r - 1) / r, through Chebyshev's nodes.
  static final double C1 = 0.6931471805599462;
  static final double C2 = 0.24022650695910075;
  static final double C3 = 0.05550410866465167;
  static final double C4 = 0.009618129107618665;
  static final double C5 = 0.0013333558200794592;
  static final double C6 = 0.00015403530424776529;
  static final double C7 = 1.5252672924850737e-05;
  static final double C8 = 1.3215451633221434e-06;
  static final double C9 = 1.0205905413765595e-07;
  static final double C10 = 7.070977866508139e-09;

  /** The Vector API's loops where the JVM has its module and hardware for it, and else these. */
  static Loops fastest() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
      try {
        Loops vector =
            Class.forName(Loops.class.getPackageName() + ".VectorLoops")
                .asSubclass(Loops.class)
                .getDeclaredConstructor()
                .newInstance();
        return vector.lanes() > 1 ? vector : new Loops();
      } catch (ReflectiveOperationException | LinkageError e) {
        return new Loops(); // the module is incubating, and a later JDK may change it
      }
    }
    return new Loops();
  }

  int lanes() {
    return 1;
  }

  /** Four running sums, because one would make each addition wait for the last. */
  double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i + 3 < to; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  double dot(double[] a, double[] b, double[] c, int from, int to) {
    double even = 0;
    double odd = 0;
    int i = from;
    for (; i + 1 < to; i += 2) {
      even += a[i] * b[i] * c[i];
      odd += a[i + 1] * b[i + 1] * c[i + 1];
    }
    return even + odd + (i < to ? a[i] * b[i] * c[i] : 0);
  }

  /**
   * 2^k 2^r, for the nearest whole k. The polynomial is in Estrin's order, whose products do not
   * wait for each other.
   */
  boolean exp2(double[] values, int from, int to) {
    boolean inRange = true;
    for (int i = from; i < to; i++) {
      double x = values[i];
      inRange &= Math.abs(x) < GREATEST_POWER;
      double rounded = x + ROUNDER;
      double r = x - (rounded - ROUNDER);
      double r2 = r * r;
      double r4 = r2 * r2;
      double low = mulAdd(mulAdd(r, C3, C2), r2, mulAdd(r, C1, 1));
      double middle = mulAdd(mulAdd(r, C7, C6), r2, mulAdd(r, C5, C4));
      double high = mulAdd(r2, C10, mulAdd(r, C9, C8));
      double power = mulAdd(mulAdd(high, r4, middle), r4, low);
      values[i] =
          Double.longBitsToDouble(
              (Double.doubleToRawLongBits(rounded) << 52) + Double.doubleToRawLongBits(power));
    }
    return inRange;
  }

  /** Not fused, since without the hardware for it that is very slow. */
  double mulAdd(double a, double b, double c) {
    return a * b + c;
  }

  /** Adds the products of {@code v} with four columns, from {@code x[first]}, to four sums. */
  void addFourDots(double[] sums, int at, double[] v, double[][] x, int first, int n) {
    double[] a = x[first];
    double[] b = x[first + 1];
    double[] c = x[first + 2];
    double[] d = x[first + 3];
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
   * The products of three vectors, each times u, with four columns from {@code x[first]}: vector
   * after vector.
   */
  void twelveDots(double[] into, double[][] v, double[] u, double[][] x, int first, int n) {
    double[] a = x[first];
    double[] b = x[first + 1];
    double[] c = x[first + 2];
    double[] d = x[first + 3];
    for (int k = 0; k < 3; k++) {
      double[] w = v[k];
      double sa = 0;
      double sb = 0;
      double sc = 0;
      double sd = 0;
      for (int i = 0; i < n; i++) {
        double value = w[i] * u[i];
        sa += value * a[i];
        sb += value * b[i];
        sc += value * c[i];
        sd += value * d[i];
      }
      into[4 * k] = sa;
      into[4 * k + 1] = sb;
      into[4 * k + 2] = sc;
      into[4 * k + 3] = sd;
    }
  }

  void softmax(double[][] odds, double[] reference, int n) {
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
