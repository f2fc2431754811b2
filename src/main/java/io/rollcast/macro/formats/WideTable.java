package io.rollcast.macro.formats;

import io.rollcast.engine.Refusal;
import io.rollcast.files.Header;
import io.rollcast.files.Row;
import io.rollcast.files.Table;
import io.rollcast.files.WrittenDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A date and a column for each series: FRED's downloads, Shiller's table and the user's own. */
final class WideTable extends MacroTable {
  private final Observations observations;
  private final Map<Integer, SeriesName> series = new TreeMap<>();
  private final int regionColumn;
  private final boolean shiller;

  private WideTable(
      Table table,
      Header header,
      String format,
      int dateColumn,
      int regionColumn,
      List<Integer> values) {
    super(table, header, format, dateColumn, values);
    this.regionColumn = regionColumn;
    shiller = format.equals("shiller");
    observations = observations(format);
    values.forEach(column -> series.put(column, SeriesName.ofHeading(header.names().get(column))));
  }

  static @Nullable WideTable recognise(Table table, Header header, List<Row> below) {
    int date = header.find(LongTable.DATE_NAMES);
    int region = header.find(LongTable.REGION_NAMES);
    List<Integer> values =
        IntStream.range(0, header.names().size())
            .filter(
                i -> i != date && i != region && !header.names().get(i).matches("(Unnamed: \\d+)?"))
            .boxed()
            .toList();
    // A title such as "Date: 2024-01-31" names no series.
    if (date < 0
        || values.isEmpty()
        || values.stream()
            .allMatch(i -> header.names().get(i).matches("[^\\p{L}]*|.*[0-9]{1,2}, [0-9]{4}.*"))) {
      return null;
    }
    if (header.find(
            "loanid",
            "loannumber",
            "loanidentifier",
            "dpd",
            "dayspastdue",
            "monthsdelinquent",
            "upb")
        >= 0) {
      throw new Refusal(
          "unrecognised-file",
          Refusal.quote(table.file()) + " looks like a loan tape; import it into a dataset.");
    }
    if (!below.isEmpty()
        && below.stream().noneMatch(row -> row.text(date).chars().anyMatch(Character::isDigit))) {
      return null;
    }
    if (values.size() == 1 && header.find("value") >= 0) {
      throw new Refusal(
          "missing-column",
          Refusal.quote(table.file())
              + " does not say what its values are; add a series column, or head the value column"
              + " hpi, unemployment, mortgageRate or a name of your own.");
    }
    String format = "table";
    if (header.find("sp500") >= 0 && header.find("pe10") >= 0) {
      format = "shiller";
    } else if (region < 0
        && (header.find("observationdate") >= 0 || header.names().get(date).equals("DATE"))) {
      format = "fred";
    }
    return new WideTable(table, header, format, date, region, values);
  }

  @Override
  void take(Row row) {
    WrittenDate date = date(row);
    String region = regionColumn < 0 ? null : SeriesName.region(required(row, regionColumn));
    series.forEach(
        (column, name) -> {
          // Shiller's table has 0.0 where a figure is not out yet, or needs ten earlier years.
          if (isSeries(column, name) && !(shiller && value(row, column) == 0)) {
            add(observations, region == null ? name : name.in(region), date, row, column);
          }
        });
  }

  @Override
  void addTo(MacroCollector collector) {
    series.forEach(
        (column, name) -> {
          if (!hasNumbers(column)) {
            warnings.add(
                "Column " + Refusal.quote(nameOf(column)) + " holds no numbers, and was not read.");
          }
        });
    collector.addSeries(file(), observations.toSeries());
  }

  private boolean isSeries(int column, SeriesName name) {
    return hasNumbers(column) || name.isStandard() || series.size() == 1;
  }
}
