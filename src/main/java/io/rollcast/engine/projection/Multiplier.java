package io.rollcast.engine.projection;

import java.util.Arrays;
import java.util.List;

/**
 * A user's scaling of one move's probability. Staying makes up the difference.
 *
 * @param from a live state, or {@link #ANY}
 * @param firstAhead the first month in which it applies, counted from the projection's start
 */
public record Multiplier(int from, int to, double factor, int firstAhead, int lastAhead) {
  public static final int ANY = -1;

  /**
   * Scales a block's probabilities in place. Moves that come to more than 1 are scaled back to it.
   *
   * @param ahead the month that the moves end in
   */
  static void apply(List<Multiplier> multipliers, int from, int ahead, double[][] moves) {
    boolean any = false;
    for (Multiplier each : multipliers) {
      if ((each.from == ANY || each.from == from)
          && each.to != from
          && ahead >= each.firstAhead
          && ahead <= each.lastAhead) {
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
