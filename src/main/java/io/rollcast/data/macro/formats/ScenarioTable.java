package io.rollcast.data.macro.formats;

import io.rollcast.engine.economy.PublishedSeries;
import java.util.List;

/**
 * One of the Federal Reserve's stress scenarios.
 *
 * @param title the file's Scenario Name
 */
public record ScenarioTable(String title, List<PublishedSeries> paths) {}
