package io.rollcast.forecasting.scoring;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.scoring.CallList;
import io.rollcast.engine.scoring.LoanScore;
import io.rollcast.platform.executor.tables.Csv;
import io.rollcast.platform.jobs.reports.StoredLoanRows;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that make a run's table a call list. They follow its rank and the loan's id, month
 * and state.
 *
 * @param columns the tape's, carried along
 */
record CallTable(String reach, String rankBy, boolean explain, List<String> columns) {
  static final String REACHED = "reached";
  static final String BALANCE_AT_RISK = "balanceAtRisk";

  private static final List<String> REASONS =
      IntStream.rangeClosed(1, CallList.REASONS).mapToObj(place -> "reason" + place).toList();

  /** A row of a stored list, without its probabilities of each state. */
  record Call(
      @Nullable Integer rank,
      String loanId,
      @Nullable String state,
      @Nullable Double reached,
      @Nullable Double reachedBefore,
      @Nullable Double change,
      @Nullable Double balance,
      @Nullable Double balanceAtRisk,
      List<String> reasons,
      Map<String, String> columns,
      @Nullable String warnings,
      @Nullable String error) {}

  List<String> header() {
    List<String> header =
        new ArrayList<>(List.of(REACHED, "reachedBefore", "change", "balance", BALANCE_AT_RISK));
    header.addAll(REASONS);
    header.addAll(columns);
    return header;
  }

  /** A reader by name would take one column of a name for the other. */
  static void requireDistinct(List<String> header) {
    Set<String> seen = new HashSet<>();
    for (String name : header) {
      if (!seen.add(name)) {
        throw new Refusal(
            "invalid-value",
            "The list has a column " + Refusal.quote(name) + " already. Leave it out of columns.");
      }
    }
  }

  List<@Nullable Object> cells(CallList.Call call, @Nullable Double before) {
    LoanScore score = call.score();
    Double reached = score.reached();
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(reached);
    cells.add(before);
    cells.add(reached == null || before == null ? null : reached - before);
    cells.add(call.balance());
    cells.add(atRisk(call));
    for (int place = 0; place < CallList.REASONS; place++) {
      cells.add(place < score.reasons().size() ? score.reasons().get(place) : null);
    }
    cells.addAll(call.columns());
    return cells;
  }

  /** What a loan is ranked by, and what breaks a tie; -1 where unknown. */
  double[] keys(CallList.Call call) {
    double reached = Objects.requireNonNullElse(call.score().reached(), -1.0);
    double atRisk = Objects.requireNonNullElse(atRisk(call), -1.0);
    return rankBy.equals(REACHED) ? new double[] {reached, atRisk} : new double[] {atRisk, reached};
  }

  /** To the cent. */
  private static @Nullable Double atRisk(CallList.Call call) {
    Double reached = call.score().reached();
    Double balance = call.balance();
    return reached == null || balance == null ? null : Math.rint(100 * reached * balance) / 100;
  }

  static Call read(StoredLoanRows.Row row, List<String> columns) {
    Map<String, String> carried = new LinkedHashMap<>();
    for (String column : columns) {
      String text = row.given(Csv.cell(column));
      if (text != null) {
        carried.put(column, text);
      }
    }
    Double rank = number(row, "rank");
    return new Call(
        rank == null ? null : rank.intValue(),
        Objects.requireNonNullElse(row.given("loanId"), ""),
        row.given("state"),
        number(row, REACHED),
        number(row, "reachedBefore"),
        number(row, "change"),
        number(row, "balance"),
        number(row, BALANCE_AT_RISK),
        REASONS.stream().map(row::given).filter(Objects::nonNull).toList(),
        carried,
        row.given("warnings"),
        row.given("error"));
  }

  static @Nullable Double number(StoredLoanRows.Row row, String column) {
    return row.text(column).isEmpty() ? null : row.number(column, 0);
  }
}
