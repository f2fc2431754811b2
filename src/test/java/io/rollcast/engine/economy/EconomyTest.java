package io.rollcast.engine.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.rollcast.engine.Months;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EconomyTest {
  private static final int JANUARY = Months.of(2020, 1);

  private static PublishedSeries monthly(String name, String region, int offset, double... values) {
    return new PublishedSeries(name, region, "table", 1, JANUARY + offset, values);
  }

  private static double[] merged(PublishedSeries... editions) {
    return new Economy(List.of(editions), Map.of())
        .series()
        .get(editions[0].name())
        .get("US")
        .values();
  }

  @Test
  void quartersAreInterpolatedBetweenTheirMiddleMonths() {
    PublishedSeries first =
        new PublishedSeries("hpi", "US", "fhfa", 3, JANUARY, new double[] {100});
    PublishedSeries second =
        new PublishedSeries("hpi", "US", "fhfa", 3, JANUARY + 3, new double[] {106});

    assertThat(merged(first, second)).containsExactly(100, 100, 102, 104, 106, 106);
  }

  @Test
  void aLaterEditionWinsAndGapsAreFilled() {
    assertThat(
            merged(
                monthly("unemployment", "US", 0, 4, 5, 6),
                monthly("unemployment", "US", 2, 7, Double.NaN, 9)))
        .containsExactly(4, 5, 7, 8, 9);
  }

  @Test
  void aRebasedIndexKeepsItsEarlierGrowth() {
    assertThat(merged(monthly("hpi", "US", 0, 100, 110), monthly("hpi", "US", 1, 220, 230)))
        .containsExactly(200, 220, 230);
  }

  @Test
  void aCorrectedValueOfAnIndexLeavesItsNeighboursAlone() {
    assertThat(merged(monthly("hpi", "US", 0, 100, 1010, 102), monthly("hpi", "US", 1, 101)))
        .containsExactly(100, 101, 102);
    assertThat(merged(monthly("hpi", "US", 0, 10, 101), monthly("hpi", "US", 0, 100)))
        .containsExactly(100, 101);
  }

  @Test
  void theFederalReservesHistoryOnlyExtendsAnotherSource() {
    PublishedSeries supervisory =
        new PublishedSeries(
            "hpi", "US", PublishedSeries.FEDERAL_RESERVE, 1, JANUARY, new double[] {7, 10, 12});

    assertThat(merged(monthly("hpi", "US", 0, 90, 100), supervisory)).containsExactly(90, 100, 120);
  }

  @Test
  void bothEndsOfARatioComeFromTheFinestSeriesThatHasThem() {
    Economy economy =
        new Economy(
            List.of(
                monthly("hpi", "11111", 1, 10, 11),
                monthly("hpi", "OH", 0, 100, 101, 102, 103),
                monthly("hpi", "US", 0, 200, 210, 220, 230, 240)),
            Map.of());
    Regional prices = economy.region("11111", "OH").housePrices();

    assertThat(prices.ratio(JANUARY + 1, JANUARY + 2)).isEqualTo(1.1);
    assertThat(prices.ratio(JANUARY, JANUARY + 2)).isEqualTo(1.02);
    assertThat(prices.ratio(JANUARY, JANUARY + 9)).isCloseTo(1.03 * 240 / 230, within(1e-12));
    assertThat(prices.ratio(JANUARY - 1, JANUARY)).isNaN();
    assertThat(economy.region("99999", "OH").housePrices().level(JANUARY, JANUARY))
        .isEqualTo(Regional.Level.STATE);
  }

  @Test
  void aMetroAreaPublishedAsDivisionsTakesTheirMeanGrowth() {
    Economy economy =
        new Economy(
            List.of(monthly("hpi", "10004", 0, 100, 110), monthly("hpi", "10014", 0, 500, 500)),
            Map.of("10000", List.of("10004", "10014")));

    assertThat(economy.region("10000", null).housePrices().ratio(JANUARY, JANUARY + 1))
        .isCloseTo(1.05, within(1e-12));
  }
}
