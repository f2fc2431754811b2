package io.rollcast.engine.reference;

/**
 * Some lenders are not like the reference at all. Allowing for them lets data that reject the
 * reference win, where one narrow prior would hold every lender near it. Not public API.
 */
public final class UnlikeLenders {
  /** Their share of all lenders. A judgement. */
  private static final double SHARE = 0.25;

  private UnlikeLenders() {}

  /**
   * The chance that a lender is one of them.
   *
   * @param logBayesFactor how much likelier its data are if it is, as a log
   */
  public static double chance(double logBayesFactor) {
    return 1 / (1 + (1 - SHARE) / SHARE * Math.exp(-logBayesFactor));
  }
}
