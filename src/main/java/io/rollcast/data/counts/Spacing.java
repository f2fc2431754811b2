package io.rollcast.data.counts;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a table counts a month's moves or a quarter's. A wrong guess would put every rate
 * out by a factor of three or more, so an unclear table is refused.
 *
 * @param months those that have rows, rising
 */
record Spacing(int[] months) {
  /** Whether the months lie whole quarters apart. */
  boolean onQuarters() {
    return gaps().allMatch(gap -> gap % 3 == 0);
  }

  boolean looksQuarterly() {
    return onQuarters() && gaps().anyMatch(gap -> gap == 3);
  }

  private boolean looksMonthly() {
    return months.length == 1
        || gaps().filter(gap -> gap == 1).count() > gaps().filter(gap -> gap % 3 == 0).count();
  }

  private IntStream gaps() {
    return IntStream.range(1, months.length).map(i -> months[i] - months[i - 1]);
  }

  /**
   * The months in a period.
   *
   * @param quarters whether dates were written as quarters
   */
  int step(@Nullable Integer given, boolean quarters, List<Warning> warnings) {
    int step = given != null ? given : quarters || looksQuarterly() ? 3 : 1;
    if ((months[months.length - 1] - months[0]) / step >= CountTrainer.MAX_PERIODS) {
      throw new Refusal(
          "limit-exceeded",
          "The table runs from "
              + Months.format(months[0])
              + " to "
              + Months.format(months[months.length - 1])
              + "; the limit is "
              + Words.count(CountTrainer.MAX_PERIODS, "period")
              + ". Check the dates at either end.");
    }
    if (step == 3 && !onQuarters()) {
      throw new Refusal(
          "uneven-months",
          (given == null ? "The table has quarters" : "stepMonths is 3")
              + ", and its months are not all whole quarters apart. Check the dates, or give"
              + " ?stepMonths=1 if every count is of a month's moves.");
    }
    if (given == null && step == 1 && !looksMonthly()) {
      throw new Refusal(
          "uneven-months",
          "The table's months follow one another neither monthly nor quarterly. Give ?stepMonths=1"
              + " if each count is of a month's moves, or 3 if of a quarter's. Counts of longer"
              + " spans, such as years, cannot be used.");
    }
    if (given == null && step == 3 && !quarters) {
      warnings.add(UnrankedMessage.COUNTS_TAKEN_AS_QUARTERLY.say());
    }
    return step;
  }
}
