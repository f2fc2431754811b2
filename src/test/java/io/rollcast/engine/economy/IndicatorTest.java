package io.rollcast.engine.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.reserve.EconomicForecast;
import io.rollcast.engine.reserve.ForecastPaths;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IndicatorTest {
  private static final int AS_OF = 24;

  /** Grows 1% a month. */
  private static final Series INDEX =
      new Series(
          0, IntStream.rangeClosed(0, AS_OF).mapToDouble(t -> 100 * Math.pow(1.01, t)).toArray());

  private static Outlook reverting(Scenario scenario, Economy economy) {
    EconomicForecast forecast =
        EconomicForecast.of("only", scenario, 1).reverting(new Reversion(6, 4));
    return ForecastPaths.of(forecast, forecast, economy, AS_OF).paths().get(0).outlook();
  }

  @Test
  void anyIndexMovesAndRevertsAsHousePricesDo() {
    Economy economy =
        new Economy(
            List.of(new PublishedSeries("hpi", "US", "table", 1, 0, INDEX.values())), Map.of());
    Scenario.Shock fall = new Scenario.Shock(-30, 6, true);
    Outlook outlook =
        reverting(new Scenario(Map.of(), Map.of("hpi", fall, "stocks", fall)), economy);
    Indicator stocks = new Indicator("stocks", "US", Indicator.Kind.GROWTH, 3);
    Indicator houses = new Indicator("hpi", "US", Indicator.Kind.GROWTH, 3);
    for (int ahead = 0; ahead < 30; ahead++) {
      assertThat(stocks.ahead(INDEX, AS_OF, ahead, outlook))
          .isCloseTo(houses.ahead(INDEX, AS_OF, ahead, outlook), within(1e-9));
    }
    assertThat(stocks.ahead(INDEX, AS_OF, 6, outlook))
        .isCloseTo(100 * (Math.sqrt(0.7) - 1), within(1e-9));
    assertThat(stocks.ahead(INDEX, AS_OF, 200, outlook)).isCloseTo(3.0301, within(1e-9));
  }

  @Test
  void aLevelFollowsAPathsChangesAndRevertsToItsMean() {
    Series history = new Series(AS_OF - 3, new double[] {1, 2, 3, 6, 100});
    Series path = Scenario.path(new TreeMap<>(Map.of(AS_OF, 4.0, AS_OF + 6, -8.0)));
    Outlook outlook = reverting(new Scenario(Map.of("gdp", path), Map.of()), Economy.EMPTY);
    Indicator level = new Indicator("gdp", "US", Indicator.Kind.LEVEL, 0);
    assertThat(
            IntStream.of(0, 3, 6, 8, 50)
                .mapToDouble(ahead -> level.ahead(history, AS_OF, ahead, outlook))
                .toArray())
        .containsExactly(new double[] {6, 0, -6, -1.5, 3}, within(1e-12));
    assertThat(level.ahead(history, AS_OF, 50, Outlook.FLAT)).isEqualTo(6);
  }

  @Test
  void aChangeRevertsToItsMeanSoThatATrendMakesNoCrash() {
    Series rising =
        new Series(0, IntStream.rangeClosed(0, AS_OF).mapToDouble(t -> 100 + 10 * t).toArray());
    Indicator change = new Indicator("stocks", "US", Indicator.Kind.CHANGE, 1);
    Outlook unmoved = reverting(new Scenario(Map.of(), Map.of()), Economy.EMPTY);
    assertThat(
            IntStream.of(6, 7, 8, 10, 50)
                .mapToDouble(ahead -> change.ahead(rising, AS_OF, ahead, unmoved))
                .toArray())
        .containsExactly(new double[] {0, 2.5, 5, 10, 10}, within(1e-9));
    Outlook falling =
        reverting(
            new Scenario(Map.of(), Map.of("stocks", new Scenario.Shock(-60, 6, false))),
            Economy.EMPTY);
    assertThat(
            IntStream.of(6, 7, 8, 10, 50)
                .mapToDouble(ahead -> change.ahead(rising, AS_OF, ahead, falling))
                .toArray())
        .containsExactly(new double[] {-10, -5, 0, 10, 10}, within(1e-9));
  }

  @Test
  void underThePublishedOutlookItTakesItsPublishedValues() {
    Economy economy =
        new Economy(
            List.of(new PublishedSeries("stocks", "US", "table", 1, 0, INDEX.values())), Map.of());
    Outlook published = Outlook.FLAT.withPublished(economy, Set.of("stocks", "absent"), 6, 12);
    Indicator growth = new Indicator("stocks", "US", Indicator.Kind.GROWTH, 3);
    assertThat(growth.ahead(INDEX, 6, 12, published)).isCloseTo(growth.at(INDEX, 18), within(1e-9));
  }

  @Test
  void isUnknownOutsideItsSeries() {
    Indicator change = new Indicator("stocks", "US", Indicator.Kind.CHANGE, 3);
    assertThat(change.at(INDEX, 2)).isNaN();
    assertThat(change.at(INDEX, 3)).isCloseTo(3.0301, within(1e-9));
    assertThat(change.at(INDEX, AS_OF + 1)).isNaN();
  }
}
