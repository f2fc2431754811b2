package io.rollcast.engine.math.stats;

import java.util.Arrays;

/** Tests by simulation. */
public final class Bootstrap {
  /** Statistics this close are equal but for rounding. */
  private static final double TIE = 1e-7;

  private Bootstrap() {}

  /** The share of statistics at least as large as the observed one, which counts among them. */
  public static double pValue(double observed, double[] drawn) {
    return (1.0 + (double) Arrays.stream(drawn).filter(each -> each >= observed - TIE).count())
        / (1 + drawn.length);
  }
}
