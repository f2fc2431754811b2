package io.rollcast.engine.validation.verdict;

/**
 * Where a report's checks turn from pass to watch, and to fail.
 *
 * @param minEvents fewer events than this, seen or expected, are not judged
 * @param minLoans nor is the drift of fewer loans
 * @param significance the chance that any one section flags a true model
 * @param calibration how far the larger of actual and expected may exceed the smaller, as a
 *     fraction
 * @param segments the same, within a segment
 * @param backtest the same, for cumulative default and prepayment
 * @param auc floors, where the others are ceilings
 * @param skippedMoves the share of moves that an adjacent model cannot make
 * @param logLossGap by how much of its log loss a version may lose to the one it is set against
 */
public record Thresholds(
    int minEvents,
    int minLoans,
    double significance,
    Band calibration,
    Band segments,
    Band backtest,
    Band auc,
    Band psi,
    Band skippedMoves,
    Band unexpectedSigns,
    Band logLossGap) {

  public static final Thresholds DEFAULT =
      new Thresholds(
          30,
          200,
          0.01,
          new Band(0.1, 0.25),
          new Band(0.25, 0.5),
          new Band(0.15, 0.3),
          new Band(0.6, 0.55),
          new Band(0.1, 0.25),
          new Band(0.02, 0.1),
          new Band(0, 3),
          new Band(0, 0.01));

  /** A figure beyond one of these earns that verdict. */
  public record Band(double watch, double fail) {
    public Verdict above(double value) {
      return value > fail ? Verdict.FAIL : value > watch ? Verdict.WATCH : Verdict.PASS;
    }

    public Verdict below(double value) {
      return new Band(-watch, -fail).above(-value);
    }
  }
}
