package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.SeriesName;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Gathers what several macro files hold, joining the parts of a series that more than one gives.
 */
final class MacroCollector {
  private final Map<List<String>, PublishedSeries> series = new LinkedHashMap<>();
  private final Map<String, Set<String>> divisions = new TreeMap<>();
  private final Map<String, Map<List<String>, PublishedSeries>> scenarios = new LinkedHashMap<>();
  private final Map<SeriesName, String> headings = new HashMap<>();
  private final List<PublishedSeries> totals = new ArrayList<>();
  private int additions;
  private long values;

  void addSeries(String file, List<PublishedSeries> more) {
    more.forEach(one -> merge(file, series, one));
  }

  void addTotals(List<PublishedSeries> more) {
    totals.addAll(more);
  }

  void addScenario(
      String file, String title, List<PublishedSeries> paths, Map<SeriesName, String> columns) {
    headings.putAll(columns);
    paths.forEach(
        path ->
            merge(file, scenarios.computeIfAbsent(title, absent -> new LinkedHashMap<>()), path));
  }

  void addDivision(String metro, String division) {
    divisions.computeIfAbsent(metro, absent -> new TreeSet<>()).add(division);
    additions++;
  }

  int additions() {
    return additions;
  }

  MacroContent content(List<MacroReading> files) {
    Map<String, List<String>> lists = new TreeMap<>();
    divisions.forEach((metro, codes) -> lists.put(metro, List.copyOf(codes)));
    return new MacroContent(
        List.copyOf(series.values()),
        lists,
        scenarios.entrySet().stream()
            .map(e -> new ScenarioTable(e.getKey(), List.copyOf(e.getValue().values()), headings))
            .toList(),
        files,
        List.copyOf(totals));
  }

  private void merge(String file, Map<List<String>, PublishedSeries> into, PublishedSeries added) {
    List<String> key = List.of(added.name(), added.region(), added.source());
    PublishedSeries known = into.get(key);
    PublishedSeries merged = known == null ? added : join(file, known, added);
    values += merged.values().length - (known == null ? 0 : known.values().length);
    Observations.requireRoom(++additions, values);
    into.put(key, merged);
  }

  private static PublishedSeries join(String file, PublishedSeries known, PublishedSeries added) {
    SeriesName name = new SeriesName(known.name(), known.region());
    if (known.step() != added.step()) {
      throw new Refusal(
          "conflicting-values",
          Refusal.quote(file)
              + " and another file give "
              + name.describe()
              + ", one by month and one by quarter; send one of them.");
    }
    int step = known.step();
    int first = Math.min(known.firstMonth(), added.firstMonth());
    double[] joined =
        new double[(Math.max(known.lastMonth(), added.lastMonth()) - first) / step + 1];
    Arrays.fill(joined, Double.NaN);
    System.arraycopy(
        known.values(), 0, joined, (known.firstMonth() - first) / step, known.values().length);
    for (int i = 0; i < added.values().length; i++) {
      int at = (added.firstMonth() - first) / step + i;
      double value = added.values()[i];
      if (Double.isNaN(joined[at])) {
        joined[at] = value;
      } else if (!Double.isNaN(value) && value != joined[at]) {
        throw Observations.conflict(
            "With " + Refusal.quote(file) + ", the import",
            name,
            first + at * step,
            joined[at],
            value);
      }
    }
    return new PublishedSeries(known.name(), known.region(), known.source(), step, first, joined);
  }
}
