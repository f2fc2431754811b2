package io.rollcast.engine.model;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.ReleasedText;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The one question that every family answers: given a loan, its state and a month, what are the
 * probabilities of its next states? Implementations are immutable records, stored as they stand.
 * Java serialization takes them to a cluster, and is never stored.
 */
public interface TransitionModel extends Serializable {
  StateScheme scheme();

  /** Months from one state to the next: 1, or 3 for a model of quarterly data. */
  int stepMonths();

  /**
   * Answers for a block of loans that are all taken to be in one live state.
   *
   * @param into filled by next state, then loan; each loan's probabilities sum to 1
   */
  void probabilities(int from, LoanBlock block, double[][] into);

  /**
   * The same answers for a block that a projection moves, where some work may be done just once.
   */
  default Odds.Source odds(LoanBlock block) {
    return (from, into) -> into.set(byState -> probabilities(from, block, byState));
  }

  /** Null unless the answer is a mixture over classes, which holds for one step only. */
  default @Nullable HiddenClasses hiddenClasses() {
    return null;
  }

  /** The covariates that the answer depends on. */
  default List<Input> inputs() {
    return List.of();
  }

  /** The macro series that the answer depends on. */
  default Set<String> series() {
    return Input.seriesOf(inputs());
  }

  /**
   * The economy as a backtest should move it: a model of one region's series gives that as the
   * nation's.
   */
  default Economy followed(Economy economy) {
    return economy;
  }

  /** The move that this model counts a real one as, where it does not tell all moves apart. */
  default int countedAs(int from, int to) {
    return to;
  }

  /** Why the model has no answer for a loan, completing "The loan ..."; null if it has one. */
  default @Nullable String cannotAnswer(LoanMonth loan) {
    return null;
  }

  /** The sampling error of the parameters; null for a model that was given, not estimated. */
  default @Nullable Uncertainty uncertainty() {
    return null;
  }

  /** How the covariates of a block's one loan make its answer; null where none plays a part. */
  default @Nullable Explanation explain(int from, LoanBlock loan) {
    return null;
  }

  /** The least and greatest value of a numeric input in training; null if unknown. */
  default double @Nullable [] trainingRange(Input input) {
    return null;
  }

  /** What any result that reaches a live state must say about it. */
  default @Nullable String caveat(int state) {
    return null;
  }

  /** The same as a value. A family implements {@link WarnsOfStates}, and gives this instead. */
  default @Nullable Warning warning(int state) {
    String caveat = caveat(state);
    return caveat == null ? null : ReleasedText.read(caveat);
  }

  /** Warns of loans for which the answer from a state rests on no training data nearby. */
  default void extrapolations(int from, LoanBlock block, InputCautions.Sink sink) {}
}
