package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.SeriesName;
import io.rollcast.engine.economy.PublishedSeries;
import java.util.List;
import java.util.Map;

/**
 * One of the Federal Reserve's stress scenarios, or a lender's own.
 *
 * @param title the file's Scenario Name
 * @param headings the file's own for each series
 */
public record ScenarioTable(
    String title, List<PublishedSeries> paths, Map<SeriesName, String> headings) {
  public String headingOf(PublishedSeries path) {
    return headings.getOrDefault(new SeriesName(path.name(), path.region()), path.name());
  }
}
