package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.ColumnMeanings;
import io.rollcast.data.macro.formats.headings.HeadingWords;
import io.rollcast.data.macro.formats.headings.Layout;
import io.rollcast.data.macro.formats.headings.Meaning;
import io.rollcast.data.macro.formats.headings.PeriodColumns;
import io.rollcast.data.macro.formats.headings.Places;
import io.rollcast.data.macro.formats.headings.Publisher;
import io.rollcast.data.macro.formats.headings.StackedHeadings;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A row for each date, and a column for each series or region: most downloads, and users' own. */
final class WideTable extends SeriesTable {
  private final Map<Integer, Meaning> series;
  private final Set<Integer> nations;
  private final PeriodColumns period;
  private final int fewestCells;
  private final boolean shiller;

  private WideTable(
      Layout layout,
      String format,
      PeriodColumns period,
      RegionColumns regions,
      List<Integer> values) {
    super(layout, format, period.date(), regions, values);
    this.period = period;
    series = new ColumnMeanings(layout, values).read(warnings);
    nations =
        values.stream()
            .filter(column -> meaningOf(column).inferred())
            .filter(
                column -> PublishedSeries.NATION.equals(HeadingWords.of(nameOf(column)).place()))
            .collect(Collectors.toSet());
    fewestCells = 1 + Math.max(period.last(), regions.last());
    shiller = format.equals("shiller");
  }

  static @Nullable WideTable recognise(Layout found) {
    PeriodColumns period = PeriodColumns.find(found);
    if (period == null) {
      return null;
    }
    Layout layout = StackedHeadings.join(found, period.leading());
    Header header = layout.header();
    RegionColumns regions = new RegionColumns(layout, i -> !period.has(i));
    int adjustment = header.find(ADJUSTMENT_NAMES);
    int label = period.date() < 0 ? header.find("label") : -1;
    List<Integer> values =
        layout
            .columns()
            .filter(i -> !period.has(i) && !regions.has(i) && !layout.isUnnamed(i) && i != label)
            .filter(i -> i != adjustment || hasDigits(layout, i))
            .boxed()
            .toList();
    // A title such as "Date: 2024-01-31" names no series.
    if (values.stream()
        .map(layout::heading)
        .allMatch(
            name ->
                name.matches("[^\\p{L}]*|.*[0-9]{1,2}, [0-9]{4}.*")
                    && !(values.size() > 1 && Places.isMetroCode(name)))) {
      return null;
    }
    layout.requireNoLoans();
    if (!layout.below().isEmpty() && !hasDigits(layout, period.leading())) {
      return null;
    }
    String format = Publisher.of(layout);
    if (header.find("sp500") >= 0 && header.find("pe10") >= 0) {
      format = "shiller";
    } else if (regions.isEmpty()
        && period.date() >= 0
        && (header.find("observationdate") >= 0 || layout.heading(period.date()).equals("DATE"))) {
      format = "fred";
    }
    return new WideTable(layout, format, period, regions, values);
  }

  @Override
  Meaning meaning(Row row, int column) {
    return meaningOf(column);
  }

  @Override
  @Nullable WrittenDate dateOf(Row row, int column) {
    return dateOf(row, period);
  }

  @Override
  boolean isNations(int column) {
    return nations.contains(column);
  }

  @Override
  boolean isRead(Row row, int column) {
    // Shiller's table has 0.0 where a figure is not out yet, or needs ten earlier years.
    return (hasNumbers(column) || meaningOf(column).name().isStandard() || series.size() == 1)
        && !(shiller && value(row, column) == 0);
  }

  @Override
  int fewestCells() {
    return fewestCells;
  }

  @Override
  void addTo(MacroCollector collector) {
    for (int column : series.keySet()) {
      if (!hasNumbers(column)) {
        warnings.add(MacroMessage.COLUMN_WITHOUT_NUMBERS.say(Refusal.quote(nameOf(column))));
      }
    }
    super.addTo(collector);
  }

  private Meaning meaningOf(int column) {
    return Objects.requireNonNull(series.get(column));
  }

  private static boolean hasDigits(Layout layout, int column) {
    return layout.below().stream()
        .anyMatch(row -> row.text(column).chars().anyMatch(Character::isDigit));
  }
}
