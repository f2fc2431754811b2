package io.rollcast.views;

import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.executor.tables.Csv;
import io.rollcast.jobs.reports.StoredLoanRows.Row;
import io.rollcast.reserves.PoolReport;
import io.rollcast.reserves.ReserveReport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Writes a run's loans to reserve_loan_block, a few thousand to a row. */
final class LoanBlocks {
  private static final int LOANS_A_BLOCK = 2000;

  /** Without the warnings and segments, which may be long and may be protected. */
  private record Loan(
      @Nullable String id,
      String pool,
      @Nullable String method,
      @Nullable String state,
      @Nullable String excluded,
      int stage,
      double balance,
      double cost,
      double modelled,
      double adjustment) {}

  private final ReserveReport run;
  private final JdbcClient sql;

  /** By their spelling in the stored table. */
  private final Map<String, String> poolNames = new HashMap<>();

  private final List<Loan> waiting = new ArrayList<>();
  private int blocks;

  LoanBlocks(ReserveReport run, JdbcClient sql) {
    this.run = run;
    this.sql = sql;
    poolNames.put("", Pool.WHOLE_BOOK.name());
    for (PoolReport pool : Objects.requireNonNullElse(run.pools(), List.<PoolReport>of())) {
      poolNames.put(Csv.cell(pool.name()), pool.name());
    }
  }

  void add(Row row) {
    String excluded = text(row, "excluded");
    double balance = row.number("balance", Double.NaN);
    waiting.add(
        new Loan(
            text(row, "loanId"),
            poolNames.getOrDefault(row.text("pool"), PoolReport.NOT_MEASURED),
            excluded == null ? Objects.requireNonNullElse(text(row, "method"), run.method()) : null,
            text(row, "state"),
            excluded,
            (int) row.number("stage", 0),
            balance,
            excluded == null ? row.number("amortisedCost", balance) : Double.NaN,
            row.number("modelled", Double.NaN),
            row.number("adjustment", Double.NaN)));
    if (waiting.size() == LOANS_A_BLOCK) {
      flush();
    }
  }

  void flush() {
    if (waiting.isEmpty()) {
      return;
    }
    sql.sql("insert into reserve_loan_block values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)")
        .params(
            run.id(),
            blocks++,
            waiting.stream().map(Loan::id).toArray(String[]::new),
            waiting.stream().map(Loan::pool).toArray(String[]::new),
            waiting.stream().map(Loan::method).toArray(String[]::new),
            waiting.stream().map(Loan::state).toArray(String[]::new),
            waiting.stream().map(Loan::excluded).toArray(String[]::new),
            waiting.stream().mapToInt(Loan::stage).toArray(),
            waiting.stream().mapToDouble(Loan::balance).toArray(),
            waiting.stream().mapToDouble(Loan::cost).toArray(),
            waiting.stream().mapToDouble(Loan::modelled).toArray(),
            waiting.stream().mapToDouble(Loan::adjustment).toArray())
        .update();
    waiting.clear();
  }

  /** PostgreSQL's text cannot hold NUL. */
  private static @Nullable String text(Row row, String column) {
    String text = row.given(column);
    return text == null ? null : text.replace('\0', '?');
  }
}
