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

  void add(int step, int state, double loans, double balance) {
    values[step][state] += loans;
    values[step][states + state] += balance;
  }

  void add(int step, Flow flow, double amount) {
    values[step][2 * states + flow.ordinal()] += amount;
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

  /**
   * The expected balance in a state. For an absorbing state it is the balance that has left that
   * way so far. Under a scheme with no cash flows it is the opening balance, shared out.
   */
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
