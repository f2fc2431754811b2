package io.rollcast.engine.disclosure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/**
 * A run's pools and loans, in cents, and the write-offs that led up to it. Not public API.
 *
 * @param rows every loan on the tape, in the order of the run's own table
 * @param loans those of them that the tables hold
 * @param flagsNonAccrual whether the tape says of any loan that it is, or is not, on non-accrual
 */
public record Statement(
    StatedRun run,
    List<StatedLoan> rows,
    List<StatedLoan> loans,
    List<LedgerReading.Loss> losses,
    boolean flagsNonAccrual) {
  /** Stands as the pool of loans that are on the ledger and have no allowance. */
  public static final String NOT_MEASURED = "(not measured)";

  /** Stands as the pool of rows that are not held for investment, or that the run excludes. */
  public static final String OUT_OF_SCOPE = "(out of scope)";

  /** A loan as a run measured it, in currency units and not yet rounded. */
  public record Exact(
      LoanStanding facts,
      String pool,
      double balance,
      double cost,
      double adjustment,
      double allowance) {}

  /** Rounds each pool's loans so that they sum to its figures. */
  public static Statement of(StatedRun run, List<Exact> loans, LedgerReading ledger) {
    boolean flagged =
        ledger.loans().stream()
            .anyMatch(loan -> loan.belongsInTables() && loan.nonAccrual() != null);
    Map<String, List<Exact>> byPool = loans.stream().collect(Collectors.groupingBy(Exact::pool));
    Map<String, Iterator<StatedLoan>> rounded = new HashMap<>();
    for (StatedPool pool : run.pools()) {
      List<Exact> its = byPool.getOrDefault(pool.name(), List.of());
      rounded.put(pool.name(), round(its, pool, flagged, run.withAccruedInterest()));
    }
    for (String name : List.of(NOT_MEASURED, OUT_OF_SCOPE)) {
      List<Exact> left = byPool.getOrDefault(name, List.of());
      long balance = Cents.of(left.stream().mapToDouble(Exact::balance).sum());
      long cost = Cents.of(left.stream().mapToDouble(Exact::cost).sum());
      rounded.put(
          name,
          round(
              left, new StatedPool(name, "", left.size(), balance, cost, 0, 0, 0), flagged, false));
    }
    List<StatedLoan> rows =
        loans.stream()
            .map(loan -> Objects.requireNonNull(rounded.get(loan.pool())).next())
            .toList();
    return new Statement(
        run, rows, rows.stream().filter(StatedLoan::inTables).toList(), ledger.losses(), flagged);
  }

  private static Iterator<StatedLoan> round(
      List<Exact> loans, StatedPool pool, boolean flagged, boolean withInterest) {
    long[] balances = Cents.shares(loans, Exact::balance, pool.balance());
    long[] costs = Cents.shares(loans, Exact::cost, pool.cost());
    long[] adjustments = Cents.shares(loans, Exact::adjustment, pool.adjustment());
    long[] allowances = Cents.shares(loans, Exact::allowance, pool.allowance());
    List<StatedLoan> stated = new ArrayList<>();
    for (int i = 0; i < loans.size(); i++) {
      LoanStanding facts = loans.get(i).facts();
      boolean nonAccrual =
          flagged ? Boolean.TRUE.equals(facts.nonAccrual()) : facts.ninetyDaysLate();
      stated.add(
          new StatedLoan(
              facts,
              pool.name(),
              balances[i],
              costs[i],
              withInterest && facts.accruedInterest() > 0 ? Cents.of(facts.accruedInterest()) : 0,
              adjustments[i],
              allowances[i],
              nonAccrual));
    }
    return stated.iterator();
  }

  public long sum(Predicate<StatedLoan> which, ToLongFunction<StatedLoan> figure) {
    return loans.stream().filter(which).mapToLong(figure).sum();
  }

  /** The amortised cost of some loans, in currency units. */
  public BigDecimal cost(Predicate<StatedLoan> which) {
    return Cents.money(sum(which, StatedLoan::cost));
  }

  /** Each pool's loans, in order; last, any that were not measured. */
  Map<String, Statement> byPool() {
    Map<String, List<StatedLoan>> grouped = new LinkedHashMap<>();
    run.pools().forEach(pool -> grouped.put(pool.name(), new ArrayList<>()));
    loans.forEach(
        loan -> grouped.computeIfAbsent(loan.pool(), absent -> new ArrayList<>()).add(loan));
    Map<String, Statement> parts = new LinkedHashMap<>();
    grouped.forEach(
        (pool, its) -> parts.put(pool, new Statement(run, its, its, List.of(), flagsNonAccrual)));
    return parts;
  }
}
