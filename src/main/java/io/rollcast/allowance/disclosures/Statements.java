package io.rollcast.allowance.disclosures;

import static io.rollcast.engine.loan.DerivedHistory.orElse;

import io.rollcast.allowance.PoolReport;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.ReserveRequestReader;
import io.rollcast.allowance.Reserves;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.LedgerReading;
import io.rollcast.engine.disclosure.LoanStanding;
import io.rollcast.engine.disclosure.Statement;
import io.rollcast.engine.reserve.change.Attribution;
import io.rollcast.platform.Memory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Joins a run's stored table of loans to the records that it measured. */
@Component
class Statements {
  /** Every loan is held in memory, and read while the caller waits. */
  private static final int MAX_LOANS = 250_000;

  private static final long BYTES_A_LOAN = 800;

  private final Reserves reserves;
  private final ReserveRequestReader reader;

  Statements(Reserves reserves, ReserveRequestReader reader) {
    this.reserves = reserves;
    this.reader = reader;
  }

  /** With the write-offs settled after a month. */
  Statement of(ReserveReport run, int since) {
    if (run.reconciliation().loansOnBook() > MAX_LOANS) {
      throw new Refusal(
          "limit-exceeded",
          "The run has "
              + Words.count(run.reconciliation().loansOnBook(), "loan")
              + ". Disclosures and the evidence pack are made for up to "
              + Words.count(MAX_LOANS, "loan")
              + ".");
    }
    for (PoolReport pool : run.poolsOrWholeBook()) {
      if (Set.of(Statement.NOT_MEASURED, Statement.OUT_OF_SCOPE).contains(pool.name())) {
        throw new Refusal(
            "invalid-pool",
            "The disclosures keep the name "
                + Refusal.quote(pool.name())
                + " for loans with no allowance. Rename that pool, and measure again.");
      }
    }
    Memory.expect(BYTES_A_LOAN * run.reconciliation().loansOnBook());
    Attribution.Side side = reader.reopen(run);
    LedgerReading ledger =
        LedgerReading.of(
            side.book(),
            side.spec().prepare(side.book().attributes()),
            Reserves.lossBasis(run),
            since);
    Map<String, LoanStanding> byId = new HashMap<>();
    for (LoanStanding loan : ledger.loans()) {
      if (byId.put(loan.loanId(), loan) != null) {
        throw new Refusal(
            "missing-field",
            "Disclosures tell loans apart by loanId, and some of this run's have none of their"
                + " own.");
      }
    }
    List<Statement.Exact> loans = new ArrayList<>();
    reserves.forEachLoan(
        run,
        byId.keySet(),
        loan -> {
          LoanStanding facts =
              byId.getOrDefault(loan.loanId(), LoanStanding.unknown(loan.loanId()));
          double balance = orElse(loan.balance(), 0);
          loans.add(
              new Statement.Exact(
                  facts,
                  loan.excluded() == null
                      ? loan.pool()
                      : loan.outOfScope() && !facts.belongsInTables()
                          ? Statement.OUT_OF_SCOPE
                          : Statement.NOT_MEASURED,
                  balance,
                  orElse(loan.cost(), orElse(facts.cost(), balance)),
                  orElse(loan.adjustment(), 0),
                  orElse(loan.allowance(), 0)));
        });
    return Statement.of(run.stated(), loans, ledger);
  }

  /** The pools in which a run measured some loans, by their ids. */
  Map<String, String> poolsOf(ReserveReport run, Set<String> loanIds) {
    Map<String, String> found = new HashMap<>();
    reserves.forEachLoan(
        run,
        loanIds,
        loan -> {
          if (loan.excluded() == null && loanIds.contains(loan.loanId())) {
            found.put(loan.loanId(), loan.pool());
          }
        });
    return found;
  }
}
