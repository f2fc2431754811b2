package io.rollcast.engine.validation.tally;

import io.rollcast.engine.math.stats.Binomial;
import io.rollcast.engine.math.stats.ChiSquare;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's predictions against the transitions that followed.
 *
 * @param logLoss the mean natural-log loss of a transition
 * @param brier the mean of a transition's squared errors, summed over the next states
 */
public record Evaluation(
    long loans, long observations, double logLoss, double brier, List<FromState> states) {

  /**
   * The transitions out of one live state; its figures are null if there are none.
   *
   * @param counting the count matrix's losses on the same transitions
   */
  public record FromState(
      String from,
      long observations,
      @Nullable Double logLoss,
      @Nullable Double brier,
      @Nullable Losses counting,
      List<Move> moves) {}

  /** Mean losses. */
  public record Losses(double logLoss, double brier) {}

  /** A 95% interval. */
  public record Interval(double lower, double upper) {
    static Interval around(double share, double standardError) {
      return new Interval(
          Math.max(0, share - Binomial.Z_975 * standardError),
          Math.min(1, share + Binomial.Z_975 * standardError));
    }
  }

  /**
   * One move, set against all other outcomes.
   *
   * @param predictedInterval where the observed share would fall, were the model true
   * @param auc null unless the move both happened and did not; so is {@code ks}
   * @param jeffreysP small if the move is under-predicted; so is {@code binomialP}
   */
  public record Move(
      String to,
      long events,
      double predicted,
      Interval predictedInterval,
      double observed,
      Interval observedInterval,
      @Nullable Double actualToExpected,
      double logLoss,
      double brier,
      @Nullable Double auc,
      @Nullable Interval aucInterval,
      @Nullable Double ks,
      double jeffreysP,
      double binomialP,
      @Nullable ChiSquare hosmerLemeshow,
      Counted counting,
      List<Decile> deciles) {}

  /** What the count matrix makes of a move. */
  public record Counted(double predicted, double logLoss, double brier) {}

  /** A tenth of the transitions, by predicted probability. */
  public record Decile(long observations, long events, double predicted, double observed) {}
}
