package io.rollcast.engine.economy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The macro series of one revision, by name and region. Immutable and safe to share. */
public final class Economy implements Serializable {
  private static final long serialVersionUID = 1L;

  public static final Economy EMPTY = new Economy(List.of(), Map.of());

  private static final Pattern PUNCTUATION = Pattern.compile("[^A-Za-z0-9]");

  private final Map<String, Map<String, Series>> series = new TreeMap<>();
  private final Set<String> regions = new HashSet<>();
  private final transient Map<String, Region> resolved = new ConcurrentHashMap<>();

  /**
   * Merges what was imported.
   *
   * @param published oldest import first
   * @param divisions each large metro area's divisions, by five-digit code
   */
  public Economy(List<PublishedSeries> published, Map<String, List<String>> divisions) {
    published.stream()
        .collect(
            Collectors.groupingBy(
                PublishedSeries::name, Collectors.groupingBy(PublishedSeries::region)))
        .forEach(
            (name, byRegion) -> {
              Map<String, Series> merged = new TreeMap<>();
              byRegion.forEach((region, editions) -> merged.put(region, SeriesMerge.of(editions)));
              divisions.forEach(
                  (metro, parts) ->
                      bridge(merged, metro, parts, name.equals(PublishedSeries.HOUSE_PRICES)));
              series.put(name, Collections.unmodifiableMap(merged));
              regions.addAll(merged.keySet());
            });
  }

  private Economy(Economy other) {
    series.putAll(other.series);
    regions.addAll(other.regions);
  }

  /** A copy that was sent to another process needs its cache back. */
  private Object readResolve() {
    return new Economy(this);
  }

  /** The economy as it was known in a month: every series ends there, and so holds its value. */
  public Economy until(int month) {
    List<PublishedSeries> known = new ArrayList<>();
    series.forEach(
        (name, byRegion) ->
            byRegion.forEach(
                (region, values) -> {
                  if (values.firstMonth() <= month) {
                    known.add(
                        new PublishedSeries(
                            name,
                            region,
                            "",
                            1,
                            values.firstMonth(),
                            Arrays.copyOf(
                                values.values(),
                                Math.min(month, values.lastMonth()) - values.firstMonth() + 1)));
                  }
                }));
    return new Economy(known, Map.of());
  }

  /** By name, then region. */
  public Map<String, Map<String, Series>> series() {
    return Collections.unmodifiableMap(series);
  }

  public boolean has(String name) {
    return series.containsKey(name);
  }

  /** The name of the national series that a lender's name for an index means; null if none. */
  public @Nullable String rateIndex(@Nullable String name) {
    return name == null
        ? null
        : series.entrySet().stream()
            .filter(each -> each.getValue().containsKey(PublishedSeries.NATION))
            .map(Map.Entry::getKey)
            .filter(each -> isSameName(each, name))
            .findFirst()
            .orElse(null);
  }

  /** But for case, spaces and punctuation. */
  static boolean isSameName(String one, String other) {
    return PUNCTUATION
        .matcher(one)
        .replaceAll("")
        .equalsIgnoreCase(PUNCTUATION.matcher(other).replaceAll(""));
  }

  /** A series' national values, if they reach back to a month. */
  public @Nullable Series national(@Nullable String name, int month) {
    Series nation =
        name == null ? null : series.getOrDefault(name, Map.of()).get(PublishedSeries.NATION);
    return nation != null && nation.firstMonth() <= month ? nation : null;
  }

  /** The series for a metro area and state, either of which may be unknown. */
  public Region region(@Nullable String msa, @Nullable String state) {
    // Codes with no series share one entry, so that callers' codes cannot grow the cache.
    String metroKey = msa != null && regions.contains(msa) ? msa : "";
    String stateKey = state != null && regions.contains(state) ? state : "";
    return resolved.computeIfAbsent(
        metroKey + "/" + stateKey,
        key ->
            new Region(
                regional(PublishedSeries.HOUSE_PRICES, metroKey, stateKey),
                regional(PublishedSeries.UNEMPLOYMENT, metroKey, stateKey),
                regional(PublishedSeries.MORTGAGE_RATE, metroKey, stateKey),
                this));
  }

  private Regional regional(String name, String msa, String state) {
    Map<String, Series> byRegion = series.getOrDefault(name, Map.of());
    return new Regional(
        byRegion.get(msa),
        byRegion.get(state),
        byRegion.get(PublishedSeries.NATION),
        name.equals(PublishedSeries.HOUSE_PRICES));
  }

  /**
   * Gives a metro area its divisions' mean, and a division its metro area's, where one is absent.
   */
  private static void bridge(
      Map<String, Series> byRegion, String metro, List<String> divisions, boolean index) {
    Series whole = byRegion.get(metro);
    if (whole != null) {
      divisions.forEach(division -> byRegion.putIfAbsent(division, whole));
      return;
    }
    List<Series> parts = divisions.stream().map(byRegion::get).filter(Objects::nonNull).toList();
    int first = parts.stream().mapToInt(Series::firstMonth).max().orElse(1);
    int last = parts.stream().mapToInt(Series::lastMonth).min().orElse(0);
    if (first > last) {
      return;
    }
    double[] values = new double[last - first + 1];
    for (int i = 0; i < values.length; i++) {
      double mean = 0;
      for (Series part : parts) {
        mean += part.at(first + i) / (index && i > 0 ? part.at(first + i - 1) : 1) / parts.size();
      }
      values[i] = index && i > 0 ? values[i - 1] * mean : mean;
    }
    byRegion.put(metro, new Series(first, values));
  }
}
