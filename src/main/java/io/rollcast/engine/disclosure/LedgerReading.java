package io.rollcast.engine.disclosure;

import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.reserve.pool.OutOfScope;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.reserve.pool.Scope;
import io.rollcast.engine.severity.LossBasis;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The loans on a book in its month, and what was written off or recovered in the months up to it.
 * Not public API.
 */
public record LedgerReading(List<LoanStanding> loans, List<Loss> losses) implements Serializable {
  /**
   * A write-off, and its loan as it last stood on the book.
   *
   * @param pool the run's, that would have taken the loan then; -1 for none
   */
  public record Loss(WriteOff writeOff, LoanStanding loan, int pool) implements Serializable {}

  /**
   * Reads a book once.
   *
   * @param since the month before the first whose write-offs count
   */
  public static LedgerReading of(
      LoanBook book, PreparedPools pools, LossBasis earlierBasis, int since) {
    return book.parts()
        .sum(
            (part, site) -> {
              Scope scope = pools.scope();
              LedgerReading reading = new LedgerReading(new ArrayList<>(), new ArrayList<>());
              Economy economy = part.stored().economy();
              part.stored()
                  .loans()
                  .forEach(
                      site.progress(),
                      loan ->
                          reading.add(
                              new LoanFacts(loan, economy),
                              WriteOff.of(loan, earlierBasis, since, part.month()),
                              part.month(),
                              scope));
              part.entries()
                  .forEach(
                      entry -> reading.add(entry.place(pools.placing(), economy).loan(), scope));
              return reading;
            },
            (total, next) -> {
              total.loans.addAll(next.loans);
              total.losses.addAll(next.losses);
            });
  }

  /** Why a run's allowance does not bear a write-off; null if it does. */
  public static @Nullable OutOfScope outside(WriteOff writeOff, LoanFacts loan, Scope scope) {
    LoanMonth at = new LoanMonth(loan, writeOff.stood());
    boolean sinceForeclosed =
        writeOff.ofInvestment() && Holding.of(loan.history(), at.index()) != Holding.INVESTMENT;
    return sinceForeclosed ? scope.unchosen(at) : scope.outside(at);
  }

  private void add(LoanMonth at, Scope scope) {
    loans.add(LoanStanding.of(at, scope.outside(at)));
  }

  private void add(LoanFacts loan, List<WriteOff> writeOffs, int month, Scope scope) {
    int record = Cohort.recordOnBook(loan.history(), month);
    if (record >= 0) {
      add(new LoanMonth(loan, record), scope);
    }
    for (WriteOff each : writeOffs) {
      LoanMonth at = new LoanMonth(loan, each.stood());
      losses.add(
          new Loss(
              each,
              LoanStanding.of(at, outside(each, loan, scope)),
              scope.poolOf(at, any -> true)));
    }
  }
}
