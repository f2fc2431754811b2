package io.rollcast.engine.economy;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A national future for house prices, unemployment, the mortgage rate and any other series. A
 * series has a dated path or a shock, or else stays where it is.
 *
 * @param paths by series: levels by month, joined by straight lines and held after the last
 * @param shocks by series, counted from whatever month a projection starts in
 */
public record Scenario(Map<String, Series> paths, Map<String, Shock> shocks)
    implements Serializable {
  /** The series that covariates read. */
  public static final List<String> SERIES =
      List.of(
          PublishedSeries.HOUSE_PRICES,
          PublishedSeries.UNEMPLOYMENT,
          PublishedSeries.MORTGAGE_RATE);

  /**
   * A steady move to a new level, which then holds.
   *
   * @param percent whether the change is in percent of the level, and not in the series' own units
   */
  public record Shock(double change, int overMonths, boolean percent) implements Serializable {}

  /** The series that it moves: those of {@link #SERIES} in that order, and then the others. */
  public List<String> moved() {
    return Stream.of(SERIES, new TreeSet<>(paths.keySet()), new TreeSet<>(shocks.keySet()))
        .flatMap(Collection::stream)
        .distinct()
        .filter(name -> paths.containsKey(name) || shocks.containsKey(name))
        .toList();
  }

  /** A path through some months' levels. */
  public static Series path(SortedMap<Integer, Double> levels) {
    double[] months = new double[levels.lastKey() - levels.firstKey() + 1];
    Arrays.fill(months, Double.NaN);
    levels.forEach((month, level) -> months[month - levels.firstKey()] = level);
    return Series.filled(levels.firstKey(), months);
  }

  /** The first month that every dated path covers; {@link Months#NONE} if there is none. */
  public int start() {
    return paths.values().stream().mapToInt(Series::firstMonth).max().orElse(Months.NONE);
  }

  /**
   * The scenario's moves from a month on.
   *
   * @param shift whether to move the dated paths in time, so that they start at {@code asOf}
   */
  public Outlook outlook(int asOf, int months, boolean shift) {
    int from = shift ? start() : asOf;
    int end = paths.values().stream().mapToInt(Series::lastMonth).max().orElse(Integer.MAX_VALUE);
    if (!paths.isEmpty() && (from < start() || from >= end)) {
      throw new Refusal(
              "scenario-dates",
              "The scenario runs from "
                  + Months.format(start())
                  + " to "
                  + Months.format(end)
                  + ", and the projection starts in "
                  + Months.format(asOf)
                  + ". Set shiftScenario to true to start it there, or give its paths a level for"
                  + " that month.")
          .at(
              "shiftScenario",
              "A scenario does not cover "
                  + Months.format(asOf)
                  + ". Choose this, or leave that scenario out.");
    }
    return new Outlook(
        moves(PublishedSeries.HOUSE_PRICES, from, months, true),
        moves(PublishedSeries.UNEMPLOYMENT, from, months, false),
        moves(PublishedSeries.MORTGAGE_RATE, from, months, false),
        moved().stream()
            .filter(name -> !SERIES.contains(name))
            .collect(Collectors.toMap(name -> name, name -> move(name, from, months))),
        null);
  }

  private Outlook.Move move(String series, int from, int months) {
    Series path = paths.get(series);
    boolean byFactor =
        path == null
            ? Objects.requireNonNull(shocks.get(series)).percent()
            : Arrays.stream(path.values()).allMatch(level -> level > 0);
    return new Outlook.Move(
        byFactor ? moves(series, from, months, true) : new double[0],
        path != null || !byFactor ? moves(series, from, months, false) : new double[0]);
  }

  /**
   * The share of a series' shock that a dated path puts before a month, and that did not happen.
   */
  public record Elapsed(String series, double share) {}

  /**
   * For house prices that fall by 5% or more, and unemployment that rises by a point or more. What
   * the nation's series do not show counts as not having happened.
   */
  public List<Elapsed> elapsed(int asOf, Economy economy) {
    return Stream.of(PublishedSeries.HOUSE_PRICES, PublishedSeries.UNEMPLOYMENT)
        .filter(series -> paths.containsKey(series) && asOf > start())
        .flatMap(
            series -> {
              Series path = Objects.requireNonNull(paths.get(series));
              boolean prices = series.equals(PublishedSeries.HOUSE_PRICES);
              double whole = worst(path, path.lastMonth(), prices);
              Series actual = economy.national(series, asOf);
              double happened = actual == null ? 0 : worst(actual, asOf, prices);
              return whole < (prices ? 0.05 : 1)
                  ? Stream.empty()
                  : Stream.of(
                      new Elapsed(
                          series, Math.max(0, worst(path, asOf, prices) - happened) / whole));
            })
        .toList();
  }

  /** The deepest fall in prices since the start, as a fraction; or else the highest rise. */
  private double worst(Series series, int until, boolean prices) {
    int from = start();
    return IntStream.rangeClosed(from, until)
        .mapToDouble(
            month ->
                prices
                    ? 1 - series.at(month) / series.at(from)
                    : series.at(month) - series.at(from))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  /** The months from {@code asOf} until its last path or shock has run its course. */
  public int length(int asOf, boolean shift) {
    int from = shift ? start() : asOf;
    return IntStream.concat(
            paths.values().stream().mapToInt(path -> path.lastMonth() - from),
            shocks.values().stream().mapToInt(Shock::overMonths))
        .max()
        .orElse(0);
  }

  private double[] moves(String series, int from, int months, boolean index) {
    Series path = paths.get(series);
    Shock shock = shocks.getOrDefault(series, new Shock(0, 1, index));
    double[] moves = new double[months + 1];
    for (int ahead = 0; ahead <= months; ahead++) {
      if (path != null) {
        moves[ahead] =
            index ? path.at(from + ahead) / path.at(from) : path.at(from + ahead) - path.at(from);
      } else {
        double share = Math.min(1, ahead / (double) shock.overMonths());
        moves[ahead] = index ? Math.pow(1 + shock.change() / 100, share) : shock.change() * share;
      }
    }
    return moves;
  }
}
