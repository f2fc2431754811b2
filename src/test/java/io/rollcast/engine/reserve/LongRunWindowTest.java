package io.rollcast.engine.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.PublishedSeries;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LongRunWindowTest {
  private static final int START = Months.of(2000, 1);
  private static final int AS_OF = Months.of(2003, 12);

  /** Two years of 8% unemployment and level prices; then 4%, and prices that grow 6% a year. */
  private static final Economy ECONOMY =
      new Economy(
          List.of(
              national("unemployment", month -> month < 24 ? 8 : 4),
              national("hpi", month -> 100 * Math.pow(1.06, Math.max(0, month - 24) / 12.0))),
          Map.of());

  private static PublishedSeries national(String name, IntToDoubleFunction value) {
    return new PublishedSeries(
        name, "US", "table", 1, START, IntStream.range(0, 60).mapToDouble(value).toArray());
  }

  private static ForecastPaths paths(EconomicForecast forecast) {
    return ForecastPaths.of(forecast, forecast, ECONOMY, AS_OF);
  }

  @Test
  void allOfHistoryUpToTheRunCountsByDefault() {
    ForecastPaths paths = paths(EconomicForecast.unchanged().withReversionMonths(12));

    assertThat(paths.longRun().unemployment()).isEqualTo(6);
    assertThat(paths.windows())
        .containsOnlyKeys("hpi", "unemployment")
        .containsEntry("hpi", new LongRun.Window(START, AS_OF));
  }

  @Test
  void aWindowLeavesOutEarlierMonths() {
    ForecastPaths paths =
        paths(EconomicForecast.unchanged().withLongRunSince(YearMonth.of(2002, 1)));

    assertThat(paths.longRun().unemployment()).isEqualTo(4);
    assertThat(paths.longRun().housePriceGrowth()).isCloseTo(6, within(1e-9));
    assertThat(paths.windows().values()).containsOnly(new LongRun.Window(START + 24, AS_OF));
  }

  @Test
  void aValueThatIsGivenHasNoWindow() {
    ForecastPaths paths =
        paths(
            EconomicForecast.unchanged()
                .withLongRunSince(YearMonth.of(1990, 1))
                .withLongRun(null, 5.0, null));

    assertThat(paths.longRun().unemployment()).isEqualTo(5);
    assertThat(paths.windows()).isEqualTo(Map.of("hpi", new LongRun.Window(START, AS_OF)));
  }
}
