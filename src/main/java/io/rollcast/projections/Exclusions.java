package io.rollcast.projections;

import io.rollcast.engine.covariate.Position;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Accounts for the loans on the book that a projection leaves out. */
final class Exclusions {
  private static final int EXAMPLES = 5;

  private final Map<String, Projection.Exclusion> byReason = new TreeMap<>();

  /**
   * Counts one loan.
   *
   * @param reason completes "The loan ..."
   */
  void add(String reason, Position last) {
    double balance = last.loan().balance(last.index());
    byReason.merge(
        reason,
        new Projection.Exclusion(
            "The loan " + reason + ".",
            1,
            Double.isNaN(balance) ? 0 : balance,
            List.of(last.loan().history().loanId())),
        (sum, one) ->
            new Projection.Exclusion(
                sum.reason(),
                sum.loans() + 1,
                sum.balance() + one.balance(),
                Stream.concat(sum.exampleLoans().stream(), one.exampleLoans().stream())
                    .limit(EXAMPLES)
                    .toList()));
  }

  List<Projection.Exclusion> list() {
    return List.copyOf(byReason.values());
  }
}
