package io.rollcast.engine.projection.block;

import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A chain's closed classes of live states: those that a loan never leaves once it is in one. */
public final class Traps {
  private final StateScheme scheme;

  /** Whether one state leads to another in any number of steps, or none. */
  private final boolean[][] leads;

  Traps(StateScheme scheme, double[][] matrix) {
    this.scheme = scheme;
    int size = scheme.size();
    leads = new boolean[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        leads[from][to] = from == to || matrix[from][to] > 0;
      }
    }
    // Warshall's transitive closure.
    for (int via = 0; via < size; via++) {
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          leads[from][to] |= leads[from][via] && leads[via][to];
        }
      }
    }
  }

  /** The names of each class's states. */
  public List<List<String>> classes() {
    return Arrays.stream(scheme.live())
        .filter(this::isTrap)
        .mapToObj(from -> reached(from).mapToObj(to -> scheme.state(to).name()).toList())
        .distinct()
        .toList();
  }

  /** Whether some loans in this state end. */
  public boolean mayEnd(int state) {
    return reached(state).anyMatch(to -> scheme.state(to).absorbs());
  }

  /** Whether every loan in this state ends. */
  public boolean mustEnd(int state) {
    return reached(state).allMatch(this::mayEnd);
  }

  private boolean isTrap(int state) {
    IntPredicate returns = to -> leads[to][state];
    return reached(state).allMatch(returns);
  }

  private IntStream reached(int from) {
    return IntStream.range(0, leads.length).filter(to -> leads[from][to]);
  }
}
