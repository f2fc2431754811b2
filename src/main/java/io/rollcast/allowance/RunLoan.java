package io.rollcast.allowance;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.reserve.LoanReserve;
import io.rollcast.platform.executor.tables.Csv;
import io.rollcast.platform.jobs.reports.StoredLoanRows;
import io.rollcast.platform.jobs.reports.StoredLoanRows.Row;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One loan of a stored run. Nothing else reads that table by its columns' names. Amounts are in
 * currency units, and NaN where the run has none.
 *
 * @param loanId empty for a loan that was given without one
 * @param pool empty for a loan that is out of scope
 * @param excluded why it has no allowance; null if it has one
 * @param method null if it is excluded
 * @param stage 0 under CECL
 */
public record RunLoan(
    String loanId,
    String pool,
    @Nullable String excluded,
    @Nullable String method,
    @Nullable String state,
    int stage,
    double balance,
    double cost,
    double modelled,
    double adjustment,
    double allowance,
    @Nullable String warnings,
    Row row) {

  /**
   * Reads a run's rows. The table guards =A from spreadsheets as '=A, which could also be an id as
   * it stands.
   *
   * @param knownIds settle which was meant; refuses two that the table spells alike
   */
  public static Function<Row, RunLoan> reader(ReserveReport run, Collection<String> knownIds) {
    Map<String, String> ids = byCell("loanId", "missing-field", knownIds);
    // Release 0.1.0 had no column for its one pool or its method, and took cost to be the balance.
    List<PoolReport> all = run.poolsOrWholeBook();
    Map<String, String> pools =
        new HashMap<>(run.pools() == null ? Map.of("", all.get(0).name()) : Map.of());
    pools.putAll(byCell("pool", "invalid-pool", all.stream().map(PoolReport::name).toList()));
    return row -> {
      String id = row.text("loanId");
      String pool = row.text("pool");
      String excluded = row.given("excluded");
      double balance = row.number("balance", Double.NaN);
      return new RunLoan(
          ids.getOrDefault(id, Csv.text(id)),
          pools.getOrDefault(pool, Csv.text(pool)),
          excluded,
          excluded == null ? Objects.requireNonNullElse(row.given("method"), run.method()) : null,
          row.given("state"),
          (int) row.number("stage", 0),
          balance,
          run.predatesContracts()
              ? DerivedHistory.orElse(balance, 0)
              : row.number("amortisedCost", Double.NaN),
          row.number("modelled", Double.NaN),
          row.number("adjustment", Double.NaN),
          row.number("allowance", Double.NaN),
          row.given("warnings"),
          row);
    };
  }

  /** The names whose cells start with an apostrophe, by cell. Refuses two that share one. */
  static Map<String, String> byCell(String column, String code, Collection<String> names) {
    Map<String, String> guarded = new HashMap<>();
    for (String name : names) {
      String cell = Csv.cell(name);
      String twin = cell.startsWith("'") ? guarded.put(cell, name) : null;
      if (twin != null) {
        throw new Refusal(
            code,
            "The run's table of loans cannot tell the "
                + column
                + " "
                + Refusal.quote(name)
                + " from "
                + Refusal.quote(twin)
                + ". Rename one, and measure again.");
      }
    }
    return guarded;
  }

  /** Whether the run's allowance is not meant to cover it, or has no loss rate for it. */
  public boolean outOfScope() {
    return pool.equals(LoanReserve.Excluded.NO_POOL);
  }

  /**
   * Every column in order, to be written out again: numbers with all their digits, and texts as
   * stored.
   */
  public Map<String, @Nullable Object> columns() {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    for (int i = 0; i < row.header().size(); i++) {
      String column = row.header().get(i);
      String text = row.cells().get(i);
      boolean number = !text.isEmpty() && !StoredLoanRows.holdsText(column);
      cells.put(column, number ? new BigDecimal(Csv.withoutExponent(text)) : text);
    }
    return cells;
  }
}
