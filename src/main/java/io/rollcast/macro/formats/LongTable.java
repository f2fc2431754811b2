package io.rollcast.macro.formats;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.files.Header;
import io.rollcast.files.Row;
import io.rollcast.files.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plain form: series, region, month, value. With no region, a series is the nation's. */
final class LongTable extends MacroTable {
  static final String[] DATE_NAMES = {
    "observationdate",
    "date",
    "month",
    "period",
    "quarter",
    "yearmonth",
    "yyyymm",
    "asofdate",
    "time"
  };
  static final String[] REGION_NAMES = {
    "region", "regioncode", "geography", "geo", "area", "msa", "cbsa", "state", "location"
  };

  private final Observations observations = observations("table");
  private final int seriesColumn;
  private final int regionColumn;
  private final int valueColumn;
  private final int yearColumn;
  private final int periodColumn;
  private final boolean quarters;

  private LongTable(Table table, Header header, int series, int period, int year, int value) {
    super(table, header, "table", year < 0 ? period : -1, List.of(value));
    seriesColumn = series;
    regionColumn = header.find(REGION_NAMES);
    valueColumn = value;
    yearColumn = year;
    periodColumn = period;
    quarters = period == header.find("quarter");
  }

  static @Nullable LongTable recognise(Table table, Header header, List<Row> below) {
    int series =
        header.find("series", "seriesid", "seriesname", "variable", "indicator", "measure", "name");
    int period = header.find(DATE_NAMES);
    int value = header.find("value", "values", "obsvalue", "level");
    if (series < 0 || period < 0 || value < 0) {
      return null;
    }
    boolean apart =
        period == header.find("month", "quarter")
            && below.stream().noneMatch(row -> row.text(period).matches(".*[0-9]{4}.*"));
    return new LongTable(table, header, series, period, apart ? header.find("year") : -1, value);
  }

  @Override
  void take(Row row) {
    SeriesName name = SeriesName.of(required(row, seriesColumn));
    if (!row.cell(regionColumn).isEmpty()) {
      String region = SeriesName.region(required(row, regionColumn));
      if (!name.region().equals(PublishedSeries.NATION) && !name.region().equals(region)) {
        throw bad(
            row,
            regionColumn,
            "is not the region of "
                + Refusal.quote(row.text(seriesColumn))
                + "; correct one of them.");
      }
      name = name.in(region);
    }
    add(
        observations,
        name,
        yearColumn < 0 ? date(row) : period(row, yearColumn, periodColumn, quarters),
        row,
        valueColumn);
  }

  @Override
  void addTo(MacroCollector collector) {
    collector.addSeries(file(), observations.toSeries());
  }
}
