package io.rollcast.data.datasets.formats.tape;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers whether a count of lateness, whose name does not say, is in days or in months. */
final class DaysOrMonths {
  private static final int LOANS_FOLLOWED = 20_000;

  private final Map<String, Double> lastByLoan = new HashMap<>();
  private long late;
  private long ones;
  private long multiplesOf30;
  private long overAYear;
  private long stepsOfOne;
  private long stepsOfThirty;

  void see(String loanId, double count) {
    if (count > 0) {
      late++;
      ones += count == 1 ? 1 : 0;
      multiplesOf30 += count % 30 == 0 ? 1 : 0;
      overAYear += count > 12 ? 1 : 0;
    }
    Double before =
        lastByLoan.size() < LOANS_FOLLOWED
            ? lastByLoan.put(loanId, count)
            : lastByLoan.replace(loanId, count);
    if (before != null && before > 0 && count > 0) {
      double step = Math.abs(count - before);
      stepsOfOne += step == 1 ? 1 : 0;
      stepsOfThirty += step >= 28 && step <= 31 ? 1 : 0;
    }
  }

  void forget() {
    lastByLoan.clear();
  }

  /** What shows that the values are days, as a predicate of the column; null if nothing does. */
  @Nullable String evidenceOfDays() {
    if (late > 0 && multiplesOf30 == late) {
      return "holds only multiples of 30";
    }
    return stepsOfThirty > stepsOfOne ? "moves by about 30 in a month" : null;
  }

  /** Of loans that are months late, many are just one, and few over a year. */
  boolean isDoubtful() {
    return overAYear * 2 > late || (overAYear > 0 && ones * 10 < late && stepsOfOne * 2 < late);
  }
}
