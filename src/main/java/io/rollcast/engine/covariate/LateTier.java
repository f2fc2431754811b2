package io.rollcast.engine.covariate;

/**
 * The payment history of a loan on one branch of a projection. To follow each of twelve months
 * would take 4,096 branches. So a loan that falls behind joins a tier, by how often it has, and
 * after a cure fades through two stages back to its {@link #OWN} history: in eleven months, on
 * average.
 */
public enum LateTier {
  /** Each loan's own history, with no late month since the projection opened. */
  OWN(0, Stage.EARLIER),
  ONCE_NOW(1, Stage.NOW),
  ONCE_RECENT(1, Stage.RECENT),
  ONCE_EARLIER(1, Stage.EARLIER),
  TWICE_NOW(2, Stage.NOW),
  TWICE_RECENT(2, Stage.RECENT),
  TWICE_EARLIER(2, Stage.EARLIER),
  OFTEN_NOW(3, Stage.NOW),
  OFTEN_RECENT(3, Stage.RECENT),
  OFTEN_EARLIER(3, Stage.EARLIER);

  /** This many late months or more are one tier. */
  public static final int OFTEN = 3;

  /** About the mean count of that tier's loans. */
  private static final int OFTEN_COUNTS_AS = 6;

  private static final int STAGES = Stage.values().length;
  private static final LateTier[] ALL = values();

  /** How long ago the last late month was. */
  private enum Stage {
    NOW(0, 1),
    RECENT(2, 3),
    EARLIER(7.5, 8);

    final double meanMonthsSince;
    final double lastsMonths;

    Stage(double meanMonthsSince, double lastsMonths) {
      this.meanMonthsSince = meanMonthsSince;
      this.lastsMonths = lastsMonths;
    }
  }

  private final int times;
  private final Stage stage;

  LateTier(int times, Stage stage) {
    this.times = times;
    this.stage = stage;
  }

  /**
   * That of a loan which has been late so often, at least once, and is so now or has just cured.
   */
  public static LateTier of(int times, boolean behind) {
    int first = 1 + STAGES * (Math.min(times, OFTEN) - 1);
    return ALL[first + (behind ? Stage.NOW : Stage.RECENT).ordinal()];
  }

  /** Up to {@link #OFTEN}. */
  public int times() {
    return times;
  }

  /** Whether a loan that is behind, or one that is not, can be in this tier. */
  public boolean suits(boolean behind) {
    return this == OWN || behind == (stage == Stage.NOW);
  }

  /** The next tier of a loan that stays current. */
  public LateTier faded() {
    return stage == Stage.EARLIER ? OWN : ALL[ordinal() + 1];
  }

  /** The share of such loans that move on to it within some months. */
  public double fadesWithin(int months) {
    return 1 - Math.pow(1 - 1 / stage.lastsMonths, months);
  }

  double timesLate() {
    return times < OFTEN ? times : OFTEN_COUNTS_AS;
  }

  double monthsSinceLate() {
    return stage.meanMonthsSince;
  }
}
