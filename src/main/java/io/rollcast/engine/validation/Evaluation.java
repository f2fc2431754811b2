package io.rollcast.engine.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A model's predictions against the transitions that followed.
 *
 * @param logLoss the mean natural-log loss of a transition
 */
public record Evaluation(long loans, long observations, double logLoss, List<FromState> states) {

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
