package io.rollcast.engine.severity;

import io.rollcast.engine.covariate.LoanBlock;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The share of its balance that a loan loses if it defaults. It may exceed 1. */
@FunctionalInterface
public interface Severity {
  /**
   * Prepares for some loans.
   *
   * @return their severities wherever a block of the same loans then stands
   */
  Function<LoanBlock, double[]> of(List<Exposure> loans);

  /** A severity for each loan that does not move with time or the economy. */
  static Severity fixed(ToDoubleFunction<Exposure> ofLoan) {
    return loans -> {
      double[] values = loans.stream().mapToDouble(ofLoan).toArray();
      return block -> values;
    };
  }
}
