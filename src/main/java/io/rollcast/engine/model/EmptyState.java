package io.rollcast.engine.model;

import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A live state that training never saw a transition from. It takes the pattern of the nearest
 * delinquent state that has data, shifted to its own place, or else holds its loans. CURRENT never
 * borrows: a delinquent state's roll rates say nothing about it.
 *
 * @param donor the state borrowed from; {@code state} itself where loans are held
 * @param targets where each of the donor's next states lands
 */
public record EmptyState(int state, int donor, int[] targets) implements Serializable {
  /**
   * One for each live state without data.
   *
   * @param adjacent whether every move is a single step, so that none is a cure or a payoff as such
   */
  public static List<EmptyState> find(StateScheme scheme, IntPredicate hasData, boolean adjacent) {
    int[] ladder =
        Arrays.stream(scheme.live())
            .filter(s -> scheme.state(s).role() == State.Role.LIVE)
            .toArray();
    List<EmptyState> found = new ArrayList<>();
    for (int state : scheme.live()) {
      if (hasData.test(state)) {
        continue;
      }
      int rung = Arrays.binarySearch(ladder, state);
      int donorRung =
          rung < 1
              ? -1
              : IntStream.range(1, ladder.length)
                  .filter(each -> hasData.test(ladder[each]))
                  .boxed()
                  .min(Comparator.comparingInt(each -> Math.abs(each - rung)))
                  .orElse(-1);
      found.add(
          donorRung < 0
              ? new EmptyState(state, state, new int[0])
              : new EmptyState(
                  state, ladder[donorRung], shifted(scheme, ladder, donorRung, rung, adjacent)));
    }
    return found;
  }

  private static int[] shifted(
      StateScheme scheme, int[] ladder, int donorRung, int rung, boolean adjacent) {
    int defaulted = scheme.withRole(State.Role.DEFAULT);
    int[] targets = IntStream.range(0, scheme.size()).toArray();
    // A cure stays a cure. From the last rung, a default is one step worse.
    for (int to = adjacent ? 0 : 1;
        to < ladder.length + (donorRung == ladder.length - 1 && defaulted >= 0 ? 1 : 0);
        to++) {
      int landing = Math.max(0, to + rung - donorRung);
      targets[to < ladder.length ? ladder[to] : defaulted] =
          landing < ladder.length
              ? ladder[landing]
              : defaulted >= 0 ? defaulted : ladder[ladder.length - 1];
    }
    return targets;
  }

  /** The entry for a state, or null if it had data. */
  public static @Nullable EmptyState at(List<EmptyState> all, int state) {
    for (EmptyState each : all) {
      if (each.state == state) {
        return each;
      }
    }
    return null;
  }

  /**
   * Copies the donor's row of a change to a matrix into this state's, as the pattern is shifted.
   */
  public void follow(double[][] matrix) {
    for (int to = 0; to < targets.length; to++) {
      matrix[state][targets[to]] += matrix[donor][to];
    }
  }

  /** Answers for this state, by asking the model about the donor. */
  public void probabilities(TransitionModel model, LoanBlock block, double[][] into) {
    int n = block.size();
    for (double[] column : into) {
      Arrays.fill(column, 0, n, 0);
    }
    if (donor == state) {
      Arrays.fill(into[state], 0, n, 1);
      return;
    }
    double[][] borrowed = new double[into.length][n];
    model.probabilities(donor, block, borrowed);
    for (int to = 0; to < into.length; to++) {
      Kernels.addScaled(into[targets[to]], 1, borrowed[to], n);
    }
  }

  public Warning caveat(StateScheme scheme) {
    String name = scheme.state(state).name();
    return donor == state
        ? FitMessage.STATE_HOLDS.say(name)
        : FitMessage.STATE_BORROWS.say(name, scheme.state(donor).name());
  }

  public EquationReport report(StateScheme scheme) {
    return EquationReport.empty(
        scheme.state(state).name(), donor == state ? null : scheme.state(donor).name());
  }
}
