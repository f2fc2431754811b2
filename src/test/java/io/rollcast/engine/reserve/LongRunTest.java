package io.rollcast.engine.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.PublishedSeries;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LongRunTest {
  private static final int AS_OF = Months.of(2020, 3);

  /** The last value of each series is after asOf, and must not count. */
  private static final Economy ECONOMY =
      new Economy(
          List.of(
              new PublishedSeries(
                  "hpi", "US", "table", 1, AS_OF - 2, new double[] {100, 101, 102.01, 50}),
              new PublishedSeries(
                  "unemployment", "US", "table", 1, AS_OF - 2, new double[] {6, 5, 4, 20})),
          Map.of());

  private static final Outlook FORECAST =
      new Outlook(new double[] {1, 0.9, 0.81}, new double[] {0, 3, 5}, new double[] {0, -1, -2});

  @Test
  void levelsRevertInAStraightLineAndHousePricesOnlyInTheirGrowth() {
    Outlook outlook =
        LongRun.of(ECONOMY, Months.EARLIEST, AS_OF).after(FORECAST, 2, 2, ECONOMY, AS_OF);

    assertThat(IntStream.of(2, 3, 4, 400).mapToDouble(outlook::unemploymentChange).toArray())
        .containsExactly(5, 3, 1, 1);
    assertThat(outlook.housePriceFactor(3)).isCloseTo(0.81 * Math.sqrt(0.9 * 1.01), within(1e-12));
    assertThat(outlook.housePriceFactor(13))
        .isCloseTo(outlook.housePriceFactor(3) * Math.pow(1.01, 10), within(1e-12));
    assertThat(outlook.mortgageRateChange(100)).as("with no history to revert to").isEqualTo(-2);
  }

  @Test
  void reversionCanBeImmediate() {
    Outlook outlook =
        LongRun.of(ECONOMY, Months.EARLIEST, AS_OF).after(FORECAST, 1, 0, ECONOMY, AS_OF);

    assertThat(outlook.unemploymentChange(2)).isEqualTo(1);
    assertThat(outlook.housePriceFactor(2)).isCloseTo(0.9 * 1.01, within(1e-12));
  }
}
