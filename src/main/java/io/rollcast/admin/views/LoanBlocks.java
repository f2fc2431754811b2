package io.rollcast.admin.views;

import io.rollcast.allowance.ReserveReport;
import io.rollcast.allowance.RunLoan;
import java.util.ArrayList;
import java.util.List;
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

  private final List<Loan> waiting = new ArrayList<>();
  private int blocks;

  LoanBlocks(ReserveReport run, JdbcClient sql) {
    this.run = run;
    this.sql = sql;
  }

  void add(RunLoan loan) {
    waiting.add(
        new Loan(
            text(loan.loanId()),
            loan.pool(),
            loan.method(),
            text(loan.state()),
            text(loan.excluded()),
            loan.stage(),
            loan.balance(),
            loan.excluded() == null ? loan.cost() : Double.NaN,
            loan.modelled(),
            loan.adjustment()));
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
  private static @Nullable String text(@Nullable String text) {
    return text == null || text.isEmpty() ? null : text.replace('\0', '?');
  }
}
