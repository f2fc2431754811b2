package io.rollcast.engine.math;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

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
  void softmax(double[][] odds, double[] reference, int n) {
    // The reference's array holds minus each row's greatest log-odds first, and then its own odds.
    Arrays.fill(reference, 0, n, 0);
    for (double[] outcome : odds) {
      lower(reference, outcome, n);
    }
    double[] total = new double[n];
    for (double[] outcome : odds) {
      for (int i = 0; i < n; i++) {
        outcome[i] += reference[i];
      }
      exp(outcome, n);
      for (int i = 0; i < n; i++) {
        total[i] += outcome[i];
      }
    }
    exp(reference, n);
    for (int i = 0; i < n; i++) {
      total[i] = 1 / (total[i] + reference[i]);
      reference[i] *= total[i];
    }
    for (double[] outcome : odds) {
      for (int i = 0; i < n; i++) {
        outcome[i] *= total[i];
      }
    }
  }

  /** {@code least = min(least, -values)}. */
  private static void lower(double[] least, double[] values, int n) {
    for (int i = 0; i < n; i++) {
      least[i] = Math.min(least[i], -values[i]);
    }
  }

  /**
   * The last few values take the same arithmetic, so a loan's place in its block changes no bit.
   */
  private static void exp(double[] values, int n) {
    int whole = SPECIES.loopBound(n);
    expOfWholeVectors(values, whole);
    if (whole < n) {
      double[] padded = Arrays.copyOfRange(values, whole, whole + LANES);
      expOfWholeVectors(padded, LANES);
      System.arraycopy(padded, 0, values, whole, n - whole);
    }
  }

  /** For x up to 0: 2^k exp(r), with |r| at most ln 2 / 2 and exp(r) by 13 terms of its series. */
  private static void expOfWholeVectors(double[] values, int n) {
    for (int i = 0; i < n; i += LANES) {
      DoubleVector x = load(values, i).max(LOWEST);
      DoubleVector shifted = x.mul(1 / Math.log(2)).add(ROUNDER);
      DoubleVector k = shifted.sub(ROUNDER);
      DoubleVector r = x.sub(k.mul(LN2_HIGH)).sub(k.mul(LN2_LOW));
      DoubleVector series = r.mul(1.0 / 6227020800L).add(1.0 / 479001600);
      series = series.mul(r).add(1.0 / 39916800).mul(r).add(1.0 / 3628800).mul(r).add(1.0 / 362880);
      series = series.mul(r).add(1.0 / 40320).mul(r).add(1.0 / 5040).mul(r).add(1.0 / 720);
      series = series.mul(r).add(1.0 / 120).mul(r).add(1.0 / 24).mul(r).add(1.0 / 6);
      series = series.mul(r).add(0.5).mul(r).add(1).mul(r).add(1);
      DoubleVector power =
          shifted
              .reinterpretAsLongs()
              .add(1023)
              .lanewise(VectorOperators.LSHL, 52)
              .reinterpretAsDoubles();
      series.mul(power).intoArray(values, i);
    }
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
