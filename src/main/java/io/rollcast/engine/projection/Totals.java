package io.rollcast.engine.projection;

import io.rollcast.engine.math.Kernels;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A projection summed over loans, step by step. Mergeable. */
public final class Totals {
  /** What happens during a step. The first three count loans; the rest are money. */
  public enum Flow {
    DEFAULTS,
    PREPAYMENTS,
    MATURITIES,
    DEFAULTED,
    PREPAID,
    SCHEDULED_PRINCIPAL,
    INTEREST
  }

  private final double[][] loans;
  private final double[][] balance;
  private final double[][] flows;
  private final Map<String, Long> warnings = new LinkedHashMap<>();

  public Totals(int steps, int states) {
    loans = new double[steps + 1][states];
    balance = new double[steps + 1][states];
    flows = new double[steps + 1][Flow.values().length];
  }

  /**
   * Projects one block.
   *
   * @param counts how many loans each holding stands for
   * @param balances the opening balance that each stands for
   */
  public static Totals of(
      BlockProjection projection, int steps, int states, double[] counts, double[] balances) {
    Totals totals = new Totals(steps, states);
    int n = counts.length;
    for (int step = 0; step <= steps; step++) {
      if (step > 0) {
        projection.step();
      }
      for (int state = 0; state < states; state++) {
        totals.loans[step][state] = Kernels.dot(projection.probability(state), counts, n);
        totals.balance[step][state] = Kernels.dot(projection.balance(state), balances, n);
      }
      Flows each = projection.flows();
      totals.flows[step] =
          new double[] {
            Kernels.dot(each.defaults, counts, n),
            Kernels.dot(each.prepayments, counts, n),
            Kernels.dot(each.maturities, counts, n),
            Kernels.dot(each.defaulted, balances, n),
            Kernels.dot(each.prepaid, balances, n),
            Kernels.dot(each.scheduledPrincipal, balances, n),
            Kernels.dot(each.interest, balances, n)
          };
    }
    for (int i = 0; i < n; i++) {
      projection.warnings(i).forEach(totals::warn);
    }
    return totals;
  }

  public void merge(Totals other) {
    for (int step = 0; step < loans.length; step++) {
      Kernels.addScaled(loans[step], 1, other.loans[step], loans[step].length);
      Kernels.addScaled(balance[step], 1, other.balance[step], balance[step].length);
      Kernels.addScaled(flows[step], 1, other.flows[step], flows[step].length);
    }
    other.warnings.forEach((message, count) -> warnings.merge(message, count, Long::sum));
  }

  /** Adds a share that was in an absorbing state from the start. */
  void addThroughout(int state, double share) {
    for (int step = 0; step < loans.length; step++) {
      loans[step][state] += share;
      balance[step][state] += share;
    }
  }

  /** Counts one more loan that a warning applies to. */
  public void warn(String message) {
    warnings.merge(message, 1L, Long::sum);
  }

  public int steps() {
    return loans.length - 1;
  }

  /** Expected loans by state. */
  public double[] loans(int step) {
    return loans[step].clone();
  }

  /** Expected balance by state; see {@link BlockProjection#balance}. */
  public double[] balance(int step) {
    return balance[step].clone();
  }

  public double flow(int step, Flow flow) {
    return flows[step][flow.ordinal()];
  }

  /** Each warning, with the number of loans that it applies to. */
  public Map<String, Long> warnings() {
    return Collections.unmodifiableMap(warnings);
  }
}
