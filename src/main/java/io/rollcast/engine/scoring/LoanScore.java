package io.rollcast.engine.scoring;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.model.Explanation;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One loan's probabilities, or the refusal that stands in their place. A refused loan has no month,
 * state or probabilities.
 *
 * @param month such as 2019-12
 * @param nextStep by state, in the scheme's order
 * @param atHorizon the same; empty where no horizon was asked for
 * @param reached see {@link ScoreSpec#reaching}; null where that was not asked for
 */
public record LoanScore(
    @Nullable String loanId,
    @Nullable String month,
    @Nullable String state,
    Map<String, Double> nextStep,
    Map<String, Double> atHorizon,
    @Nullable Explanation explanation,
    List<Warning> raised,
    @Nullable Refusal refusal,
    @Nullable Double reached,
    List<String> reasons) {
  public List<String> warnings() {
    return Warning.texts(raised);
  }

  static LoanScore refused(@Nullable String loanId, Refusal refusal) {
    return new LoanScore(
        loanId, null, null, Map.of(), Map.of(), null, List.of(), refusal, null, List.of());
  }
}
