package io.rollcast.data.datasets.imports;

import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Traits;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What an import does to the records that were there before it. A record is replaced whole, so a
 * correction that lacks a column wipes that column's values.
 */
public final class Restatement {
  private final int step;
  private final Set<String> remapped;
  private final Map<String, Long> lost = new TreeMap<>();
  private long records;

  /** {@code remapped}: see {@code EarlierImports.remapped}. */
  public Restatement(int step, Set<String> remapped) {
    this.remapped = remapped;
    this.step = step;
  }

  /** Takes a loan as it now is, with its segments from earlier imports and from this one. */
  public void add(LoanHistory after, List<HistorySegment> earlier, List<HistorySegment> added) {
    if (earlier.isEmpty() || added.isEmpty() || onlyExtends(earlier, added)) {
      return;
    }
    LoanHistory before = new LoanHistory(after.loanId(), step, earlier);
    for (HistorySegment segment : added) {
      records += segment.length() == 0 && before.hasOrigination() ? 1 : 0;
      for (int i = 0; i < segment.length(); i++) {
        records += before.indexOf(segment.firstMonth() + i * step) >= 0 ? 1 : 0;
      }
    }
    if (before.size() == 0) {
      compare(
          before.originationTraits(),
          after.size() == 0 ? after.originationTraits() : after.traits(0));
    }
    for (int i = 0; i < before.size(); i++) {
      int now = after.indexOf(before.month(i));
      // A tape that replaces a month may lack the loan.
      if (now >= 0 && !after.isInferredRecord(now)) {
        compare(before, i, after, now);
      }
    }
  }

  /** Records that this import replaced. */
  long records() {
    return records;
  }

  /** By field: records that had a value and now have none. */
  Map<String, Long> lost() {
    return lost;
  }

  /** An origination row's month is below every real one. */
  private boolean onlyExtends(List<HistorySegment> earlier, List<HistorySegment> added) {
    int first = added.stream().mapToInt(HistorySegment::firstMonth).min().orElseThrow();
    return earlier.stream()
        .allMatch(
            segment -> segment.firstMonth() + Math.max(0, segment.length() - 1) * step < first);
  }

  private void compare(LoanHistory before, int was, LoanHistory after, int is) {
    note(
        "status",
        before.monthsBehind(was) >= 0
            && after.monthsBehind(is) < 0
            && after.ending(is) == null
            && after.number(Field.REO, is) != 1);
    note("exit", before.ending(was) != null && after.ending(is) == null);
    for (Field field : Field.MONTHLY) {
      if (field != Field.MONTHS_DELINQUENT
          && field != Field.DAYS_PAST_DUE
          && field != Field.EARLIER_RULES) {
        note(
            field.key(),
            !Double.isNaN(before.number(field, was)) && Double.isNaN(after.number(field, is)));
      }
    }
    compare(before.traits(was), after.traits(is));
    before.attributes(was).names().forEach(name -> note(name, after.attribute(name, is) == null));
  }

  private void compare(Traits before, Traits after) {
    for (Field field : Field.STANDING) {
      note(field.key(), before.knows(field) && !after.knows(field));
    }
  }

  private void note(String field, boolean isLost) {
    if (isLost && !remapped.contains(field)) {
      lost.merge(field, 1L, Long::sum);
    }
  }
}
