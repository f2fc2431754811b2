package io.rollcast.engine.projection.block;

import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Outlook;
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
  static void apply(List<Multiplier> multipliers, int from, int ahead, double[][] moves) {
    boolean any = false;
    for (Multiplier each : multipliers) {
      if (each.leaves(from) && each.covers(ahead)) {
        Arrays.setAll(moves[each.to], i -> moves[each.to][i] * each.factor);
        any = true;
      }
    }
    for (int i = 0; any && i < moves[from].length; i++) {
      moves[from][i] = 0;
      double leaving = 0;
      for (double[] move : moves) {
        leaving += move[i];
      }
      for (double[] move : moves) {
        move[i] /= Math.max(1, leaving);
      }
      moves[from][i] = Math.max(0, 1 - leaving);
    }
  }
}
