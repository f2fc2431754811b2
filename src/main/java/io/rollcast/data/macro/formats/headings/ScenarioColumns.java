package io.rollcast.data.macro.formats.headings;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Which of a scenario's columns is each national series. A usual name comes first, then words that
 * name only the series, and then words that name it among others, such as a publisher's.
 */
public final class ScenarioColumns {
  /** A house price index lower than this is a rate of change, whatever its heading. */
  private static final double LOWEST_INDEX = 25;

  /** A rate lower than this is a fraction, or a change. */
  private static final double LOWEST_RATE = 0.5;

  private final Map<Integer, String> headings;

  /** {@code headings}: by column. */
  public ScenarioColumns(Map<Integer, String> headings) {
    this.headings = new TreeMap<>(headings);
  }

  public boolean nameAnySeries() {
    return headings.values().stream().anyMatch(heading -> named(heading) != null);
  }

  /**
   * The name under which each column is read.
   *
   * @param lowest each column's lowest figure; one with none is absent
   */
  public Map<Integer, SeriesName> read(Map<Integer, Double> lowest, List<Warning> warnings) {
    Map<Integer, SeriesName> names = new TreeMap<>();
    List<String> inferred = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    List<Integer> closestFirst =
        headings.keySet().stream()
            .sorted(Comparator.comparingInt(column -> distance(heading(column))))
            .toList();
    for (int column : closestFirst) {
      String heading = heading(column);
      SeriesName own = SeriesName.ofHeading(heading);
      SeriesName series = named(heading);
      double least = lowest.getOrDefault(column, Double.NaN);
      boolean level =
          series != null
              && least
                  >= (series.name().equals(PublishedSeries.HOUSE_PRICES)
                      ? LOWEST_INDEX
                      : LOWEST_RATE);
      if (series != null && !own.isStandard() && level && !names.containsValue(series)) {
        names.put(column, series);
        inferred.add(Refusal.quote(heading) + " as " + series.name());
        continue;
      }
      names.put(column, own);
      List<String> mentioned =
          series == null ? HeadingWords.of(heading).mentioned() : List.of(series.name());
      if (!own.isStandard()
          && mentioned.stream()
              .anyMatch(
                  name -> !names.containsValue(new SeriesName(name, PublishedSeries.NATION)))) {
        unread.add(heading);
      }
    }
    if (!inferred.isEmpty()) {
      warnings.add(MacroMessage.SERIES_READ.say(Listing.of(inferred)));
    }
    if (!unread.isEmpty()) {
      warnings.add(MacroMessage.NOT_A_NATIONAL_LEVEL.say(Listing.quoted(unread)));
    }
    return names;
  }

  private String heading(int column) {
    return Objects.requireNonNull(headings.get(column));
  }

  /** The nation's series that a heading names; null if it names none, or a region's. */
  private static @Nullable SeriesName named(String heading) {
    SeriesName name = Meaning.ofHeading(heading).name();
    HeadingWords words = HeadingWords.of(heading);
    String subject = words.rest().contains("commercial") ? null : words.subject();
    if (!name.isStandard() && subject != null) {
      name =
          new SeriesName(
              subject, Objects.requireNonNullElse(words.place(), PublishedSeries.NATION));
    }
    boolean spelt = SeriesName.ofHeading(heading).isStandard();
    return name.isStandard() && (spelt || name.region().equals(PublishedSeries.NATION))
        ? name
        : null;
  }

  private static int distance(String heading) {
    Meaning meaning = Meaning.ofHeading(heading);
    return meaning.name().isStandard() ? -meaning.rank() : named(heading) != null ? 1 : 2;
  }
}
