package io.rollcast.engine.math.linear;

import static jdk.incubator.vector.DoubleVector.fromArray;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * {@link Loops} on the Vector API. It avoids the API's own exp and lane sums, whose last bits may
 * change when the JIT compiler takes over, so that a fit gives the same bits every time.
 *
 * <p>No method here takes or returns a vector. Where the JIT compiler declines to inline such a
 * method, every vector is allocated, and the loop is ten times slower.
 */
final class VectorLoops extends Loops {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private static final ThreadLocal<double[][]> SCRATCH =
      ThreadLocal.withInitial(() -> new double[3][DesignBlock.ROWS]);

  private static final double LOG2_E = 1 / Math.log(2);
  private static final double LN2_HIGH = 0x1.62e42feep-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Below this, exp leaves the range of normal doubles. */
  private static final double LOWEST = -708;

  /**
   * Without fused multiply-add in hardware, these loops would be far slower than the plain ones.
   */
  @Override
  int lanes() {
    HotSpotDiagnosticMXBean jvm =
        ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
    return jvm != null && jvm.getVMOption("UseFMA").getValue().equals("true") ? LANES : 1;
  }

  @Override
  double dot(double[] a, double[] b, int from, int to) {
    int whole = to - (to - from) % (2 * LANES);
    if (whole == from) {
      return tail(a, b, from, to);
    }
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = even;
    for (int i = from; i < whole; i += 2 * LANES) {
      even = fromArray(SPECIES, a, i).fma(fromArray(SPECIES, b, i), even);
      odd = fromArray(SPECIES, a, i + LANES).fma(fromArray(SPECIES, b, i + LANES), odd);
    }
    double[] lanes = new double[LANES];
    even.add(odd).intoArray(lanes, 0);
    return total(lanes, 0) + tail(a, b, whole, to);
  }

  @Override
  double dot(double[] a, double[] b, double[] c, int from, int to) {
    int whole = to - (to - from) % (2 * LANES);
    if (whole == from) {
      return super.dot(a, b, c, from, to);
    }
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = even;
    for (int i = from; i < whole; i += 2 * LANES) {
      even =
          fromArray(SPECIES, a, i)
              .mul(fromArray(SPECIES, b, i))
              .fma(fromArray(SPECIES, c, i), even);
      odd =
          fromArray(SPECIES, a, i + LANES)
              .mul(fromArray(SPECIES, b, i + LANES))
              .fma(fromArray(SPECIES, c, i + LANES), odd);
    }
    double[] lanes = new double[LANES];
    even.add(odd).intoArray(lanes, 0);
    return total(lanes, 0) + super.dot(a, b, c, whole, to);
  }

  /** The plain loop's very operations, so that a value has the same bits wherever it stands. */
  @Override
  boolean exp2(double[] values, int from, int to) {
    int whole = from + SPECIES.loopBound(to - from);
    boolean inRange = whole == from || exp2ByLane(values, from, whole);
    return super.exp2(values, whole, to) && inRange;
  }

  @Override
  double mulAdd(double a, double b, double c) {
    return Math.fma(a, b, c);
  }

  private static boolean exp2ByLane(double[] values, int from, int to) {
    DoubleVector squares = DoubleVector.zero(SPECIES);
    for (int i = from; i < to; i += LANES) {
      DoubleVector x = fromArray(SPECIES, values, i);
      squares = x.fma(x, squares);
      DoubleVector rounded = x.add(ROUNDER);
      DoubleVector r = x.sub(rounded.sub(ROUNDER));
      DoubleVector r2 = r.mul(r);
      DoubleVector r4 = r2.mul(r2);
      DoubleVector low = r.fma(C3, C2).fma(r2, r.fma(C1, 1));
      DoubleVector middle = r.fma(C7, C6).fma(r2, r.fma(C5, C4));
      DoubleVector high = r2.fma(r2.broadcast(C10), r.fma(C9, C8));
      DoubleVector power = high.fma(r4, middle).fma(r4, low);
      rounded
          .reinterpretAsLongs()
          .lanewise(VectorOperators.LSHL, 52)
          .add(power.reinterpretAsLongs())
          .reinterpretAsDoubles()
          .intoArray(values, i);
    }
    // No value is beyond the root of its lane's sum of squares.
    return squares.lt(GREATEST_POWER * GREATEST_POWER).allTrue();
  }

