package io.rollcast.forecasting.scoring;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.scoring.CallList;
import io.rollcast.engine.scoring.LoanScore;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import io.rollcast.engine.warning.WarningTally;
import io.rollcast.platform.Memory;
import io.rollcast.platform.jobs.reports.LocalLoanTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A scoring run's table. Its rows are held until the last is known, since only then are their ranks
 * known, and which warnings hold for every loan.
 */
final class ScoreTable {
  private static final long BYTES_A_LOAN = 100;
  private static final int CLAIMED_AT_ONCE = 1 << 14;

  /** Loans that tie keep their order, which is by id. */
  private static final Comparator<Held> BY_RISK =
      Comparator.comparingDouble(Held::risk).thenComparingDouble(Held::tieBreak).reversed();

  private record Held(double risk, double tieBreak, HeldRows.Place place) {}

  private final StateScheme scheme;
  private final boolean horizon;
  private final @Nullable CallTable calls;
  private final List<Held> held = new ArrayList<>();
  private final WarningTally notes = new WarningTally();
  private final Map<String, Long> refused = new LinkedHashMap<>();

  /** The warnings that every live loan so far has had; null before the first. */
  private @Nullable Set<String> ofEveryLoan;

  private long live;

  ScoreTable(StateScheme scheme, boolean horizon, @Nullable CallTable calls) {
    this.scheme = scheme;
    this.horizon = horizon;
    this.calls = calls;
  }

  List<String> header() {
    List<String> header = new ArrayList<>(List.of("loanId", "month", "state"));
    if (calls != null) {
      header.add(0, "rank");
      header.addAll(calls.header());
    }
    (horizon ? List.of("nextMonth.", "horizon.") : List.of("nextMonth."))
        .forEach(prefix -> scheme.names().forEach(state -> header.add(prefix + state)));
    header.addAll(List.of("warnings", "error"));
    return header;
  }

  /** {@code before} is the loan's chance in the previous list. */
  void add(CallList.Call call, @Nullable Double before, HeldRows rows) {
    LoanScore score = call.score();
    List<@Nullable Object> cells =
        new ArrayList<>(Arrays.asList(score.loanId(), score.month(), score.state()));
    if (calls != null) {
      cells.addAll(calls.cells(call, before));
    }
    Refusal refusal = score.refusal();
    if (refusal == null) {
      cells.addAll(score.nextStep().values());
      cells.addAll(score.atHorizon().values());
      count(score);
    } else {
      cells.addAll(Collections.nCopies(scheme.size() * (horizon ? 2 : 1), null));
      refused.merge(refusal.detail(), 1L, Long::sum);
    }
    cells.add(refusal == null ? null : refusal.detail());
    cells.addAll(score.warnings());
    if (held.size() % CLAIMED_AT_ONCE == 0) {
      Memory.need(CLAIMED_AT_ONCE * BYTES_A_LOAN);
    }
    double[] keys = calls == null ? new double[2] : calls.keys(call);
    try {
      held.add(new Held(keys[0], keys[1], rows.add(cells)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void count(LoanScore score) {
    score.raised().forEach(notes::count);
    if (!scheme.state(scheme.require(Require.required("state", score.state()))).absorbs()) {
      live++;
      if (ofEveryLoan == null) {
        ofEveryLoan = new HashSet<>(score.warnings());
      }
      ofEveryLoan.retainAll(score.warnings());
    }
  }

  /** A warning that holds for every loan is left to {@link #warnings}. */
  void write(HeldRows rows, LocalLoanTable table, Progress progress) throws IOException {
    Set<String> saidOnce = ofEveryLoan == null || live < 2 ? Set.of() : ofEveryLoan;
    int errorAt = header().size() - (calls == null ? 2 : 3);
    held.sort(BY_RISK);
    for (int place = 0; place < held.size(); place++) {
      progress.report(place / (double) held.size(), "Writing the table");
      List<@Nullable Object> cells = rows.read(held.get(place).place);
      List<@Nullable Object> row = new ArrayList<>();
      if (calls != null) {
        row.add(cells.get(errorAt) == null ? place + 1 : null);
      }
      row.addAll(cells.subList(0, errorAt));
      row.add(
          cells.subList(errorAt + 1, cells.size()).stream()
              .map(String::valueOf)
              .filter(warning -> !saidOnce.contains(warning))
              .collect(Collectors.joining(" ")));
      row.add(cells.get(errorAt));
      table.row(row);
    }
  }

  long scored() {
    return held.size() - notScored();
  }

  long notScored() {
    return refused.values().stream().mapToLong(Long::longValue).sum();
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(notes.counted());
    refused.forEach(
        (reason, loans) -> warnings.add(LoanMessage.LEFT_OUT.say(Slot.loans(loans), reason)));
    return warnings;
  }
}
