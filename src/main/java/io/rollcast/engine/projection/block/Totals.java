package io.rollcast.engine.projection.block;

import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.Arrays;

/** A projection summed over loans, step by step. Mergeable. */
public final class Totals implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int states;

  /** By step: loans by state, then balance by state, then each flow. */
  private final double[][] values;

  public Totals(int steps, int states) {
    this.states = states;
    values = new double[steps + 1][width(states)];
  }

  /** The numbers in each step. */
  public static int width(int states) {
    return 2 * states + Flow.ALL.size();
  }

  /**
   * Adds where a block now stands to the totals that its loans belong to.
   *
   * @param segments one for each loan, or just one for all
   * @param counts how many loans each stands for
   * @param balances the opening balance that each stands for
   */
  public static void add(
      BlockProjection projection, int step, Totals[] segments, double[] counts, double[] balances) {
    int states = segments[0].states;
    double[] scratch = new double[counts.length];
    for (int state = 0; state < states; state++) {
      add(projection.probability(state, scratch), counts, segments, step, state);
      add(projection.balance(state, scratch), balances, segments, step, states + state);
    }
    for (Flow flow : Flow.ALL) {
      add(
          projection.flow(flow),
          flow.isMoney() ? balances : counts,
          segments,
          step,
          2 * states + flow.ordinal());
    }
  }

  private static void add(double[] perUnit, double[] units, Totals[] segments, int step, int slot) {
    if (segments.length == 1) {
      segments[0].values[step][slot] += Kernels.dot(perUnit, units, units.length);
      return;
    }
    for (int i = 0; i < units.length; i++) {
      segments[i].values[step][slot] += perUnit[i] * units[i];
    }
  }

  /** Totals of this shape, over no loans. */
  public Totals empty() {
    return new Totals(steps(), states);
  }

  public void merge(Totals other) {
    for (int step = 0; step < values.length; step++) {
      Kernels.addScaled(values[step], 1, other.values[step], values[step].length);
    }
  }

  /** Adds a share that was in an absorbing state from the start. */
  public void addThroughout(int state, double share) {
    for (double[] step : values) {
      step[state] += share;
      step[states + state] += share;
    }
  }

  public int steps() {
    return values.length - 1;
  }

  /** The last step in which any loan moves or pays. */
  public int lastActiveStep() {
    int step = steps();
    while (step > 0
        && Arrays.stream(values[step], 2 * states, values[step].length).allMatch(flow -> flow == 0)
        && Arrays.equals(values[step], 0, states, values[step - 1], 0, states)) {
      step--;
    }
    return step;
  }

  /** The expected number of loans in a state. */
  public double loans(int step, int state) {
    return values[step][state];
  }

  /** See {@link BlockProjection#balance}. */
  public double balance(int step, int state) {
    return values[step][states + state];
  }

  public double flow(int step, Flow flow) {
    return values[step][2 * states + flow.ordinal()];
  }

  /** A flow summed up to and including a step. */
  public double flowSoFar(int step, Flow flow) {
    double sum = 0;
    for (int each = 1; each <= step; each++) {
      sum += flow(each, flow);
    }
    return sum;
  }
}