  @Override
  void addFourDots(double[] sums, int at, double[] v, double[][] x, int first, int n) {
    double[] a = x[first];
    double[] b = x[first + 1];
    double[] c = x[first + 2];
    double[] d = x[first + 3];
    DoubleVector sa = DoubleVector.zero(SPECIES);
    DoubleVector sb = sa;
    DoubleVector sc = sa;
    DoubleVector sd = sa;
    int whole = SPECIES.loopBound(n);
    for (int i = 0; i < whole; i += LANES) {
      DoubleVector value = fromArray(SPECIES, v, i);
      sa = value.fma(fromArray(SPECIES, a, i), sa);
      sb = value.fma(fromArray(SPECIES, b, i), sb);
      sc = value.fma(fromArray(SPECIES, c, i), sc);
      sd = value.fma(fromArray(SPECIES, d, i), sd);
    }
    double[] lanes = new double[4 * LANES];
    sa.intoArray(lanes, 0);
    sb.intoArray(lanes, LANES);
    sc.intoArray(lanes, 2 * LANES);
    sd.intoArray(lanes, 3 * LANES);
    for (int k = 0; k < 4; k++) {
      sums[at + k] += total(lanes, k * LANES) + tail(v, x[first + k], whole, n);
    }
  }

  @Override
  void twelveDots(double[] into, double[][] v, double[] u, double[][] x, int first, int n) {
    int whole = SPECIES.loopBound(n);
    twelveDotsByLane(into, v, u, x, first, whole);
    for (int k = 0; k < 12; k++) {
      into[k] = total(into, k * LANES);
      for (int i = whole; i < n; i++) {
        into[k] += v[k / 4][i] * u[i] * x[first + k % 4][i];
      }
    }
  }

  /** Twelve sums in twelve registers, which is why they are spelt out. */
  private static void twelveDotsByLane(
      double[] into, double[][] v, double[] u, double[][] x, int first, int n) {
    double[] p = v[0];
    double[] q = v[1];
    double[] r = v[2];
    double[] a = x[first];
    double[] b = x[first + 1];
    double[] c = x[first + 2];
    double[] d = x[first + 3];
    DoubleVector pa = DoubleVector.zero(SPECIES);
    DoubleVector pb = pa;
    DoubleVector pc = pa;
    DoubleVector pd = pa;
    DoubleVector qa = pa;
    DoubleVector qb = pa;
    DoubleVector qc = pa;
    DoubleVector qd = pa;
    DoubleVector ra = pa;
    DoubleVector rb = pa;
    DoubleVector rc = pa;
    DoubleVector rd = pa;
    for (int i = 0; i < n; i += LANES) {
      DoubleVector common = fromArray(SPECIES, u, i);
      DoubleVector vp = fromArray(SPECIES, p, i).mul(common);
      DoubleVector vq = fromArray(SPECIES, q, i).mul(common);
      DoubleVector vr = fromArray(SPECIES, r, i).mul(common);
      DoubleVector column = fromArray(SPECIES, a, i);
      pa = vp.fma(column, pa);
      qa = vq.fma(column, qa);
      ra = vr.fma(column, ra);
      column = fromArray(SPECIES, b, i);
      pb = vp.fma(column, pb);
      qb = vq.fma(column, qb);
      rb = vr.fma(column, rb);
      column = fromArray(SPECIES, c, i);
      pc = vp.fma(column, pc);
      qc = vq.fma(column, qc);
      rc = vr.fma(column, rc);
      column = fromArray(SPECIES, d, i);
      pd = vp.fma(column, pd);
      qd = vq.fma(column, qd);
      rd = vr.fma(column, rd);
    }
    pa.intoArray(into, 0);
    pb.intoArray(into, LANES);
    pc.intoArray(into, 2 * LANES);
    pd.intoArray(into, 3 * LANES);
    qa.intoArray(into, 4 * LANES);
    qb.intoArray(into, 5 * LANES);
    qc.intoArray(into, 6 * LANES);
    qd.intoArray(into, 7 * LANES);
    ra.intoArray(into, 8 * LANES);
    rb.intoArray(into, 9 * LANES);
    rc.intoArray(into, 10 * LANES);
    rd.intoArray(into, 11 * LANES);
  }

