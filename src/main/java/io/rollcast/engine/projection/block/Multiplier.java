package io.rollcast.engine.projection.block;

import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.Odds;
import io.rollcast.engine.model.TransitionModel;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A user's scaling of one move's probability. Staying makes up the difference.
 *
 * @param from a live state, or {@link #ANY}
 * @param firstAhead the first month in which it applies, counted from the projection's start
 */
public record Multiplier(int from, int to, double factor, int firstAhead, int lastAhead)
    implements Serializable {
  public static final int ANY = -1;

  /** Whether any of a projection's steps ends within the multiplier's months. */
  public boolean coversAStep(int steps, int stepMonths) {
    return IntStream.rangeClosed(1, steps).anyMatch(step -> covers(step * stepMonths));
  }

  /**
   * Whether the model rules out every move that this scales. False where a loan is needed to tell.
   */
  public boolean scalesNothing(TransitionModel model) {
    if (model.cannotAnswer(LoanMonth.UNKNOWN_LOAN) != null) {
      return false;
    }
    double[][] typical =
        new Chain(model, null, new LoanBlock(List.of(LoanMonth.UNKNOWN_LOAN), Outlook.FLAT))
            .after(1)
            .values();
    return Arrays.stream(model.scheme().live())
        .noneMatch(state -> leaves(state) && typical[state][to] > 0);
  }

  private boolean covers(int ahead) {
    return ahead >= firstAhead && ahead <= lastAhead;
  }

  private boolean leaves(int state) {
    return (from == ANY || from == state) && to != state;
  }

  /**
   * Scales a block's probabilities in place. Moves that come to more than 1 are scaled back to it.
   *
   * @param ahead the month that the moves end in
   */
  static void apply(List<Multiplier> multipliers, int from, int ahead, Odds odds) {
    for (Multiplier each : multipliers) {
      if (each.leaves(from) && each.covers(ahead)) {
        odds.change(moves -> apply(multipliers, from, ahead, moves));
        return;
      }
    }
  }

  private static void apply(List<Multiplier> multipliers, int from, int ahead, double[][] moves) {
    double[] staying = moves[from];
    int n = staying.length;
    for (Multiplier each : multipliers) {
      if (each.leaves(from) && each.covers(ahead)) {
        Kernels.shiftAndScale(moves[each.to], moves[each.to], 0, each.factor, n);
      }
    }
    Arrays.fill(staying, 0);
    for (int to = 0; to < moves.length; to++) {
      if (to != from) {
        Kernels.add(staying, moves[to]);
      }
    }
    for (int i = 0; i < n; i++) {
      double leaving = staying[i];
      for (int to = 0; leaving > 1 && to < moves.length; to++) {
        moves[to][i] /= leaving;
      }
      staying[i] = Math.max(0, 1 - leaving);
    }
  }
}
