package io.rollcast.engine.projection;

import io.rollcast.engine.covariate.Position;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Accounts for the loans on the book that a projection or reserve leaves out. */
public final class Exclusions {
  private static final int EXAMPLES = 5;

  private final Map<String, Exclusion> byReason = new TreeMap<>();

  /**
   * Counts one loan.
   *
   * @param reason completes "The loan ..."
   */
  public void add(String reason, Position last) {
    double balance = last.loan().balance(last.index());
    byReason.merge(
        reason,
        new Exclusion(
            "The loan " + reason + ".",
            1,
            Double.isNaN(balance) ? 0 : balance,
            List.of(last.loan().history().loanId())),
        (sum, one) ->
            new Exclusion(
                sum.reason(),
                sum.loans() + 1,
                sum.balance() + one.balance(),
                Stream.concat(sum.exampleLoans().stream(), one.exampleLoans().stream())
                    .limit(EXAMPLES)
                    .toList()));
  }

  public List<Exclusion> list() {
    return List.copyOf(byReason.values());
  }
}