  @Override
  void softmax(double[][] odds, double[] reference, int n) {
    // The reference's array holds minus each row's greatest log-odds first, and then its own odds.
    Arrays.fill(reference, 0, n, 0);
    for (double[] outcome : odds) {
      lower(reference, outcome, n);
    }
    double[][] scratch = n <= DesignBlock.ROWS ? SCRATCH.get() : new double[3][n];
    double[] total = scratch[0];
    double[] powers = scratch[1];
    double[] partial = scratch[2];
    Arrays.fill(total, 0, n, 0);
    // Mostly the reference is the likeliest outcome in every row, and nothing needs shifting.
    boolean shifted = !Arrays.equals(reference, 0, n, total, 0, n);
    for (double[] outcome : odds) {
      if (shifted) {
        Kernels.addScaled(outcome, 1, reference, n);
      }
      exp(outcome, powers, partial, n);
      Kernels.addScaled(total, 1, outcome, n);
    }
    if (shifted) {
      exp(reference, powers, partial, n);
    } else {
      Arrays.fill(reference, 0, n, 1);
    }
    invertSum(total, reference, n);
    Kernels.multiply(reference, reference, total, n);
    for (double[] outcome : odds) {
      Kernels.multiply(outcome, outcome, total, n);
    }
  }

  /** {@code a = 1 / (a + b)}. */
  private static void invertSum(double[] a, double[] b, int n) {
    for (int i = 0; i < n; i++) {
      a[i] = 1 / (a[i] + b[i]);
    }
  }

  /** {@code least = min(least, -values)}. */
  private static void lower(double[] least, double[] values, int n) {
    for (int i = 0; i < n; i++) {
      least[i] = Math.min(least[i], -values[i]);
    }
  }

  /**
   * For x up to 0: 2^k exp(r), with |r| at most ln 2 / 2 and exp(r) by 14 terms of its series.
   * These are plain loops, each short enough for the JIT compiler to vectorise.
   */
  private static void exp(double[] values, double[] powers, double[] partial, int n) {
    reduce(values, powers, n);
    for (int i = 0; i < n; i++) {
      powers[i] = Double.longBitsToDouble((Double.doubleToRawLongBits(powers[i]) + 1023) << 52);
    }
    highTerms(values, partial, n);
    lowTerms(values, partial, powers, n);
  }

  private static void reduce(double[] values, double[] shifted, int n) {
    for (int i = 0; i < n; i++) {
      double x = Math.max(values[i], LOWEST);
      double rounded = Math.fma(x, LOG2_E, ROUNDER);
      double k = rounded - ROUNDER;
      shifted[i] = rounded;
      values[i] = Math.fma(k, -LN2_LOW, Math.fma(k, -LN2_HIGH, x));
    }
  }

  private static void highTerms(double[] values, double[] partial, int n) {
    for (int i = 0; i < n; i++) {
      double r = values[i];
      double sum = Math.fma(1.0 / 6227020800L, r, 1.0 / 479001600);
      sum = Math.fma(sum, r, 1.0 / 39916800);
      sum = Math.fma(sum, r, 1.0 / 3628800);
      sum = Math.fma(sum, r, 1.0 / 362880);
      sum = Math.fma(sum, r, 1.0 / 40320);
      sum = Math.fma(sum, r, 1.0 / 5040);
      partial[i] = Math.fma(sum, r, 1.0 / 720);
    }
  }

  private static void lowTerms(double[] values, double[] partial, double[] powers, int n) {
    for (int i = 0; i < n; i++) {
      double r = values[i];
      double sum = Math.fma(partial[i], r, 1.0 / 120);
      sum = Math.fma(sum, r, 1.0 / 24);
      sum = Math.fma(sum, r, 1.0 / 6);
      sum = Math.fma(sum, r, 0.5);
      sum = Math.fma(sum, r, 1);
      values[i] = Math.fma(sum, r, 1) * powers[i];
    }
  }

  private static double total(double[] lanes, int from) {
    double sum = 0;
    for (int lane = 0; lane < LANES; lane += 2) {
      sum += lanes[from + lane] + lanes[from + lane + 1];
    }
    return sum;
  }

  private static double tail(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
