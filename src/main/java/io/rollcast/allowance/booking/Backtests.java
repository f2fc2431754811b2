package io.rollcast.allowance.booking;

import io.rollcast.allowance.OutOfScopeLine;
import io.rollcast.allowance.PoolReport;
import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.Reserves;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.Cohort;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.Memory;
import io.rollcast.platform.web.HangUps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Compares booked runs with the charge-offs that followed. */
@Service
public class Backtests {
  private static final long BYTES_AN_ID = 120;

  private final Reserves reserves;
  private final Datasets datasets;

  Backtests(Reserves reserves, Datasets datasets) {
    this.reserves = reserves;
    this.datasets = datasets;
  }

  ReserveBacktest latest(String dataset) {
    Revision latest = datasets.revision(dataset, null);
    return through(latest, latest.monthOrLast("through", null));
  }

  /** By what one revision shows up to a month. */
  public ReserveBacktest through(Revision book, int month) {
    List<ReservePoint> booked =
        reserves.booked(book.name()).stream()
            .filter(run -> Months.parse("asOf", run.asOf()) < month)
            .toList();
    List<ReserveReport> reports = booked.stream().map(run -> reserves.get(run.id())).toList();
    List<Cohort> cohorts =
        reports.stream()
            .map(
                run -> new Cohort(Months.parse("asOf", run.asOf()), month, Reserves.lossBasis(run)))
            .toList();
    List<Warning> warnings = new ArrayList<>();
    if (booked.isEmpty()) {
      warnings.add(StatementMessage.NO_RUN_TO_BACKTEST.say(Months.format(month)));
    } else {
      List<Set<String>> uncovered = reports.stream().map(this::outOfScope).toList();
      datasets
          .loans(book)
          .forEach(
              HangUps.watch(),
              loan -> {
                for (int i = 0; i < cohorts.size(); i++) {
                  cohorts.get(i).add(loan, !uncovered.get(i).contains(loan.loanId()));
                }
              });
    }
    if (booked.stream().anyMatch(ReservePoint::simulated)) {
      warnings.add(ReserveMessage.SIMULATED.say());
    }
    List<ReserveBacktest.Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < booked.size(); i++) {
      ReserveReport run = reports.get(i);
      Cohort cohort = cohorts.get(i);
      int months = month - Months.parse("asOf", run.asOf());
      double expected = expected(run, cohort, warnings);
      double actual = cohort.netChargeOffs();
      outcomes.add(
          new ReserveBacktest.Outcome(
              run.id(),
              run.asOf(),
              booked.get(i).simulated(),
              months,
              run.allowance(),
              expected,
              actual,
              ratio(actual, expected),
              ratio(actual, run.allowance()),
              cohort.balanceLeft(),
              cohort.otherNetChargeOffs()));
      if (actual > run.allowance() + 0.005) {
        warnings.add(
            StatementMessage.ALLOWANCE_FELL_SHORT.say(
                run.asOf(), Words.money(actual), Words.money(run.allowance())));
      }
      if (cohort.unknownLosses() > 0) {
        warnings.add(
            StatementMessage.BACKTEST_LACKS_DISPOSALS.say(
                run.asOf(), Words.count(cohort.unknownLosses(), "disposal")));
      }
    }
    return new ReserveBacktest(
        book.name(), book.number(), Months.format(month), warnings, outcomes);
  }

  /** The ids of the loans that a run's allowance was not for. */
  private Set<String> outOfScope(ReserveReport run) {
    long count = run.outOfScope().stream().mapToLong(OutOfScopeLine::wholeLoans).sum();
    Set<String> ids = new HashSet<>();
    if (count > 0) {
      Memory.allow(BYTES_AN_ID * count);
      reserves.forEachLoan(
          run,
          List.of(),
          loan -> {
            if (loan.outOfScope()) {
              ids.add(loan.loanId());
            }
          });
    }
    return ids;
  }

  /** Each pool's losses wait for its own lag. */
  private static double expected(ReserveReport run, Cohort cohort, List<Warning> warnings) {
    double expected = 0;
    for (PoolReport pool : run.poolsOrWholeBook()) {
      if (pool.lossesByYear() == null) {
        return underOneLag(run, cohort, warnings);
      }
      expected += cohort.expected(pool.lossesByYear(), lag(pool));
    }
    return expected;
  }

  /**
   * Release 0.2.0 kept only the whole run's losses by year. Collateral pools and named loans have
   * none after year 0, so no lag bears on them.
   */
  private static double underOneLag(ReserveReport run, Cohort cohort, List<Warning> warnings) {
    if (run.poolsOrWholeBook().stream()
        .filter(pool -> !pool.method().equals(CollateralDependent.KEY))
        .anyMatch(
            pool -> pool.loans() > pool.individual().loans() && lag(pool) != run.lagMonths())) {
      warnings.add(
          StatementMessage.BACKTEST_APPROXIMATE.say(
              run.asOf(), Words.count(run.lagMonths(), "month")));
    }
    return cohort.expected(run.lossesByYear(), run.lagMonths());
  }

  /** A method with no model gives its losses as they are charged off. */
  private static int lag(PoolReport pool) {
    return Objects.requireNonNullElse(pool.lagMonths(), 0);
  }

  private static @Nullable Double ratio(double part, double whole) {
    return whole >= 0.005 ? part / whole : null;
  }
}
