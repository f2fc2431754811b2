package io.rollcast.engine.math;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * {@link Loops} on the Vector API. It avoids the API's own exp and lane sums, whose last bits may
 * change when the JIT compiler takes over, so that a fit gives the same bits every time.
 */
final class VectorLoops extends Loops {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private static final double LN2_HIGH = 0x1.62e42feep-1;
  private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds a double to a whole number, and leaves that number in its low bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** Below this, exp leaves the range of normal doubles. */
  private static final double LOWEST = -708;

  /** 1 over each factorial. */
  private static final double[] TERMS =
      IntStream.rangeClosed(0, 13)
          .mapToDouble(k -> 1 / (double) CombinatoricsUtils.factorial(k))
          .toArray();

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
  double dot(double[] a, double[] b, int n) {
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = even;
    int i = 0;
    for (; i + 2 * LANES <= n; i += 2 * LANES) {
      even = load(a, i).fma(load(b, i), even);
      odd = load(a, i + LANES).fma(load(b, i + LANES), odd);
    }
    double[] lanes = new double[LANES];
    even.add(odd).intoArray(lanes, 0);
    return total(lanes, 0) + tail(a, b, i, n);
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
      DoubleVector value = load(v, i);
      sa = value.fma(load(a, i), sa);
      sb = value.fma(load(b, i), sb);
      sc = value.fma(load(c, i), sc);
      sd = value.fma(load(d, i), sd);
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
  double sum(double[] a, int n) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    int whole = SPECIES.loopBound(n);
    for (int i = 0; i < whole; i += LANES) {
      sum = sum.add(load(a, i));
    }
    double[] lanes = new double[LANES];
    sum.intoArray(lanes, 0);
    double total = total(lanes, 0);
    for (int i = whole; i < n; i++) {
      total += a[i];
    }
    return total;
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
      DoubleVector common = load(u, i);
      DoubleVector vp = load(p, i).mul(common);
      DoubleVector vq = load(q, i).mul(common);
      DoubleVector vr = load(r, i).mul(common);
      DoubleVector column = load(a, i);
      pa = vp.fma(column, pa);
      qa = vq.fma(column, qa);
      ra = vr.fma(column, ra);
      column = load(b, i);
      pb = vp.fma(column, pb);
      qb = vq.fma(column, qb);
      rb = vr.fma(column, rb);
      column = load(c, i);
      pc = vp.fma(column, pc);
      qc = vq.fma(column, qc);
      rc = vr.fma(column, rc);
      column = load(d, i);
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
  void summarise(double[] into, double[] values, double origin, int from, int to) {
    DoubleVector sum = DoubleVector.zero(SPECIES);
    DoubleVector squares = sum;
    DoubleVector least = DoubleVector.broadcast(SPECIES, into[2]);
    DoubleVector greatest = DoubleVector.broadcast(SPECIES, into[3]);
    int whole = from + SPECIES.loopBound(to - from);
    for (int i = from; i < whole; i += LANES) {
      DoubleVector value = load(values, i);
      DoubleVector offset = value.sub(origin);
      sum = sum.add(offset);
      squares = offset.fma(offset, squares);
      least = least.blend(value, value.lt(least));
      greatest = greatest.blend(value, greatest.lt(value));
    }
    double[] lanes = new double[4 * LANES];
    sum.intoArray(lanes, 0);
    squares.intoArray(lanes, LANES);
    least.intoArray(lanes, 2 * LANES);
    greatest.intoArray(lanes, 3 * LANES);
    into[0] += total(lanes, 0);
    into[1] += total(lanes, LANES);
    for (int lane = 0; lane < LANES; lane++) {
      into[2] = Math.min(into[2], lanes[2 * LANES + lane]);
      into[3] = Math.max(into[3], lanes[3 * LANES + lane]);
    }
    super.summarise(into, values, origin, whole, to);
  }

  // The next five give the plain loops' very bits. They spare the long scalar start and end of the
  // JIT compiler's own vector loops, which take much of a block of 256.

  @Override
  void shiftAndScale(double[] y, double[] x, double shift, double scale, int from, int to) {
    int whole = from + SPECIES.loopBound(to - from);
    for (int i = from; i < whole; i += LANES) {
      load(x, i).add(shift).mul(scale).intoArray(y, i);
    }
    super.shiftAndScale(y, x, shift, scale, whole, to);
  }

  @Override
  void addScaled(double[] y, double a, double[] x, int from, int to) {
    int whole = from + SPECIES.loopBound(to - from);
    for (int i = from; i < whole; i += LANES) {
      load(x, i).mul(a).add(load(y, i)).intoArray(y, i);
    }
    super.addScaled(y, a, x, whole, to);
  }

  @Override
  void addFourScaled(double[] y, double[] a, int at, double[][] x, int first, int from, int to) {
    double[] p = x[first];
    double[] q = x[first + 1];
    double[] r = x[first + 2];
    double[] s = x[first + 3];
    double ap = a[at];
    double aq = a[at + 1];
    double ar = a[at + 2];
    double as = a[at + 3];
    int whole = from + SPECIES.loopBound(to - from);
    for (int i = from; i < whole; i += LANES) {
      load(y, i)
          .add(load(p, i).mul(ap))
          .add(load(q, i).mul(aq))
          .add(load(r, i).mul(ar))
          .add(load(s, i).mul(as))
          .intoArray(y, i);
    }
    for (int i = whole; i < to; i++) {
      y[i] = y[i] + p[i] * ap + q[i] * aq + r[i] * ar + s[i] * as;
    }
  }

  @Override
  void addProduct(double[] y, double sign, double[] a, double[] b, int from, int to) {
    int whole = from + SPECIES.loopBound(to - from);
    for (int i = from; i < whole; i += LANES) {
      load(a, i).mul(load(b, i)).mul(sign).add(load(y, i)).intoArray(y, i);
    }
    super.addProduct(y, sign, a, b, whole, to);
  }

  @Override
  void multiply(double[] y, double[] a, double[] b, int from, int to) {
    int whole = from + SPECIES.loopBound(to - from);
    for (int i = from; i < whole; i += LANES) {
      load(a, i).mul(load(b, i)).intoArray(y, i);
    }
    super.multiply(y, a, b, whole, to);
  }

  @Override
  void softmax(double[][] odds, double[] reference, int n) {
    // The reference's array holds minus each row's greatest log-odds first, and then its own odds.
    Arrays.fill(reference, 0, n, 0);
    for (double[] outcome : odds) {
      lower(reference, outcome, n);
    }
    // Mostly the reference is the likeliest outcome in every row, and nothing needs shifting.
    boolean shifted = sum(reference, n) != 0;
    double[] total = new double[n];
    double[] powers = new double[n];
    for (double[] outcome : odds) {
      if (shifted) {
        addScaled(outcome, 1, reference, 0, n);
      }
      exp(outcome, powers, n);
      addScaled(total, 1, outcome, 0, n);
    }
    if (shifted) {
      exp(reference, powers, n);
    } else {
      Arrays.fill(reference, 0, n, 1);
    }
    invertSum(total, reference, n);
    multiply(reference, reference, total, 0, n);
    for (double[] outcome : odds) {
      multiply(outcome, outcome, total, 0, n);
    }
  }

  /** {@code a = 1 / (a + b)}. */
  private static void invertSum(double[] a, double[] b, int n) {
    int whole = SPECIES.loopBound(n);
    for (int i = 0; i < whole; i += LANES) {
      DoubleVector.broadcast(SPECIES, 1).div(load(a, i).add(load(b, i))).intoArray(a, i);
    }
    for (int i = whole; i < n; i++) {
      a[i] = 1 / (a[i] + b[i]);
    }
  }

  /** {@code least = min(least, -values)}. */
  private static void lower(double[] least, double[] values, int n) {
    int whole = SPECIES.loopBound(n);
    for (int i = 0; i < whole; i += LANES) {
      load(least, i).min(load(values, i).neg()).intoArray(least, i);
    }
    for (int i = whole; i < n; i++) {
      least[i] = Math.min(least[i], -values[i]);
    }
  }

  /**
   * For x up to 0: 2^k exp(r), with |r| at most ln 2 / 2 and exp(r) by 14 terms of its series. The
   * last few values take the same arithmetic, so a loan's place in its block changes no bit. Each
   * step is a loop of its own, since in a longer one the JIT compiler gives up and allocates.
   */
  private void exp(double[] values, double[] powers, int n) {
    int whole = SPECIES.loopBound(n);
    reduce(values, powers, whole);
    series(values, whole);
    for (int i = whole; i < n; i++) {
      double x = Math.max(values[i], LOWEST);
      double shifted = x * (1 / Math.log(2)) + ROUNDER;
      double k = shifted - ROUNDER;
      double r = x - k * LN2_HIGH - k * LN2_LOW;
      powers[i] = Double.longBitsToDouble((Double.doubleToRawLongBits(shifted) + 1023) << 52);
      values[i] = TERMS[13];
      for (int term = 12; term >= 0; term--) {
        values[i] = Math.fma(values[i], r, TERMS[term]);
      }
    }
    multiply(values, values, powers, 0, n);
  }

  private static void reduce(double[] values, double[] powers, int n) {
    for (int i = 0; i < n; i += LANES) {
      DoubleVector x = load(values, i).max(LOWEST);
      DoubleVector shifted = x.mul(1 / Math.log(2)).add(ROUNDER);
      DoubleVector k = shifted.sub(ROUNDER);
      x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW)).intoArray(values, i);
      shifted
          .reinterpretAsLongs()
          .add(1023)
          .lanewise(VectorOperators.LSHL, 52)
          .reinterpretAsDoubles()
          .intoArray(powers, i);
    }
  }

  private static void series(double[] values, int n) {
    for (int i = 0; i < n; i += LANES) {
      DoubleVector r = load(values, i);
      term(13)
          .fma(r, term(12))
          .fma(r, term(11))
          .fma(r, term(10))
          .fma(r, term(9))
          .fma(r, term(8))
          .fma(r, term(7))
          .fma(r, term(6))
          .fma(r, term(5))
          .fma(r, term(4))
          .fma(r, term(3))
          .fma(r, term(2))
          .fma(r, term(1))
          .fma(r, term(0))
          .intoArray(values, i);
    }
  }

  private static DoubleVector term(int power) {
    return DoubleVector.broadcast(SPECIES, TERMS[power]);
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(SPECIES, values, at);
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
