package io.rollcast.engine.validation;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.Period;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a validation's backtest starts, and how far it goes.
 *
 * @param asOf see {@link Months}; null for the scored month with the most loan-months to follow
 * @param months the horizons, which are kept in ascending order
 */
public record BacktestSpec(@Nullable Integer asOf, List<Integer> months) {
  private static final int MAX_HORIZONS = 12;
  private static final int MAX_HORIZON_MONTHS = 360;

  public static final BacktestSpec DEFAULT = over(6, 12, 24, 36);

  public BacktestSpec {
    Require.between("The number of backtest.horizons", months.size(), 1, MAX_HORIZONS);
    for (Integer horizon : months) {
      Require.between(
          "A backtest horizon",
          Require.required("A backtest horizon", horizon),
          1,
          MAX_HORIZON_MONTHS);
    }
    months = months.stream().sorted().distinct().toList();
  }

  public static BacktestSpec over(Integer... months) {
    return new BacktestSpec(null, Arrays.asList(months));
  }

  public BacktestSpec from(YearMonth month) {
    return new BacktestSpec(Months.of(month), months);
  }

  void check(int stepMonths, Period scored) {
    for (int horizon : months) {
      if (horizon % stepMonths != 0) {
        throw new Refusal(
            "invalid-value",
            "A backtest horizon is "
                + horizon
                + " months, and the dataset is quarterly. Give multiples of 3.");
      }
    }
    if (asOf != null && !scored.contains(asOf)) {
      throw new Refusal(
          "invalid-period",
          "backtest.asOf is "
              + Months.format(asOf)
              + ", outside the months that are scored. Give one of those.");
    }
  }
}
