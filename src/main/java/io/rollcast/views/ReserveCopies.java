package io.rollcast.views;

import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.jobs.reports.Reports;
import io.rollcast.reserves.PoolReport;
import io.rollcast.reserves.ReserveReport;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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

  /** In the caller's transaction. A run of release 0.1.0 was one pool, carried at its balance. */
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
                Objects.requireNonNullElse(run.amortisedCost(), run.balance()),
                run.modelled(),
                run.adjustment(),
                run.reconciliation().excludedLoans(),
                run.reconciliation().excludedBalance(),
                run.unfunded() == null ? null : run.unfunded().liability(),
                run.warnings().size()))
        .update();
    if (run.pools() == null) {
      copyAsOnePool(run);
    } else {
      copyPools(run, run.pools());
    }
    LoanBlocks loans = new LoanBlocks(run, sql);
    reports.forEachLoan(run.id(), loans::add);
    loans.flush();
  }

  private void copyAsOnePool(ReserveReport run) {
    sql.sql(
            """
            insert into reserve_pool
            select id, 0, ?, method, model, version, loans, balance, amortised_cost, modelled, adjustment,
                   allowance, excluded_loans, excluded_balance, unfunded_liability
            from reserve_run join reserve_figures on run_id = id where id = ?
            """)
        .params(Pool.WHOLE_BOOK.name(), run.id())
        .update();
  }

  private void copyPools(ReserveReport run, List<PoolReport> pools) {
    for (int position = 0; position < pools.size(); position++) {
      PoolReport pool = pools.get(position);
      sql.sql(
              "insert into reserve_pool values (?, ?, ?, ?, ?, ?::integer, ?, ?, ?, ?, ?, ?, ?, ?,"
                  + " ?)")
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
                  pool.unfunded().liability()))
          .update();
    }
  }
}
