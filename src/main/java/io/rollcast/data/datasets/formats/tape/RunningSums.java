package io.rollcast.data.datasets.formats.tape;

import io.rollcast.engine.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Adds up a tape's balances, and finds which of its odd rows are the sum of the loans above them or
 * below, as far as an end of the file or another total or heading. Amounts are in cents.
 */
final class RunningSums {
  /** So many loans do not come to another's balance by chance, however round it is. */
  private static final int BEYOND_CHANCE = 5;

  private static final long ROUND_CENTS = 10_000;
  private static final int SWEEPS = 3;

  /** The loans up to some row. */
  record Sum(long cents, long loans) {
    static final Sum NONE = new Sum(0, 0);

    Sum plus(long more, long moreLoans) {
      return new Sum(cents + more, loans + moreLoans);
    }

    Sum less(Sum other) {
      return plus(-other.cents, -other.loans);
    }
  }

  /** A row that is no loan, or may not be. See {@link RowSigns} for the flags. */
  static final class Mark {
    final long line;
    final String text;
    final long cents;
    boolean label;
    boolean lacksAny;
    boolean lacksMost;
    boolean ownDate;

    /** Why it is no loan; null while it is taken for one. */
    @Nullable String verdict;

    /** The loans that it equals, if that does not settle what it is. */
    long equalled;

    private Sum before = Sum.NONE;

    Mark(long line, String text, long cents) {
      this.line = line;
      this.text = text;
      this.cents = cents;
    }
  }

  final List<Mark> marks = new ArrayList<>();
  private long cents;
  private long loans;

  void addLoan(long balance) {
    cents += balance;
    loans++;
  }

  void add(Mark mark) {
    mark.before = all();
    marks.add(mark);
  }

  Sum all() {
    return new Sum(cents, loans);
  }

  /** Whether an amount is that of all the loans so far, or of those since the last odd row. */
  boolean reaches(long amount) {
    return amount == cents
        || (!marks.isEmpty() && amount == cents - marks.get(marks.size() - 1).before.cents);
  }

  /** Whether any loan comes after a row. */
  boolean hasLoansAfter(Mark mark) {
    return mark.before.loans < loans;
  }

  void settle() {
    // An undecided row may be a total that is yet to be found, or a loan that a total includes.
    for (int i = 0; i < SWEEPS; i++) {
      for (Predicate<Mark> isLoan :
          List.<Predicate<Mark>>of(
              mark -> mark.ownDate || !mark.lacksAny, mark -> false, mark -> true)) {
        sweep(true, isLoan);
        sweep(false, isLoan);
      }
    }
    settleSummaries();
  }

  private void sweep(boolean down, Predicate<Mark> isLoan) {
    NavigableMap<Long, Long> starts = new TreeMap<>(Map.of(0L, 0L));
    Sum undecided = Sum.NONE;
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(down ? i : marks.size() - 1 - i);
      Sum passed =
          (down ? mark.before : all().less(mark.before)).plus(undecided.cents, undecided.loans);
      if (mark.verdict == null && mark.cents > 0) {
        long slack = mark.label ? slack(mark.cents, passed.loans) : 0;
        Map.Entry<Long, Long> start = starts.ceilingEntry(passed.cents - mark.cents - slack);
        if (start != null && start.getKey() <= passed.cents - mark.cents + slack) {
          judge(mark, passed.loans - start.getValue());
        }
      }
      if (mark.verdict != null) {
        starts.put(passed.cents, passed.loans);
      } else if (isLoan.test(mark)) {
        undecided = undecided.plus(mark.cents, 1);
      }
    }
  }

  /** A report may round each balance, or only the total, to cents or to whole dollars. */
  private static long slack(long total, long loans) {
    double unit = total % 100 == 0 ? 100 : 1;
    return Math.round(Math.min(unit * (1 + Math.sqrt((double) loans)) / 2, total * 1e-4));
  }

  /** The more a row looks like a loan, the less its balance alone can prove. */
  private static void judge(Mark mark, long summed) {
    boolean beyondChance = summed >= BEYOND_CHANCE || (summed > 1 && mark.cents % ROUND_CENTS != 0);
    boolean total =
        mark.ownDate
            ? beyondChance || (summed > 1 && mark.lacksMost)
            : summed > 1 || (summed == 1 && mark.label && mark.lacksAny);
    if (total) {
      mark.verdict = "the sum of " + Words.count(summed, "loan");
    } else if (summed > 1) {
      mark.equalled = summed;
    }
  }

  /** Lines in a block above or below all the loans: a sum for each product, an average, a count. */
  private void settleSummaries() {
    for (long place : new long[] {0, loans}) {
      List<Mark> block =
          marks.stream().filter(mark -> mark.before.loans == place && !mark.ownDate).toList();
      List<Mark> open = block.stream().filter(mark -> mark.verdict == null && mark.label).toList();
      long sum = open.stream().mapToLong(mark -> mark.cents).sum();
      boolean shares = loans > 1 && sum > 0 && Math.abs(sum - cents) <= slack(sum, loans);
      boolean afterTotal = false;
      for (Mark mark : block) {
        boolean mean = loans > 1 && Math.abs(mark.cents - cents / loans) <= 1;
        if (mark.verdict != null) {
          afterTotal |= place > 0 && mark.cents > 0;
        } else if (mark.label && (shares || (afterTotal && (mark.lacksAny || mean)))) {
          mark.verdict = "part of a summary";
        }
      }
    }
  }
}
