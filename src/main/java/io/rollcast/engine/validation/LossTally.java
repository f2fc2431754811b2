package io.rollcast.engine.validation;

import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.Arrays;

/** The sums that a {@link LossTester} takes over the loans. Mergeable. */
final class LossTally implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A sum over the tested defaults, or over the backtest's opening book. */
  enum Total {
    RESOLVED,
    UNRESOLVED,
    WITH_LOSS,
    EXPOSURE,
    EXPOSURE_SQUARED,
    PREDICTED,
    REALISED,
    REALISED_SQUARED_OVER_EXPOSURE,
    LOANS,
    BALANCE
  }

  /** A sum over one step of the backtest. */
  enum Step {
    FOLLOWED,
    CENSORED,
    DEFAULTS,
    UNRESOLVED,
    REALISED,
    EXPECTED_DEFAULTS,
    PREDICTED,
    /** The expected square of a loan's loss, were its LGD certain. */
    PREDICTED_SQUARED,
    /** What the LGD's dispersion multiplies, to give the rest of that square. */
    PREDICTED_TIMES_BALANCE
  }

  private final double[] totals = new double[Total.values().length];
  private final double[][] steps;

  LossTally(int steps) {
    this.steps = new double[steps + 1][Step.values().length];
  }

  void add(Total sum, double amount) {
    totals[sum.ordinal()] += amount;
  }

  void add(Step sum, int step, double amount) {
    steps[step][sum.ordinal()] += amount;
  }

  void merge(LossTally next) {
    Kernels.add(totals, next.totals);
    Kernels.add(steps, next.steps);
  }

  double of(Total sum) {
    return totals[sum.ordinal()];
  }

  /** Over the steps up to one. */
  double seen(Step sum, int last) {
    return Arrays.stream(steps, 1, last + 1).mapToDouble(step -> step[sum.ordinal()]).sum();
  }

  /**
   * The same of a projected sum, less what would have come after loans were lost to view. The
   * chance of being followed to a step is Kaplan and Meier's.
   */
  double expected(Step sum, int last) {
    double followed = 1;
    double total = 0;
    for (int t = 1; t <= last; t++) {
      double censored = steps[t][Step.CENSORED.ordinal()];
      followed *= censored == 0 ? 1 : 1 - censored / (censored + steps[t][Step.FOLLOWED.ordinal()]);
      total += followed * steps[t][sum.ordinal()];
    }
    return total;
  }
}
