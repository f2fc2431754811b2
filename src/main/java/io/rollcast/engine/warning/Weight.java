package io.rollcast.engine.warning;

/** When a kind of warning needs action. */
public enum Weight {
  ALWAYS(0),
  /** A figure is wrong or missing for the loans that it touches. */
  FAULT(0.0025),
  /** A stand-in was used, which may be near enough. */
  ASSUMPTION(0.05),
  /** An assumption if the series is more than {@link #USUAL_LAG_MONTHS} old, and else a note. */
  STALE(0.05),
  NOTE(Double.POSITIVE_INFINITY);

  /** A quarterly index that is published two months late is up to five months old. */
  public static final int USUAL_LAG_MONTHS = 6;

  /** The least share of the book at which it does. */
  public final double material;

  Weight(double material) {
    this.material = material;
  }
}
