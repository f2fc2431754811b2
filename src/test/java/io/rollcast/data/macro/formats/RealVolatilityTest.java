package io.rollcast.data.macro.formats;

import static io.rollcast.platform.files.TestFiles.real;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.economy.SimulatedEconomies;
import io.rollcast.engine.economy.Simulation;
import io.rollcast.engine.economy.Volatility;
import io.rollcast.engine.math.stats.Quantiles;
import io.rollcast.engine.reserve.EconomicForecast;
import io.rollcast.engine.reserve.ForecastPaths;
import io.rollcast.platform.files.FileLimits;
import io.rollcast.platform.files.ReadProgress;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The simulated economies against the publishers' series. */
class RealVolatilityTest {
  private final Economy economy =
      new Economy(
          MacroFiles.read(
                  Stream.of(
                          "hpi_at_state.csv",
                          "hpi_at_us_and_census.csv",
                          "ststdsadata.xlsx",
                          "UNRATE.csv",
                          "MORTGAGE30US.csv")
                      .map(name -> real("macro/" + name))
                      .toList(),
                  FileLimits.DEFAULT,
                  ReadProgress.NONE)
              .series(),
          Map.of());

  /** Around a year of no change, and then a run's usual reversion to the means so far. */
  private List<Outlook> drawn(int asOf, double volatility) {
    SimulatedEconomies economies =
        SimulatedEconomies.forBands(new Simulation(400, 1, volatility), economy, asOf);
    EconomicForecast view = EconomicForecast.unchanged().withForecastMonths(12);
    Outlook reverting = ForecastPaths.of(view, view, economy, asOf).paths().get(0).outlook();
    return economies.draws().stream().map(draw -> economies.around(reverting, draw)).toList();
  }

  /** The share of the paths that lie below what a series really did. */
  private static double rank(List<Outlook> paths, String name, Series real, int asOf, int months) {
    ToDoubleFunction<Outlook> level =
        switch (name) {
          case "hpi" -> path -> real.at(asOf) * path.housePriceFactor(months);
          case "unemployment" -> path -> real.at(asOf) + path.unemploymentChange(months);
          default -> path -> real.at(asOf) + path.mortgageRateChange(months);
        };
    return new Quantiles(paths.stream().mapToDouble(level).sorted().toArray())
        .rank(real.at(asOf + months));
  }

  /** By series and months ahead, the share of regions and starting years in the 90% band. */
  private Map<String, Double> held(int firstYear, double volatility) {
    Map<String, DoubleSummaryStatistics> held = new TreeMap<>();
    for (int year = firstYear; year <= 2022; year++) {
      int asOf = Months.of(year, 12);
      List<Outlook> paths = drawn(asOf, volatility);
      for (int months : new int[] {12, 36, 60, 120}) {
        for (String name : List.of("hpi", "unemployment", "mortgageRate")) {
          economy.series().get(name).values().stream()
              .filter(region -> region.lastMonth() >= asOf + months)
              .mapToDouble(
                  region -> Math.abs(rank(paths, name, region, asOf, months) - 0.5) <= 0.45 ? 1 : 0)
              .forEach(
                  held.computeIfAbsent(
                      name + " " + months, absent -> new DoubleSummaryStatistics()));
        }
      }
    }
    Map<String, Double> shares = new TreeMap<>();
    held.forEach((name, share) -> shares.put(name, Math.round(100 * share.getAverage()) / 100.0));
    System.out.println("Held from " + firstYear + " at volatility " + volatility + ": " + shares);
    return shares;
  }

  /** Mortgage rates fell for thirty years, so no band around their old mean holds them for long. */
  @Test
  void bandsHoldMostOfWhatHappened() {
    held(1996, 1.3);
    Map<String, Double> held = held(1996, 1);
    held.keySet().removeIf(name -> name.matches("mortgageRate (36|60|120)"));

    assertThat(held.values()).hasSize(9).allMatch(share -> share >= 0.7 && share <= 0.97);
  }

  @Test
  void aBustLikeThatOf2007IsRareButPossible() {
    int peak = Months.of(2006, 12);
    Series nation = economy.national("hpi", peak);
    double chance = rank(drawn(Months.of(2024, 9), 1), "hpi", nation, peak, 60);
    System.out.println("Chance of the bust: " + chance);

    assertThat(chance).isBetween(0.002, 0.05);
  }

  @Test
  void theStatedFiguresAreThoseOfHistory() {
    assertThat(Volatility.of(economy, Months.of(2024, 12)))
        .usingRecursiveComparison()
        .ignoringFields("estimated")
        .withEqualsForType(
            (Double a, Double b) -> Math.abs(a - b) <= 0.02 * Math.abs(b), Double.class)
        .isEqualTo(Volatility.STATED);
  }
}
