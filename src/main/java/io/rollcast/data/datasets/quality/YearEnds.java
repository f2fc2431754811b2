package io.rollcast.data.datasets.quality;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.warning.ImportMessage;
import io.rollcast.engine.warning.Warning;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;

/**
 * Finds the month in which a lender's year-to-date amounts start again, as its loans stream past.
 */
final class YearEnds {
  /** Where the tapes leave a choice, the commonest first months of a fiscal year come first. */
  private static final int[] LIKELIEST = {TapeRules.JANUARY, 7, 10, 4, 2, 3, 5, 6, 8, 9, 11, 12};

  /** By month of the year: the totals that started again over it, less those that went on. */
  private final long[] votes = new long[13];

  private boolean anyCarried;

  void add(LoanHistory loan) {
    add(loan, Field.YEAR_TO_DATE_CHARGE_OFF);
    add(loan, Field.YEAR_TO_DATE_RECOVERY);
  }

  private void add(LoanHistory loan, Field total) {
    for (int i = 1; i < loan.size() && loan.mayHave(total); i++) {
      if (Math.abs(loan.number(total, i - 1)) > 0
          && !loan.isNewLoan(i)
          && !loan.isInferredRecord(i)) {
        anyCarried = true;
        int vote = vote(loan, total, i);
        int from = Math.max(loan.month(i - 1), loan.month(i) - 12);
        for (int month = from + 1; month <= loan.month(i); month++) {
          votes[Months.monthOfYear(month)] += vote;
        }
      }
    }
  }

  /** 1 if a total started again since the record before, -1 if it went on, and 0 if either. */
  private static int vote(LoanHistory loan, Field total, int index) {
    double before = loan.number(total, index - 1);
    double now = DerivedHistory.orElse(loan.number(total, index), 0);
    if (now == 0) {
      // A row may be cleared as its loan closes, and a tape may lack the column.
      return loan.exitBy(index) == index || resumes(loan, total, index, before) ? 0 : 1;
    } else if (total == Field.YEAR_TO_DATE_RECOVERY) {
      return now < before ? 1 : now == before ? -1 : 0;
    }
    // A charge-off that is taken off the balance shows how much of the total is new.
    double fall = loan.number(Field.BALANCE, index - 1) - loan.number(Field.BALANCE, index);
    if (now > 0 && fall >= 0.99 * now) {
      return now < before || (loan.exitBy(index) < 0 && fall < 1.01 * now) ? 1 : 0;
    }
    return now == before || (now > before && fall >= 0.99 * (now - before)) ? -1 : 0;
  }

  private static boolean resumes(LoanHistory loan, Field total, int index, double before) {
    return index + 1 < loan.size() && loan.number(total, index + 1) == before;
  }

  void merge(YearEnds next) {
    Kernels.add(votes, next.votes);
    anyCarried |= next.anyCarried;
  }

  /** From 1. */
  int firstMonth() {
    int best = LIKELIEST[0];
    for (int month : LIKELIEST) {
      best = votes[month] > votes[best] ? month : best;
    }
    return best;
  }

  /** Silent where no total runs from one tape to the next, or the totals show the calendar year. */
  List<Warning> warnings() {
    int first = firstMonth();
    boolean shown = votes[first] > 0;
    return !anyCarried || (shown && first == TapeRules.JANUARY)
        ? List.of()
        : List.of(
            ImportMessage.YEAR_STARTS.say(
                Month.of(first).getDisplayName(TextStyle.FULL, Locale.US),
                shown ? "as the tapes show" : "though no tape shows that yet"));
  }
}
