package io.rollcast.data.datasets.imports;

import io.rollcast.data.datasets.quality.Tally;
import io.rollcast.data.datasets.revision.Quality;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.warning.ImportMessage;
import io.rollcast.engine.warning.Warning;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** What tapes that replace their months take out of the dataset. */
public final class Replacement {
  /**
   * A month's rows are strays if both the old tape and the fullest new one have so many times more.
   */
  private static final int STRAY_RATIO = 10;

  private final BitSet months;
  private final int step;
  private final NavigableMap<Integer, Long> rowsBefore = new TreeMap<>();
  private final Map<Integer, Long> rowsNow = new TreeMap<>();
  private final Tally dropped = new Tally();

  /** {@code months} are the import's. */
  public Replacement(BitSet months, int step) {
    this.months = months;
    this.step = step;
  }

  /** Takes a loan as it now is, with its segments from earlier imports and from this one. */
  public void add(LoanHistory loan, List<HistorySegment> earlier, List<HistorySegment> added) {
    BitSet lacking = count(earlier, rowsBefore);
    lacking.andNot(count(added, rowsNow));
    if (!lacking.isEmpty()) {
      dropped.add(loan);
    }
  }

  /** Returns the replaced months that the segments have. */
  private BitSet count(List<HistorySegment> segments, Map<Integer, Long> rows) {
    BitSet held = new BitSet();
    for (HistorySegment segment : segments) {
      for (int i = 0; i < segment.length(); i++) {
        int month = segment.firstMonth() + i * step;
        if (months.get(month)) {
          held.set(month);
          rows.merge(month, 1L, Long::sum);
        }
      }
    }
    return held;
  }

  /** A few misdated rows would otherwise wipe out the tape of the month that they name. */
  public void refuseStrayRows() {
    long fullest = rowsNow.values().stream().max(Long::compare).orElse(0L);
    rowsBefore.forEach(
        (month, before) -> {
          long now = rowsNow.getOrDefault(month, 0L);
          if (STRAY_RATIO * now < Math.min(before, fullest)) {
            throw new Refusal(
                "stray-rows",
                "The files have only "
                    + Words.count(now, "row")
                    + " dated "
                    + Months.format(month)
                    + ", which would replace the "
                    + Words.count(before, "loan")
                    + " of that month. Correct their dates. If they are the whole book, send that"
                    + " month alone.");
          }
        });
  }

  public List<Warning> warnings() {
    if (rowsBefore.isEmpty()) {
      return List.of();
    }
    Quality.Finding found = dropped.finding();
    return List.of(
        ImportMessage.MONTHS_REPLACED.say(
            Months.format(rowsBefore.firstKey())
                + (rowsBefore.size() == 1 ? "" : " to " + Months.format(rowsBefore.lastKey())),
            found.count() == 0
                ? "no loan"
                : Words.count(found.count(), "loan")
                    + ", such as "
                    + Refusal.quote(found.exampleLoans().get(0))));
  }
}
