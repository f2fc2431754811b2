package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The model that answers for each loan. There is one, except in cross-validation.
 *
 * @param rivals the model that each is set against; empty without a comparison
 */
public record Folds(List<TransitionModel> models, List<TransitionModel> rivals, Assignment of)
    implements Serializable {
  /** Gives a loan its fold, wherever the loan is. */
  @FunctionalInterface
  public interface Assignment extends ToIntFunction<LoanHistory>, Serializable {
    Assignment ONE = loan -> 0;
  }

  public static Folds of(TransitionModel model) {
    return new Folds(List.of(model), List.of(), Assignment.ONE);
  }

  /** Refuses two models, which {@code both} names, that cannot be scored side by side. */
  public static void requireComparable(String both, TransitionModel model, TransitionModel rival) {
    requireComparable(both, model, rival.scheme(), rival.stepMonths());
  }

  /** The same, before the second has been fitted. */
  public static void requireComparable(
      String both, TransitionModel model, StateScheme scheme, int stepMonths) {
    if (!model.scheme().equals(scheme) || model.stepMonths() != stepMonths) {
      throw new Refusal(
          "scheme-mismatch",
          both
              + " have different states, steps or rules for default, so they do not see the same"
              + " transitions. Train both under one scheme.");
    }
  }

  public StateScheme scheme() {
    return first().scheme();
  }

  /** Why a fold's model, or its rival, has no answer for a loan; null if both have one. */
  @Nullable String cannotAnswer(int fold, LoanMonth loan) {
    String reason = models.get(fold).cannotAnswer(loan);
    return reason != null || rivals.isEmpty() ? reason : rivals.get(fold).cannotAnswer(loan);
  }

  public TransitionModel first() {
    return models.get(0);
  }
}
