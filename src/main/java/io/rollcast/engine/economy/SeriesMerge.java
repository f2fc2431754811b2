package io.rollcast.engine.economy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Joins the editions of one series for one region, as imported over time, into one. */
final class SeriesMerge {
  /** In logs: more than house prices move in a quarter. */
  private static final double REBASED = 0.15;

  private SeriesMerge() {}

  /**
   * Later editions win for the months they cover, except that the Federal Reserve's stress-test
   * history only ever extends another source.
   *
   * @param editions oldest first
   */
  static Series of(List<PublishedSeries> editions) {
    boolean index = editions.get(0).name().equals(PublishedSeries.HOUSE_PRICES);
    // One source's editions join before interpolation, so that a quarter sent alone fits in.
    List<PublishedSeries> joined = new ArrayList<>();
    for (PublishedSeries edition :
        editions.stream()
            .sorted(
                Comparator.comparing(
                    each -> !each.source().equals(PublishedSeries.FEDERAL_RESERVE)))
            .toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && sameGrid(joined.get(last), edition)) {
        joined.set(
            last,
            overlay(joined.get(last), edition, index && isRebased(joined.get(last), edition)));
      } else {
        joined.add(edition);
      }
    }
    PublishedSeries merged = monthly(joined.get(0));
    for (PublishedSeries next : joined.subList(1, joined.size())) {
      boolean overlaps =
          next.firstMonth() <= merged.lastMonth() && merged.firstMonth() <= next.lastMonth();
      // Two sources' indexes have different bases, and only an overlap can link them.
      merged = index && !overlaps ? monthly(next) : overlay(merged, monthly(next), index);
    }
    return Series.of(merged);
  }

  private static boolean sameGrid(PublishedSeries a, PublishedSeries b) {
    return a.source().equals(b.source())
        && a.step() == b.step()
        && (a.firstMonth() - b.firstMonth()) % a.step() == 0;
  }

  /** One source keeps its base, unless a new edition starts far from the value just before it. */
  private static boolean isRebased(PublishedSeries older, PublishedSeries newer) {
    int before = (newer.firstMonth() - older.firstMonth()) / older.step() - 1;
    double neighbour = older.values()[Math.max(0, Math.min(before, older.values().length - 1))];
    double own =
        before >= 0
            ? newer.values()[0]
            : newer.values()[Math.min(newer.values().length - 1, -1 - before)];
    boolean corrected = before < 0 && newer.values().length == 1;
    return !corrected && Math.abs(Math.log(own / neighbour)) > REBASED;
  }

  private static PublishedSeries monthly(PublishedSeries series) {
    return new PublishedSeries(
        series.name(),
        series.region(),
        series.source(),
        1,
        series.firstMonth(),
        Series.of(series).values());
  }

  /** An index's older values are rescaled to meet the newer ones, so that growth is kept. */
  private static PublishedSeries overlay(
      PublishedSeries older, PublishedSeries newer, boolean index) {
    int step = newer.step();
    int first = Math.min(older.firstMonth(), newer.firstMonth());
    double[] values =
        new double[(Math.max(older.lastMonth(), newer.lastMonth()) + 1 - first) / step];
    Arrays.fill(values, Double.NaN);
    System.arraycopy(
        older.values(), 0, values, (older.firstMonth() - first) / step, older.values().length);
    int offset = (newer.firstMonth() - first) / step;
    int end = offset + newer.values().length;
    if (index) {
      rescale(values, 0, offset, link(values, newer.values(), offset, true));
      rescale(values, end, values.length, link(values, newer.values(), offset, false));
    }
    for (int i = offset; i < end; i++) {
      double value = newer.values()[i - offset];
      values[i] = Double.isNaN(value) && !index ? values[i] : value;
    }
    return new PublishedSeries(newer.name(), newer.region(), newer.source(), step, first, values);
  }

  /** Newer over older, at the first or last period that both have; 1 if there is none. */
  private static double link(double[] older, double[] newer, int offset, boolean atFirst) {
    for (int n = 0; n < newer.length; n++) {
      int i = atFirst ? n : newer.length - 1 - n;
      double ratio = newer[i] / older[offset + i];
      if (!Double.isNaN(ratio)) {
        return ratio;
      }
    }
    return 1;
  }

  private static void rescale(double[] values, int from, int to, double factor) {
    for (int i = from; i < to; i++) {
      values[i] *= factor;
    }
  }
}
