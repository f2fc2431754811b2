package io.rollcast.engine.series;

import java.util.Locale;

/**
 * How logits f move with their scaled score s: f(t+1) = (1 - B) w + A s(t) + B f(t), from f(1) = w
 * (Creal, Koopman and Lucas, 2013).
 */
public enum Dynamics {
  /** A = 0. */
  STATIC,

  /** B = 1: a shift lasts. */
  TVP,

  /** A shift fades. */
  GAS;

  /** B stays this far under 1, so that GAS reverts. */
  private static final double MOST_PERSISTENT = 0.999;

  /** The name in requests. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** How many of A and B are estimated. */
  public int parameters() {
    return this == STATIC ? 0 : this == TVP ? 1 : 2;
  }

  /** B from a free number. A squared sine lets a search reach either bound, and stop there. */
  public static double persistence(double free) {
    return MOST_PERSISTENT * Math.pow(Math.sin(free), 2);
  }

  static double persistenceSlope(double free) {
    return MOST_PERSISTENT * Math.sin(2 * free);
  }

  public static double freePersistence(double persistence) {
    return Math.asin(Math.sqrt(persistence / MOST_PERSISTENT));
  }

  /** Whether a squared sine rests on either of its bounds. */
  public static boolean onBound(double free) {
    return Math.abs(Math.sin(2 * free)) < 0.01;
  }
}
