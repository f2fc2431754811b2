package io.rollcast.engine.validation.verdict;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;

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

  private static final int MOST = 1_000_000;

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

  public Thresholds {
    Require.between("thresholds.minEvents", minEvents, 1, MOST);
    Require.between("thresholds.minLoans", minLoans, 1, MOST);
    Require.between("thresholds.significance", significance, 1e-9, 0.5);
    check("calibration", calibration, MOST, false);
    check("segments", segments, MOST, false);
    check("backtest", backtest, MOST, false);
    check("auc", auc, 1, true);
    check("psi", psi, MOST, false);
    check("skippedMoves", skippedMoves, 1, false);
    check("unexpectedSigns", unexpectedSigns, MOST, false);
    check("logLossGap", logLossGap, 1, false);
  }

  public Thresholds withSignificance(double level) {
    return new Thresholds(
        minEvents,
        minLoans,
        level,
        calibration,
        segments,
        backtest,
        auc,
        psi,
        skippedMoves,
        unexpectedSigns,
        logLossGap);
  }

  private static void check(String name, Band band, double most, boolean floor) {
    Require.between("thresholds." + name + ".watch", band.watch(), 0, most);
    Require.between("thresholds." + name + ".fail", band.fail(), 0, most);
    if (floor ? band.fail() > band.watch() : band.fail() < band.watch()) {
      throw new Refusal(
          "invalid-value",
          "thresholds."
              + name
              + " would fail at "
              + Words.number(band.fail())
              + " before it watches at "
              + Words.number(band.watch())
              + ". Give both, with watch the milder.");
    }
  }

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
