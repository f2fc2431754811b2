package io.rollcast.admin.views;

import io.rollcast.allowance.PoolReport;
import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.RunLoan;
import io.rollcast.platform.jobs.reports.Reports;
import io.rollcast.platform.jobs.reports.StoredLoanRows;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Copies a run's figures, pools and loans to the tables behind the views. */
@Component
class ReserveCopies {
  private final JdbcClient sql;
  private final Reports reports;

  ReserveCopies(JdbcClient sql, Reports reports) {
    this.sql = sql;
    this.reports = reports;
  }

  @EventListener
  void copy(Reports.Stored stored) {
    if (stored.report() instanceof ReserveReport run) {
      copy(run);
    }
  }

  /** In the caller's transaction. */
  void copy(ReserveReport run) {
    sql.sql(
            "insert into reserve_figures values (?, ?::integer, ?, ?, ?, ?, ?, ?, ?, ?, ?,"
                + " ?::float8, ?)")
        .params(
            Arrays.asList(
                run.id(),
                run.datasetRevision(),
                run.economy(),
                run.macroRevision(),
                run.stages() == null ? "cecl" : "ifrs9",
                run.loans(),
                run.costOrBalance(),
                run.modelled(),
                run.adjustment(),
                run.reconciliation().excludedLoans(),
                run.reconciliation().excludedBalance(),
                run.unfunded() == null ? null : run.unfunded().liability(),
                run.warnings().size()))
        .update();
    copyPools(run, run.poolsOrWholeBook());
    LoanBlocks loans = new LoanBlocks(run, sql);
    Function<StoredLoanRows.Row, RunLoan> read = RunLoan.reader(run, List.of());
    reports.forEachLoan(run.id(), row -> loans.add(read.apply(row)));
    loans.flush();
  }

  private void copyPools(ReserveReport run, List<PoolReport> pools) {
    for (int position = 0; position < pools.size(); position++) {
      PoolReport pool = pools.get(position);
      sql.sql(
              "insert into reserve_pool values (?, ?, ?, ?, ?, ?::integer, ?, ?, ?, ?, ?, ?, ?, ?,"
                  + " ?::float8)")
          .params(
              Arrays.asList(
                  run.id(),
                  position,
                  pool.name(),
                  pool.method(),
                  pool.model(),
                  pool.version(),
                  pool.loans(),
                  pool.balance(),
                  pool.amortisedCost(),
                  pool.modelled(),
                  pool.adjustment(),
                  pool.allowance(),
                  pool.excludedLoans(),
                  pool.excludedBalance(),
                  run.unfunded() == null ? null : pool.unfunded().liability()))
          .update();
    }
  }
}
