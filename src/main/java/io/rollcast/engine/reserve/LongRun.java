package io.rollcast.engine.reserve;

import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.loan.DerivedHistory;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the economy settles after the forecast period. NaN where there is no history to say.
 *
 * @param housePriceGrowth in percent a year
 * @param unemployment the long-run mean, in percent
 * @param mortgageRate likewise
 */
public record LongRun(double housePriceGrowth, double unemployment, double mortgageRate)
    implements Serializable {
  static final LongRun UNKNOWN = new LongRun(Double.NaN, Double.NaN, Double.NaN);

  /** Far enough for any loan; an outlook holds its last value after it. */
  private static final int HORIZON = 1260;

  /** The months, both included, that a mean was taken over. */
  public record Window(int firstMonth, int lastMonth) implements Serializable {}

  /**
   * The means of the national series up to a month, so that later data cannot change them.
   *
   * @param since the first month to count, if a series has it
   */
  static LongRun of(Economy economy, int since, int asOf) {
    return new LongRun(
        national(
            economy,
            PublishedSeries.HOUSE_PRICES,
            asOf,
            series -> 100 * (series.since(since).growthUpTo(asOf, 12) - 1)),
        national(
            economy,
            PublishedSeries.UNEMPLOYMENT,
            asOf,
            series -> series.since(since).meanUpTo(asOf)),
        national(
            economy,
            PublishedSeries.MORTGAGE_RATE,
            asOf,
            series -> series.since(since).meanUpTo(asOf)));
  }

  /** For each series that these values leave to history, the months that {@link #of} reads. */
  Map<String, Window> windows(Economy economy, int since, int asOf) {
    Map<String, Window> windows = new TreeMap<>();
    Map.of(
            PublishedSeries.HOUSE_PRICES, housePriceGrowth,
            PublishedSeries.UNEMPLOYMENT, unemployment,
            PublishedSeries.MORTGAGE_RATE, mortgageRate)
        .forEach(
            (name, given) -> {
              if (given.isNaN()) {
                nation(economy, name, asOf)
                    .map(
                        series ->
                            new Window(
                                series.since(since).firstMonth(),
                                Math.min(asOf, series.lastMonth())))
                    .reduce(
                        (a, b) ->
                            new Window(
                                Math.min(a.firstMonth, b.firstMonth),
                                Math.max(a.lastMonth, b.lastMonth)))
                    .ifPresent(window -> windows.put(name, window));
              }
            });
    return windows;
  }

  /** These values, with another's in place of any that is NaN. */
  LongRun orElse(LongRun other) {
    return new LongRun(
        DerivedHistory.orElse(housePriceGrowth, other.housePriceGrowth),
        DerivedHistory.orElse(unemployment, other.unemployment),
        DerivedHistory.orElse(mortgageRate, other.mortgageRate));
  }

  /**
   * A forecast, then a straight line to these values. Unemployment and the mortgage rate revert in
   * level, each region keeping its distance from the nation. For house prices it is the growth that
   * reverts. An unknown value leaves its series where the forecast ended.
   *
   * @param reversionMonths 0 to revert at once
   */
  Outlook after(
      Outlook forecast, int forecastMonths, int reversionMonths, Economy economy, int asOf) {
    return new Changes(
            housePriceGrowth,
            // With no series, only a stand-in is moved, and that is a long-run figure already.
            economy.has(PublishedSeries.UNEMPLOYMENT)
                ? unemployment
                    - national(
                        economy, PublishedSeries.UNEMPLOYMENT, asOf, series -> series.at(asOf))
                : 0,
            mortgageRate
                - national(economy, PublishedSeries.MORTGAGE_RATE, asOf, series -> series.at(asOf)))
        .after(forecast, forecastMonths, reversionMonths);
  }

  /** A long run, with its levels as changes from today's. */
  record Changes(double housePriceGrowth, double unemployment, double mortgageRate) {
    /** Back to today's levels, with house prices staying where the forecast left them. */
    static final Changes NONE = new Changes(0, 0, 0);

    Outlook after(Outlook forecast, int forecastMonths, int reversionMonths) {
      double[] prices = new double[HORIZON + 1];
      double lastGrowth =
          Math.log(
              forecast.housePriceFactor(forecastMonths)
                  / forecast.housePriceFactor(forecastMonths - 1));
      double longRunGrowth = Math.log1p(housePriceGrowth / 100) / 12;
      Reversion reversion = new Reversion(forecastMonths, reversionMonths);
      IntToDoubleFunction reverted = reversion::share;
      for (int ahead = 0; ahead <= HORIZON; ahead++) {
        double growth = lastGrowth + reverted.applyAsDouble(ahead) * (longRunGrowth - lastGrowth);
        prices[ahead] =
            ahead <= forecastMonths
                ? forecast.housePriceFactor(ahead)
                : prices[ahead - 1] * Math.exp(DerivedHistory.orElse(growth, 0));
      }
      int moving = forecastMonths + Math.max(1, reversionMonths);
      return new Outlook(
          prices,
          level(forecast::unemploymentChange, unemployment, forecastMonths, moving, reverted),
          level(forecast::mortgageRateChange, mortgageRate, forecastMonths, moving, reverted),
          forecast.others(),
          reversion);
    }
  }

  private static double[] level(
      IntToDoubleFunction forecast,
      double longRunChange,
      int forecastMonths,
      int moving,
      IntToDoubleFunction reverted) {
    double last = forecast.applyAsDouble(forecastMonths);
    double target = DerivedHistory.orElse(longRunChange, last);
    return IntStream.rangeClosed(0, moving)
        .mapToDouble(
            ahead ->
                ahead <= forecastMonths
                    ? forecast.applyAsDouble(ahead)
                    : last + reverted.applyAsDouble(ahead) * (target - last))
        .toArray();
  }

  /** A figure of the nation's series; without one, its average over the regions. */
  private static double national(
      Economy economy, String name, int asOf, ToDoubleFunction<Series> figure) {
    return nation(economy, name, asOf)
        .mapToDouble(figure)
        .filter(value -> !Double.isNaN(value))
        .average()
        .orElse(Double.NaN);
  }

  private static Stream<Series> nation(Economy economy, String name, int asOf) {
    Map<String, Series> byRegion = economy.series().getOrDefault(name, Map.of());
    Series nation = byRegion.get(PublishedSeries.NATION);
    return (nation != null ? Stream.of(nation) : byRegion.values().stream())
        .filter(series -> series.firstMonth() <= asOf);
  }
}
