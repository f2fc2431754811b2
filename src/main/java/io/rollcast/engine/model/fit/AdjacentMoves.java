package io.rollcast.engine.model.fit;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Says what Yang's rule, that every move is one step, does to a dataset's transitions. */
public final class AdjacentMoves {
  private AdjacentMoves() {}

  /** Refuses states that are not steps of one ladder, each with its own equation. */
  public static void requireLadder(StateScheme scheme, boolean pooled) {
    if (!scheme.kind().isLadder() || pooled) {
      throw new Refusal(
          "inapplicable-field",
          "Adjacent moves need the delinquency scheme or buckets, with an equation for each state."
              + " Set moves to all.");
    }
  }

  public static void requireMonthly(TrainingData data) {
    if (data.stepMonths() > 1) {
      throw new Refusal(
          "inapplicable-field",
          "Adjacent moves are one month's, and the data are quarterly. Set moves to all.");
    }
  }

  /**
   * Refuses data in which the rule would turn every default into a state that no loan leaves.
   *
   * @param seen a live state's transitions, by the state that they really led to
   */
  public static void requireDelinquencies(StateScheme scheme, IntFunction<long[]> seen) {
    int[] live = scheme.live();
    if (live.length > 1
        && seen.apply(live[0])[scheme.withRole(State.Role.DEFAULT)] > 0
        && Arrays.stream(live)
            .skip(1)
            .allMatch(from -> Arrays.stream(seen.apply(from)).sum() == 0)) {
      throw new Refusal(
          "inapplicable-field",
          "These loans default without being seen behind, so under adjacent moves none would ever"
              + " reach DEFAULT. Set moves to all.");
    }
  }

  /** A warning if any exit was counted as a move between live states, which biases projections. */
  public static List<Warning> warnings(StateScheme scheme, IntFunction<long[]> seen) {
    long payoffs = regrouped(scheme, seen, State.Role.PREPAID);
    long defaults = regrouped(scheme, seen, State.Role.DEFAULT);
    return payoffs + defaults == 0
        ? List.of()
        : List.of(
            FitMessage.ADJACENT_MOVES.say(
                Words.count(payoffs, "payoff"), Words.count(defaults, "default")));
  }

  private static long regrouped(StateScheme scheme, IntFunction<long[]> seen, State.Role exit) {
    int to = scheme.withRole(exit);
    return Arrays.stream(scheme.live())
        .filter(from -> StateScheme.adjacent(from, to) != to)
        .mapToLong(from -> seen.apply(from)[to])
        .sum();
  }
}
