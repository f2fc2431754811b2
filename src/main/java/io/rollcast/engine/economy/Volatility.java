package io.rollcast.engine.economy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How a region's economy strays from a forecast, from one year to the next. Each series is in logs,
 * and follows the one before it. docs/methods.md has the method.
 *
 * @param housePrices the growth of prices
 * @param nationalShare of the variance of a shock to prices, the part that all regions share
 * @param unemployment its level, which responds to the growth of prices
 * @param mortgageRate its level, which responds to the change in unemployment
 * @param estimated the series whose figures are from their loaded history; the rest are stated
 */
public record Volatility(
    Law housePrices,
    double nationalShare,
    Law unemployment,
    Law mortgageRate,
    List<String> estimated)
    implements Serializable {

  /** This year's deviation = persistence x last year's + response x its cause + shock x N(0, 1). */
  public record Law(double persistence, double response, double shock) implements Serializable {
    double next(double last, double cause, double normal) {
      return persistence * last + response * cause + shock * normal;
    }
  }

  /** What {@link #of} gives for 1990-2024 on FHFA's, BLS's and Freddie Mac's series, rounded. */
  public static final Volatility STATED =
      new Volatility(
          new Law(0.69, 0, 0.038),
          0.6,
          new Law(0.69, -1.7, 0.175),
          new Law(0.93, -0.35, 0.12),
          List.of());

  private static final int YEAR = 12;

  /** States' earlier indexes rest on few sales, and their noise hides how long a trend lasts. */
  private static final int WINDOW_MONTHS = 35 * YEAR;

  /** A shorter history may hold no bust at all. */
  private static final int FEWEST_MONTHS = 20 * YEAR;

  private static final int FEWEST_STATES = 10;
  private static final double MOST_PERSISTENCE = 0.95;

  /** By month, from the window's first; NaN where unknown. Each is less its mean. */
  private record History(double[] value, double[] cause) {}

  /** By least squares on the states' series, or else the nation's, up to a month. */
  public static Volatility of(Economy economy, int asOf) {
    List<String> estimated = new ArrayList<>();
    List<String> states = states(economy, PublishedSeries.HOUSE_PRICES, asOf);
    List<History> growth =
        states.stream()
            .map(state -> new History(growth(economy, state, asOf), new double[WINDOW_MONTHS]))
            .toList();
    Law prices = fit(growth, STATED.housePrices);
    double share = STATED.nationalShare;
    if (growth.size() >= FEWEST_STATES) {
      share = nationalShare(growth, prices);
    } else if (growth.size() == 1) {
      // The nation's series lacks the part by which a region strays.
      prices = new Law(prices.persistence, 0, prices.shock / Math.sqrt(share));
    }

    List<History> jobless =
        states(economy, PublishedSeries.UNEMPLOYMENT, asOf).stream()
            .map(
                state ->
                    new History(
                        level(economy, PublishedSeries.UNEMPLOYMENT, state, asOf),
                        growth(economy, state, asOf)))
            .toList();
    double[] nation = level(economy, PublishedSeries.UNEMPLOYMENT, PublishedSeries.NATION, asOf);
    List<History> rates =
        states(economy, PublishedSeries.MORTGAGE_RATE, asOf).stream()
            .map(
                state ->
                    new History(
                        level(economy, PublishedSeries.MORTGAGE_RATE, state, asOf),
                        centred(at -> at < YEAR ? Double.NaN : nation[at] - nation[at - YEAR])))
            .toList();
    estimated.addAll(growth.isEmpty() ? List.of() : List.of(PublishedSeries.HOUSE_PRICES));
    estimated.addAll(jobless.isEmpty() ? List.of() : List.of(PublishedSeries.UNEMPLOYMENT));
    estimated.addAll(rates.isEmpty() ? List.of() : List.of(PublishedSeries.MORTGAGE_RATE));
    return new Volatility(
        prices,
        share,
        fit(jobless, STATED.unemployment),
        fit(rates, STATED.mortgageRate),
        List.copyOf(estimated));
  }

  /** A smooth or invented history of prices, from which no bust can be drawn. */
  public boolean lacksBusts() {
    return housePrices.shock < STATED.housePrices.shock / 3;
  }

  /** Those with enough history; if they are few, the nation if it has; else none. */
  private static List<String> states(Economy economy, String name, int asOf) {
    List<String> enough =
        economy.series().getOrDefault(name, Map.of()).entrySet().stream()
            .filter(
                each ->
                    each.getKey().matches("[A-Z]{2}")
                        && Math.min(asOf, each.getValue().lastMonth())
                                - Math.max(asOf - WINDOW_MONTHS, each.getValue().firstMonth() - 1)
                            >= FEWEST_MONTHS)
            .map(Map.Entry::getKey)
            .toList();
    List<String> states =
        enough.stream().filter(each -> !each.equals(PublishedSeries.NATION)).toList();
    return states.size() >= FEWEST_STATES
        ? states
        : enough.stream().filter(PublishedSeries.NATION::equals).toList();
  }

  private static double[] growth(Economy economy, String region, int asOf) {
    IntToDoubleFunction index = read(economy, PublishedSeries.HOUSE_PRICES, region, asOf);
    return centred(at -> Math.log(index.applyAsDouble(at) / index.applyAsDouble(at - YEAR)));
  }

  /** The log of each year's mean, so that one month's spike is not taken for a year's shock. */
  private static double[] level(Economy economy, String name, String region, int asOf) {
    IntToDoubleFunction rate = read(economy, name, region, asOf);
    return centred(
        at ->
            Math.log(
                IntStream.range(0, YEAR).mapToDouble(back -> rate.applyAsDouble(at - back)).sum()
                    / YEAR));
  }

  /** By months since the window's first. A region with no series reads the nation's. */
  private static IntToDoubleFunction read(Economy economy, String name, String region, int asOf) {
    Map<String, Series> byRegion = economy.series().getOrDefault(name, Map.of());
    Series series = byRegion.getOrDefault(region, byRegion.get(PublishedSeries.NATION));
    return at -> {
      int month = asOf - WINDOW_MONTHS + 1 + at;
      return series == null || month < series.firstMonth() || month > series.lastMonth()
          ? Double.NaN
          : series.at(month);
    };
  }

  private static double[] centred(IntToDoubleFunction byMonth) {
    double[] values = IntStream.range(0, WINDOW_MONTHS).mapToDouble(byMonth).toArray();
    double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
    return Arrays.stream(values)
        .map(value -> Double.isFinite(value) ? value - mean : Double.NaN)
        .toArray();
  }

  /** Every month starts a year, so that one more quarter moves the estimate little. */
  private static Law fit(List<History> regions, Law stated) {
    double xx = 0;
    double xc = 0;
    double cc = 0;
    double xy = 0;
    double cy = 0;
    double yy = 0;
    int count = 0;
    for (History region : regions) {
      for (int at = YEAR; at < WINDOW_MONTHS; at++) {
        double y = region.value[at];
        double x = region.value[at - YEAR];
        double c = Double.isNaN(region.cause[at]) ? 0 : region.cause[at];
        if (!Double.isNaN(x + y)) {
          xx += x * x;
          xc += x * c;
          cc += c * c;
          xy += x * y;
          cy += c * y;
          yy += y * y;
          count++;
        }
      }
    }
    if (count == 0) {
      return stated;
    }
    // What is left of a series that does not vary is rounding.
    double ridge = 1e-12 * count;
    double both = (xy * (cc + ridge) - cy * xc) / ((xx + ridge) * (cc + ridge) - xc * xc);
    double a = Math.max(0, Math.min(MOST_PERSISTENCE, both));
    double b = (cy - a * xc) / (cc + ridge);
    double squares = yy + a * a * xx + b * b * cc - 2 * (a * xy + b * cy - a * b * xc);
    return new Law(a, b, Math.sqrt(Math.max(0, squares) / count));
  }

  private static double nationalShare(List<History> states, Law law) {
    double common =
        IntStream.range(YEAR, WINDOW_MONTHS)
            .mapToDouble(
                at ->
                    states.stream()
                        .mapToDouble(
                            each -> each.value[at] - law.persistence * each.value[at - YEAR])
                        .filter(shock -> !Double.isNaN(shock))
                        .average()
                        .orElse(Double.NaN))
            .filter(shock -> !Double.isNaN(shock))
            .map(shock -> shock * shock)
            .average()
            .orElse(0);
    return law.shock > 0 ? Math.min(1, common / (law.shock * law.shock)) : 1;
  }
}
