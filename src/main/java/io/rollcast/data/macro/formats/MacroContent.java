package io.rollcast.data.macro.formats;

import io.rollcast.engine.economy.PublishedSeries;
import java.util.List;
import java.util.Map;

/**
 * What a set of macro files holds.
 *
 * @param divisions a metro area's code to the codes of its divisions
 * @param totals the nation's series as its regions add up; they are not imported unasked
 */
public record MacroContent(
    List<PublishedSeries> series,
    Map<String, List<String>> divisions,
    List<ScenarioTable> scenarios,
    List<MacroReading> files,
    List<PublishedSeries> totals) {}
