package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.SeriesName;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Gathers one table's values, in any order, and makes series of them. */
final class Observations {
  /** FHFA's and BLS's metro tables together are under a tenth of these. */
  static final int MOST_SERIES = 20_000;

  static final int MOST_VALUES = 3_000_000;

  /** No month's unemployment or mortgage rate has been this low in percent. */
  private static final double LARGEST_FRACTION = 0.5;

  private static final int DAYS = 32;

  private final String file;
  private final String source;
  private final List<Warning> warnings;
  private final Map<SeriesName, Points> series = new LinkedHashMap<>();
  private int values;

  /** One series' values as they came, each under month x 32 + day. */
  private static final class Points {
    int[] dates = new int[4];
    double[] values = new double[4];
    int size;
    boolean quarters;
  }

  Observations(String file, String source, List<Warning> warnings) {
    this.file = file;
    this.source = source;
    this.warnings = warnings;
  }

  void add(SeriesName name, WrittenDate date, double value, Row row, String column) {
    boolean rate = isRate(name);
    if (name.name().equals(PublishedSeries.HOUSE_PRICES) && value <= 0) {
      throw row.bad(
          column,
          "a house price index of "
              + value
              + " is not positive; give its level, not its change, and leave a missing value"
              + " blank.");
    } else if (rate && (value <= 0 || value > 100)) {
      throw row.bad(
          column,
          "a rate of "
              + value
              + " is not above 0 and at most 100; give it in percent, and leave a missing value"
              + " blank.");
    } else if (rate && value < LARGEST_FRACTION) {
      throw new Refusal(
          "ambiguous-unit",
          Refusal.quote(file)
              + ", line "
              + row.line()
              + ", column "
              + Refusal.quote(column)
              + ": "
              + name.describe()
              + " is "
              + value
              + ", which looks like a fraction; write rates in percent, as 6.25 or 6.25%.");
    }
    Points points = series.computeIfAbsent(name, absent -> new Points());
    requireRoom(series.size(), ++values);
    if (points.size == points.dates.length) {
      points.dates = Arrays.copyOf(points.dates, points.size * 2);
      points.values = Arrays.copyOf(points.values, points.size * 2);
    }
    points.dates[points.size] = date.month() * DAYS + date.day();
    points.values[points.size++] = value;
    if (points.size > 1 && points.quarters != date.quarter()) {
      throw row.bad(
          null, name.describe() + " has both months and quarters; give one or the other.");
    }
    points.quarters = date.quarter();
  }

  static void requireRoom(long series, long values) {
    if (series > MOST_SERIES || values > MOST_VALUES) {
      throw new Refusal(
          "too-many-series",
          "The files hold more than "
              + MOST_SERIES
              + " series or "
              + MOST_VALUES
              + " values; send them in several imports.");
    }
  }

  List<PublishedSeries> toSeries() {
    List<PublishedSeries> all = new ArrayList<>();
    long span = 0;
    for (Map.Entry<SeriesName, Points> entry : series.entrySet()) {
      PublishedSeries made = toSeries(entry.getKey(), entry.getValue());
      span += made.values().length;
      requireRoom(all.size(), span);
      all.add(made);
    }
    return all;
  }

  private PublishedSeries toSeries(SeriesName name, Points points) {
    TreeMap<Integer, Double> byDate = new TreeMap<>();
    for (int i = 0; i < points.size; i++) {
      Double other = byDate.put(points.dates[i], points.values[i]);
      if (other != null && other != points.values[i]) {
        throw conflict(Refusal.quote(file), name, points.dates[i] / DAYS, other, points.values[i]);
      }
    }
    TreeMap<Integer, List<Double>> byMonth = new TreeMap<>();
    byDate.forEach(
        (date, value) ->
            byMonth.computeIfAbsent(date / DAYS, month -> new ArrayList<>()).add(value));
    // A monthly series with one month given twice, on different days, is not a weekly one.
    if (byDate.size() < 1.5 * byMonth.size()) {
      byMonth.forEach(
          (month, same) -> {
            if (!Collections.min(same).equals(Collections.max(same)) && byMonth.size() > 2) {
              throw conflict(
                  Refusal.quote(file), name, month, Collections.min(same), Collections.max(same));
            }
          });
    }
    int first = byMonth.firstKey();
    int step = points.quarters || isQuarterly(name, byMonth.keySet(), byDate.size()) ? 3 : 1;
    int start = first - first % step;
    double[] made = new double[(byMonth.lastKey() - start) / step + 1];
    Arrays.fill(made, Double.NaN);
    byMonth.forEach(
        (month, same) ->
            made[(month - start) / step] =
                same.stream().mapToDouble(v -> v).average().orElseThrow());
    return new PublishedSeries(name.name(), name.region(), source, step, start, made);
  }

  /**
   * FRED dates a quarter by its first day, and others by its last. Two dates do not make a pattern.
   */
  private boolean isQuarterly(SeriesName name, Set<Integer> months, int dates) {
    boolean spaced =
        months.size() > 2
            && dates == months.size()
            && months.stream().map(month -> month % 3).distinct().count() == 1;
    if (spaced && months.stream().noneMatch(month -> months.contains(month + 3))) {
      if (warnings.size() < 20) {
        warnings.add(MacroMessage.SPARSE_VALUES.say(name.describe()));
      }
      return false;
    }
    return spaced;
  }

  static Refusal conflict(String where, SeriesName name, int month, double one, double other) {
    return new Refusal(
        "conflicting-values",
        where
            + " gives "
            + name.describe()
            + " in "
            + Months.format(month)
            + " as both "
            + one
            + " and "
            + other
            + "; keep one.");
  }

  private static boolean isRate(SeriesName name) {
    return name.name().equals(PublishedSeries.UNEMPLOYMENT)
        || name.name().equals(PublishedSeries.MORTGAGE_RATE);
  }
}
