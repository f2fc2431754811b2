package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.Layout;
import io.rollcast.data.macro.formats.headings.Meaning;
import io.rollcast.data.macro.formats.headings.PeriodColumns;
import io.rollcast.data.macro.formats.headings.Publisher;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plain form: series, region, month, value. With no region, a series is the nation's. */
final class LongTable extends SeriesTable {
  private final PeriodColumns period;
  private final int series;
  private final int fewestCells;

  private LongTable(
      Layout layout, PeriodColumns period, RegionColumns regions, int series, int value) {
    super(layout, Publisher.of(layout), period.date(), regions, List.of(value));
    this.period = period;
    this.series = series;
    fewestCells = 1 + Math.max(Math.max(series, value), Math.max(period.last(), regions.last()));
  }

  static @Nullable LongTable recognise(Layout layout) {
    int series = layout.seriesColumn();
    int value = layout.header().find("value", "values", "obsvalue", "observationvalue", "level");
    PeriodColumns period = series < 0 || value < 0 ? null : PeriodColumns.find(layout);
    if (period == null) {
      return null;
    }
    RegionColumns regions =
        new RegionColumns(layout, i -> i != series && i != value && !period.has(i));
    return new LongTable(layout, period, regions, series, value);
  }

  @Override
  Meaning meaning(Row row, int column) {
    return named(row, series);
  }

  @Override
  @Nullable WrittenDate dateOf(Row row, int column) {
    return dateOf(row, period);
  }

  @Override
  boolean mayOmitRegion() {
    return true;
  }

  @Override
  int fewestCells() {
    return fewestCells;
  }
}
