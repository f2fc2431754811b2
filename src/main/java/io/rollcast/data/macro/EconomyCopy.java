package io.rollcast.data.macro;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.PublishedSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Macro series as they travel with an exported model.
 *
 * @param series oldest edition first
 * @param divisions each large metro area's divisions
 */
public record EconomyCopy(List<SeriesCopy> series, Map<String, List<String>> divisions) {
  /** One edition of a series; a null value is a gap. */
  public record SeriesCopy(
      String name,
      String region,
      String source,
      int stepMonths,
      String firstMonth,
      List<@Nullable Double> values) {
    static SeriesCopy of(PublishedSeries series) {
      List<@Nullable Double> values = new ArrayList<>();
      for (double value : series.values()) {
        values.add(Double.isNaN(value) ? null : Double.valueOf(value));
      }
      return new SeriesCopy(
          series.name(),
          series.region(),
          series.source(),
          series.step(),
          Months.format(series.firstMonth()),
          values);
    }

    PublishedSeries published() {
      return new PublishedSeries(
          name,
          region,
          source,
          stepMonths,
          Months.parse("firstMonth", firstMonth),
          values.stream()
              .mapToDouble(value -> Objects.requireNonNullElse(value, Double.NaN))
              .toArray());
    }
  }
}
