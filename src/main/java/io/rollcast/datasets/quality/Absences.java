package io.rollcast.datasets.quality;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.TapeRules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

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
    private long run;

    double shareThatLeft() {
      return (double) (absent + exited) / (double) onBook;
    }
  }

  /** The loans with one value in one column that were last seen in the value's last month. */
  private static final class Group {
    int lastMonth = Months.NONE;
    long gone;
  }

  private final NavigableMap<Integer, Month> months = new TreeMap<>();
  private final BitSet reported = new BitSet();
  private final Map<List<String>, Group> groups = new HashMap<>();
  private final Map<String, Integer> lastMonthOfColumn = new HashMap<>();

  /** By column, the loans whose value changed less those whose value stayed. */
  private final Map<String, Long> changed = new HashMap<>();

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
    Map<String, String> columns = loan.attributes(last).asTexts();
    if (last > 0) {
      columns.forEach(
          (name, value) ->
              changed.merge(
                  name, value.equals(loan.attribute(name, last - 1)) ? -1L : 1L, Long::sum));
    }
    String state = loan.traits(last).text(Field.PROPERTY_STATE);
    if (state != null) {
      columns.put(Field.PROPERTY_STATE.key(), state);
    }
    columns.forEach((name, value) -> group(name, value, loan.month(last), loan.exitBy(last) < 0));
  }

  private void add(LoanHistory loan, int i, boolean last) {
    Month month = months.computeIfAbsent(loan.month(i), each -> new Month());
    int next = loan.month(i) + loan.step();
    boolean followed = !last && loan.month(i + 1) == next && !loan.isInferredRecord(i + 1);
    month.onBook++;
    if (followed) {
      month.exited += loan.exitBy(i + 1) < 0 ? 0 : 1;
      month.run = 0;
    } else if (!(loan.number(Field.MATURITY_MONTH, i) <= next)) {
      month.absent++;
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

  /** Amounts and dates make no group. */
  private void group(String name, String value, int month, boolean gone) {
    lastMonthOfColumn.merge(name, month, Math::max);
    if (value.length() > 4 && value.chars().filter(Character::isDigit).count() > 3) {
      return;
    }
    List<String> key = List.of(name, value);
    Group group =
        groups.size() < MOST_GROUPS
            ? groups.computeIfAbsent(key, each -> new Group())
            : groups.get(key);
    if (group != null && month >= group.lastMonth) {
      group.gone = (month > group.lastMonth ? 0 : group.gone) + (gone ? 1 : 0);
      group.lastMonth = month;
    }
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
        .filter(key -> lastMonthOfColumn.getOrDefault(key.get(0), month) > month)
        .filter(key -> changed.getOrDefault(key.get(0), 0L) <= 0)
        .min(Comparator.comparing(List::toString));
  }
}
