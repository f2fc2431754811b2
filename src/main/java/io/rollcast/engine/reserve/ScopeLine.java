package io.rollcast.engine.reserve;

import io.rollcast.engine.reserve.pool.OutOfScope;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The part of a book that is outside the allowance for one reason, in currency units.
 *
 * @param balance the last known
 * @param reportedBalance as the month's records give it
 */
public record ScopeLine(
    OutOfScope why, long loans, double balance, double reportedBalance, List<String> exampleLoans)
    implements Serializable {

  private static final int EXAMPLES = 5;

  ScopeLine plus(ScopeLine next) {
    return new ScopeLine(
        why,
        loans + next.loans,
        balance + next.balance,
        reportedBalance + next.reportedBalance,
        Stream.concat(exampleLoans.stream(), next.exampleLoans.stream()).limit(EXAMPLES).toList());
  }
}
