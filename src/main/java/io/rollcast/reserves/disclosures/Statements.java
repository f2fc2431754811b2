package io.rollcast.reserves.disclosures;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.Cents;
import io.rollcast.engine.disclosure.LedgerReading;
import io.rollcast.engine.disclosure.LoanStanding;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.executor.tables.Csv;
import io.rollcast.inputs.InputResolver;
import io.rollcast.jobs.reports.Reports;
import io.rollcast.jobs.reports.StoredLoanRows;
import io.rollcast.jobs.reports.StoredLoanRows.Row;
import io.rollcast.platform.Memory;
import io.rollcast.reserves.PoolRequest;
import io.rollcast.reserves.ReserveJob;
import io.rollcast.reserves.ReserveReport;
import io.rollcast.reserves.ReserveRequestReader;
import io.rollcast.reserves.Reserves;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Joins a run's stored table of loans to the records that it measured. */
@Component
public class Statements {
  /** Every loan is held in memory, and read while the caller waits. */
  private static final int MAX_LOANS = 250_000;

  private static final long BYTES_A_LOAN = 800;

  /** In currency units, not yet rounded. */
  private record Exact(
      int position,
      LoanStanding facts,
      double balance,
      double cost,
      double adjustment,
      double allowance) {}

  private final Reports reports;
  private final ReserveRequestReader reader;
  private final InputResolver inputs;

  Statements(Reports reports, ReserveRequestReader reader, InputResolver inputs) {
    this.reports = reports;
    this.reader = reader;
    this.inputs = inputs;
  }

  /** Reads a run's table of loans in order. */
  public void forEachRow(UUID run, Consumer<Row> action) {
    try {
      StoredLoanRows.forEach(reports.openLoans(ReserveJob.KIND, run), action);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
    Memory.expect(BYTES_A_LOAN * run.reconciliation().loansOnBook());
    LedgerReading ledger =
        LedgerReading.of(
            reader.reopen(run).book(),
            inputs.model(run.request().model()).model(),
            Reserves.lossBasis(run),
            since,
            run.request().poolsOrWholeBook().stream().map(PoolRequest::conditions).toList());
    boolean flagged = ledger.loans().stream().anyMatch(loan -> loan.nonAccrual() != null);
    List<StatedPool> pools = StatedPool.of(run);
    Map<String, List<Exact>> byPool = join(run, pools, ledger.loans());
    SortedMap<Integer, StatedLoan> loans = new TreeMap<>();
    for (StatedPool pool : pools) {
      round(byPool.getOrDefault(pool.name(), List.of()), pool, flagged, loans);
    }
    List<Exact> left = byPool.getOrDefault(Statement.NOT_MEASURED, List.of());
    long balance = Cents.of(left.stream().mapToDouble(Exact::balance).sum());
    long cost = Cents.of(left.stream().mapToDouble(Exact::cost).sum());
    round(
        left,
        new StatedPool(Statement.NOT_MEASURED, "", left.size(), balance, cost, 0, 0),
        flagged,
        loans);
    return new Statement(run, pools, List.copyOf(loans.values()), ledger.losses(), flagged);
  }

  /** The pools in which a run had some loans, by their ids. */
  Map<String, String> poolsOf(ReserveReport run, Set<String> loanIds) {
    Map<String, String> wanted = new HashMap<>();
    loanIds.forEach(id -> wanted.put(Csv.cell(id), id));
    Function<Row, String> poolOf = poolReader(StatedPool.of(run));
    Map<String, String> found = new HashMap<>();
    forEachRow(
        run.id(),
        row -> {
          String id = wanted.get(row.text("loanId"));
          if (id != null && row.text("excluded").isEmpty()) {
            found.put(id, poolOf.apply(row));
          }
        });
    return found;
  }

  private Map<String, List<Exact>> join(
      ReserveReport run, List<StatedPool> pools, List<LoanStanding> standings) {
    Map<String, LoanStanding> byId = new HashMap<>();
    for (LoanStanding loan : standings) {
      if (byId.put(Csv.cell(loan.loanId()), loan) != null) {
        throw new Refusal(
            "missing-field",
            "Disclosures tell loans apart by loanId, and some of this run's have none of their"
                + " own.");
      }
    }
    Function<Row, String> poolOf = poolReader(pools);
    Map<String, List<Exact>> byPool = new HashMap<>();
    AtomicInteger position = new AtomicInteger();
    forEachRow(
        run.id(),
        row -> {
          LoanStanding facts =
              byId.getOrDefault(row.text("loanId"), LoanStanding.unknown(row.text("loanId")));
          boolean measured = row.text("excluded").isEmpty();
          double balance = row.number("balance", 0);
          // Release 0.1.0 measured every loan at its balance.
          double cost =
              run.predatesContracts()
                  ? balance
                  : row.number("amortisedCost", DerivedHistory.orElse(facts.cost(), balance));
          byPool
              .computeIfAbsent(
                  measured ? poolOf.apply(row) : Statement.NOT_MEASURED,
                  absent -> new ArrayList<>())
              .add(
                  new Exact(
                      position.getAndIncrement(),
                      facts,
                      balance,
                      cost,
                      row.number("adjustment", 0),
                      row.number("allowance", 0)));
        });
    return byPool;
  }

  /** A run that was stored before there were pools has one, and no column for it. */
  private static Function<Row, String> poolReader(List<StatedPool> pools) {
    Map<String, String> names = new HashMap<>(Map.of("", pools.get(0).name()));
    pools.forEach(pool -> names.put(Csv.cell(pool.name()), pool.name()));
    return row -> Objects.requireNonNull(names.get(row.text("pool")));
  }

  private static void round(
      List<Exact> loans, StatedPool pool, boolean flagged, Map<Integer, StatedLoan> into) {
    long[] balances = Cents.shares(loans, Exact::balance, pool.balance());
    long[] costs = Cents.shares(loans, Exact::cost, pool.cost());
    long[] adjustments = Cents.shares(loans, Exact::adjustment, pool.adjustment());
    long[] allowances = Cents.shares(loans, Exact::allowance, pool.allowance());
    for (int i = 0; i < loans.size(); i++) {
      LoanStanding facts = loans.get(i).facts();
      boolean nonAccrual =
          flagged ? Boolean.TRUE.equals(facts.nonAccrual()) : facts.ninetyDaysLate();
      into.put(
          loans.get(i).position(),
          new StatedLoan(
              facts,
              pool.name(),
              balances[i],
              costs[i],
              adjustments[i],
              allowances[i],
              nonAccrual));
    }
  }
}
