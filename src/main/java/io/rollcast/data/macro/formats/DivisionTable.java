package io.rollcast.data.macro.formats;

import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Census Bureau's list of metro areas, which gives the divisions of the largest. */
final class DivisionTable extends MacroTable {
  private final Set<List<String>> pairs = new HashSet<>();
  private final int metro;
  private final int division;

  private DivisionTable(Table table, Header header, int metro, int division) {
    super(table, header, "census-delineation", -1, List.of());
    this.metro = metro;
    this.division = division;
  }

  static @Nullable DivisionTable recognise(Table table, Header header) {
    int metro = header.find("cbsacode");
    int division = header.find("metropolitandivisioncode", "metrodivisioncode");
    return metro < 0 || division < 0 ? null : new DivisionTable(table, header, metro, division);
  }

  @Override
  void take(Row row) {
    if (!row.cell(division).isMissing()) {
      pairs.add(List.of(areaCode(row, metro), areaCode(row, division)));
      Observations.requireRoom(pairs.size(), 0);
    }
  }

  @Override
  void addTo(MacroCollector collector) {
    pairs.forEach(pair -> collector.addDivision(pair.get(0), pair.get(1)));
  }
}
