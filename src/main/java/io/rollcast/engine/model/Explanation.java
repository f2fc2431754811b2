package io.rollcast.engine.model;

import java.util.List;
import java.util.Map;

/**
 * A loan's log-odds, as those of a typical loan plus each covariate's contribution. The typical
 * loan has the training mean of each number, and the commonest of everything else.
 *
 * @param reference the outcome that log-odds are taken against
 * @param reasons the covariates that most raise the odds of falling further behind, greatest first
 */
public record Explanation(String reference, List<MoveExplanation> moves, List<Reason> reasons) {
  /** {@code logOdds} is {@code baseline} plus the contributions. */
  public record MoveExplanation(
      String to, double logOdds, double baseline, Map<String, Double> contributions) {}

  /** {@code effect} is on the log-odds of any move for the worse. */
  public record Reason(
      String covariate, String label, Object value, Object typical, double effect) {}
}
