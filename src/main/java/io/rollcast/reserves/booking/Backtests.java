package io.rollcast.reserves.booking;

import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Words;
import io.rollcast.engine.disclosure.Cohort;
import io.rollcast.engine.warning.StatementMessage;
import io.rollcast.reserves.ReservePoint;
import io.rollcast.reserves.ReserveReport;
import io.rollcast.reserves.Reserves;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Compares booked runs with the charge-offs that followed. */
@Service
public class Backtests {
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
    List<String> warnings = new ArrayList<>();
    if (booked.isEmpty()) {
      warnings.add(StatementMessage.NO_RUN_TO_BACKTEST.say(Months.format(month)));
    } else {
      datasets
          .loans(book)
          .forEach(Progress.NONE, loan -> cohorts.forEach(cohort -> cohort.add(loan)));
    }
    if (booked.stream().anyMatch(ReservePoint::simulated)) {
      warnings.add(ReservePoint.SIMULATED_NOTICE);
    }
    List<ReserveBacktest.Outcome> outcomes = new ArrayList<>();
    for (int i = 0; i < booked.size(); i++) {
      ReserveReport run = reports.get(i);
      Cohort cohort = cohorts.get(i);
      int months = month - Months.parse("asOf", run.asOf());
      double expected = expectedAfter(months, run);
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

  /** A run gives its losses by the year of default, and a loss is settled a lag after that. */
  private static double expectedAfter(int months, ReserveReport run) {
    double years = Math.max(0, months - run.lagMonths()) / 12.0;
    return run.lossesByYear().stream()
        .mapToDouble(each -> each.loss() * Math.min(1, Math.max(0, years - (each.year() - 1))))
        .sum();
  }

  private static @Nullable Double ratio(double part, double whole) {
    return whole >= 0.005 ? part / whole : null;
  }
}
