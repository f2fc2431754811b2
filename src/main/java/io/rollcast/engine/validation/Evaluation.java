package io.rollcast.engine.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's predictions against the transitions that followed.
 *
 * @param logLoss the mean natural-log loss of a transition
 * @param regrouped transitions that skipped a state, and count as the model's adjacent move
 * @param impossible transitions that the model gave probability 0
 * @param unlisted transitions left out because the model lacks the state at one end
 */
public record Evaluation(
    long loans,
    long observations,
    double logLoss,
    long regrouped,
    long impossible,
    long unlisted,
    List<FromState> states) {
  /** The transitions out of one live state; its log loss is null if there are none. */
  public record FromState(
      String from, long observations, @Nullable Double logLoss, List<Move> moves) {}

  /**
   * One move's mean predicted probability and observed share.
   *
   * @param auc against all other outcomes; null unless the move both happened and did not
   */
  public record Move(
      String to, long events, double predicted, double observed, @Nullable Double auc) {}
}
