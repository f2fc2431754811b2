package io.rollcast.data.datasets.quality;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanColumns;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.TapeRules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts, as loans stream past in order of id, those that are on one tape and not on the next. */
public final class Absences {
  private static final int EXAMPLES = 3;
  private static final int MOST_GROUPS = 20_000;

  /** What became of the loans that were on the book in one month. */
  static final class Month {
    long onBook;

    /** With an exit in the next record. */
    long exited;

    /** With no record in the next month, though not due to mature. */
    long absent;

    /** The most absent loans that follow one another in order of id. */
    long longestRun;

    /** With no later record at all, and what they last owed. */
    long gone;

    double goneBalance;

    /** Of those, the ones that would be taken to have defaulted. */
    long goneFarBehind;

    final List<String> examples = new ArrayList<>();

    /** The absent loans since the last that was followed, and those before the first. */
    private long run;

    private long firstRun;
    private boolean anyFollowed;

    private void merge(Month next) {
      onBook += next.onBook;
      exited += next.exited;
      absent += next.absent;
      longestRun = Math.max(Math.max(longestRun, next.longestRun), run + next.firstRun);
      firstRun += anyFollowed ? 0 : next.firstRun;
      run = next.run + (next.anyFollowed ? 0 : run);
      anyFollowed |= next.anyFollowed;
      gone += next.gone;
      goneBalance += next.goneBalance;
      goneFarBehind += next.goneFarBehind;
      next.examples.stream().limit(EXAMPLES - examples.size()).forEach(examples::add);
    }

    double shareThatLeft() {
      return (double) (absent + exited) / (double) onBook;
    }
  }

  /** The loans with one value in one column that were last seen in the value's last month. */
  private static final class Group {
    int lastMonth = Months.NONE;
    long gone;
  }

  /** What loans' last records show of one column. */
  private static final class Column {
    int lastMonth = Months.NONE;

    /** The loans whose value changed less those whose value stayed. */
    long changed;
  }

  private final NavigableMap<Integer, Month> months = new TreeMap<>();
  private final @Nullable Month[] byMonth = new Month[Months.LATEST - Months.EARLIEST + 4];
  private final BitSet reported = new BitSet();
  private final Map<List<String>, Group> groups = new LinkedHashMap<>();
  private final Map<String, Column> columns = new HashMap<>();

  void add(LoanHistory loan) {
    int last = loan.size() - (loan.isInferredRecord(loan.size() - 1) ? 2 : 1);
    for (int i = 0; i <= last; i++) {
      if (loan.isInferredRecord(i)) {
        continue;
      }
      reported.set(loan.month(i));
      if (loan.exitBy(i) < 0) {
        add(loan, i, i == last);
      }
    }
    int month = loan.month(last);
    boolean gone = loan.exitBy(last) < 0;
    String state = loan.traits(last).text(Field.PROPERTY_STATE);
    LoanColumns.showLabels(
        loan,
        last,
        (name, label, repeats) -> {
          column(name).changed += last == 0 ? 0 : repeats ? -1 : 1;
          if (state == null || !name.equals(Field.PROPERTY_STATE.key())) {
            group(name, label, month, gone);
          }
        });
    if (state != null) {
      group(Field.PROPERTY_STATE.key(), state, month, gone);
    }
  }

  private void add(LoanHistory loan, int i, boolean last) {
    Month month = in(loan.month(i));
    int next = loan.month(i) + loan.monthsToNext(i);
    boolean followed = !last && loan.month(i + 1) == next && !loan.isInferredRecord(i + 1);
    month.onBook++;
    if (followed) {
      month.exited += loan.exitBy(i + 1) < 0 ? 0 : 1;
      month.run = 0;
      month.anyFollowed = true;
    } else if (!(loan.number(Field.MATURITY_MONTH, i) <= next)) {
      month.absent++;
      month.firstRun += month.anyFollowed ? 0 : 1;
      month.longestRun = Math.max(month.longestRun, ++month.run);
    }
    if (last) {
      month.gone++;
      month.goneFarBehind += TapeRules.NONE.isFarBehind(loan, i) ? 1 : 0;
      month.goneBalance += DerivedHistory.orElse(loan.number(Field.BALANCE, i), 0);
      if (month.examples.size() < EXAMPLES) {
        month.examples.add(loan.loanId());
      }
    }
  }

  /** Amounts and dates have no label, and make no group. */
  private void group(String name, @Nullable String label, int month, boolean gone) {
    Column column = column(name);
    column.lastMonth = Math.max(column.lastMonth, month);
    if (label != null) {
      addToGroup(List.of(name, label), month, gone ? 1 : 0);
    }
  }

  private Column column(String name) {
    return columns.computeIfAbsent(name, absent -> new Column());
  }

  private void addToGroup(List<String> key, int month, long gone) {
    Group group = groups.computeIfAbsent(key, each -> new Group());
    if (month >= group.lastMonth) {
      group.gone = (month > group.lastMonth ? 0 : group.gone) + gone;
      group.lastMonth = month;
    }
  }

  private Month in(int month) {
    Month known = byMonth[month - Months.EARLIEST];
    if (known == null) {
      known = new Month();
      byMonth[month - Months.EARLIEST] = known;
      months.put(month, known);
    }
    return known;
  }

  /** Takes in the counts of the loans that follow. */
  void merge(Absences next) {
    next.months.forEach((month, counts) -> in(month).merge(counts));
    reported.or(next.reported);
    // Only here: a batch that stopped taking groups would miss loans of those already followed.
    next.groups.forEach(
        (key, group) -> {
          if (groups.size() < MOST_GROUPS || groups.containsKey(key)) {
            addToGroup(key, group.lastMonth, group.gone);
          }
        });
    next.columns.forEach(
        (name, other) -> {
          Column column = column(name);
          column.lastMonth = Math.max(column.lastMonth, other.lastMonth);
          column.changed += other.changed;
        });
  }

  NavigableMap<Integer, Month> months() {
    return months;
  }

  /** The first month after this one that has any record; {@link Months#NONE} if none has. */
  public int nextReported(int month) {
    int next = reported.nextSetBit(month + 1);
    return next < 0 ? Months.NONE : next;
  }

  /**
   * A column and a value, such as a product or a branch, all of whose loans were last seen in a
   * month, if there were at least so many. A column that changes from tape to tape makes no group.
   */
  Optional<List<String>> groupGoneAfter(int month, long atLeast) {
    return groups.entrySet().stream()
        .filter(group -> group.getValue().lastMonth == month && group.getValue().gone >= atLeast)
        .map(Map.Entry::getKey)
        .filter(key -> column(key.get(0)).lastMonth > month)
        .filter(key -> column(key.get(0)).changed <= 0)
        .min(Comparator.comparing(List::toString));
  }
}
