package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.Listing;
import io.rollcast.data.macro.formats.headings.PeriodColumns;
import io.rollcast.data.macro.formats.headings.ScenarioColumns;
import io.rollcast.data.macro.formats.headings.SeriesName;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The Federal Reserve's domestic stress-test tables, and lenders' own of that shape: history under
 * the name Actual, and scenarios.
 */
final class FederalReserveTable extends MacroTable {
  private static final int MOST_SCENARIOS = 100;

  private final int titleColumn;
  private final List<Integer> values;
  private final ScenarioColumns columns;
  private final Map<Integer, Double> lowest = new HashMap<>();
  private final Map<Integer, SeriesName> series = new TreeMap<>();
  private final Map<String, String> titles = new HashMap<>();
  private final Map<String, Observations> byTitle = new LinkedHashMap<>();

  private FederalReserveTable(
      Table table, Header header, int title, int date, List<Integer> values) {
    super(table, header, PublishedSeries.FEDERAL_RESERVE, date, values);
    titleColumn = title;
    this.values = values;
    columns = columns(header, values);
  }

  private static ScenarioColumns columns(Header header, List<Integer> values) {
    return new ScenarioColumns(
        values.stream().collect(Collectors.toMap(i -> i, header.names()::get)));
  }

  @Override
  void preview(Row row) {
    for (int column : values) {
      double point = row.cell(column).number(NumberForm.POINT);
      double value = Double.isNaN(point) ? row.cell(column).number(NumberForm.COMMA) : point;
      if (!Double.isNaN(value)) {
        lowest.merge(column, value, Math::min);
      }
    }
  }

  static @Nullable FederalReserveTable recognise(Table table, Header header) {
    int title = header.find("scenarioname", "scenario");
    int date = header.find(PeriodColumns.DATE_NAMES);
    if (title < 0 || date < 0) {
      return null;
    }
    List<Integer> values =
        IntStream.range(0, header.names().size())
            .filter(i -> i != title && i != date && !header.names().get(i).isEmpty())
            .boxed()
            .toList();
    if (!columns(header, values).nameAnySeries()) {
      throw new Refusal(
          "missing-column",
          Refusal.quote(table.file())
              + " is a scenario with no Unemployment rate, Mortgage rate or House Price Index"
              + " column; send the domestic table.");
    }
    return new FederalReserveTable(table, header, title, date, values);
  }

  @Override
  void take(Row row) {
    if (series.isEmpty()) {
      series.putAll(columns.read(lowest, warnings));
    }
    String written = Texts.cut(required(row, titleColumn), 200);
    Observations observations =
        byTitle.computeIfAbsent(
            titles.computeIfAbsent(wordsOf(written), words -> written),
            title -> observations(PublishedSeries.FEDERAL_RESERVE));
    if (byTitle.size() > MOST_SCENARIOS || row.line() * series.size() > Observations.MOST_VALUES) {
      throw new Refusal(
          "too-many-series",
          Refusal.quote(file())
              + " holds too many scenarios or values; send at most "
              + MOST_SCENARIOS
              + " scenarios at a time.");
    }
    WrittenDate date = date(row);
    series.forEach(
        (column, name) -> {
          if (hasNumbers(column) || name.isStandard()) {
            add(observations, name, date, row, column);
          }
        });
  }

  /** Titles that differ only in case or punctuation are one scenario's, and make one name. */
  private static String wordsOf(String title) {
    return Stream.of(title.split("[^\\p{L}\\p{N}]+"))
        .map(Texts::key)
        .collect(Collectors.joining(" "))
        .strip();
  }

  @Override
  void addTo(MacroCollector collector) {
    if (!series.isEmpty() && series.values().stream().noneMatch(SeriesName::isStandard)) {
      throw new Refusal(
          "missing-column",
          Refusal.quote(file())
              + " is a scenario, and none of "
              + Listing.quoted(values.stream().map(this::nameOf).toList())
              + " holds the level of house prices, unemployment or the mortgage rate; send levels,"
              + " with rates in percent.");
    }
    Map<SeriesName, String> headings = new HashMap<>();
    series.forEach((column, name) -> headings.put(name, nameOf(column)));
    byTitle.forEach(
        (title, observations) -> {
          if (Set.of("actual", "historic", "historical").contains(Texts.key(title))) {
            collector.addSeries(file(), observations.toSeries());
          } else {
            collector.addScenario(file(), title, observations.toSeries(), headings);
          }
        });
  }
}
