package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.SeriesName;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.UsStates;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The Bureau of Labor Statistics' tables of unemployment by state and by metro area. */
final class BlsTable extends MacroTable {
  private static final int STATE_COLUMNS = 11;
  private static final int LABOUR_FORCE = 5;
  private static final int UNEMPLOYED = 9;

  private final Observations observations = observations("bls");
  private final Set<String> otherAreas = new TreeSet<>();
  private final NationalUnemployment nation = new NationalUnemployment();
  private final boolean states;
  private final int area;
  private final int year;
  private final int month;
  private final int rate;

  private BlsTable(
      Table table, Header header, boolean states, int area, int year, int month, int rate) {
    super(table, header, "bls", -1, List.of(rate));
    this.states = states;
    this.area = area;
    this.year = year;
    this.month = month;
    this.rate = rate;
  }

  static @Nullable BlsTable recognise(Table table, Header header, List<Row> below) {
    int metro = header.find("areafipscode");
    int rate = header.find("unemploymentrate");
    if (metro >= 0 && rate >= 0 && header.find("year") >= 0 && header.find("month") >= 0) {
      return new BlsTable(
          table, header, false, metro, header.find("year"), header.find("month"), rate);
    }
    if (header.find("fipscode") != 0 || header.find("stateandarea") != 1) {
      return null;
    }
    // The state table's heading runs over several rows, and only its last column is a rate.
    List<Row> heading =
        below.stream().takeWhile(row -> row.cell(0).isEmpty() && row.cell(1).isEmpty()).toList();
    boolean confirmed =
        heading.stream().anyMatch(row -> Texts.key(row.text(STATE_COLUMNS - 1)).equals("rate"))
            && heading.stream()
                .anyMatch(
                    row ->
                        Texts.key(row.text(2)).equals("year")
                            && Texts.key(row.text(3)).equals("month"));
    if (!confirmed) {
      return null;
    }
    List<String> names = new ArrayList<>(List.of("FIPS Code", "State and area", "Year", "Month"));
    names.addAll(Collections.nCopies(STATE_COLUMNS - names.size() - 1, ""));
    names.add("Unemployment rate");
    Row last = heading.get(heading.size() - 1);
    return new BlsTable(
        table, new Header(last.line(), names, last.size()), true, 1, 2, 3, STATE_COLUMNS - 1);
  }

  @Override
  void take(Row row) {
    String region = states ? UsStates.code(required(row, area)) : areaCode(row, area);
    if (region != null) {
      WrittenDate date = period(row, year, month, false);
      add(observations, new SeriesName(PublishedSeries.UNEMPLOYMENT, region), date, row, rate);
      if (states) {
        nation.add(
            date.month(),
            region,
            row.cell(LABOUR_FORCE).number(NumberForm.POINT),
            row.cell(UNEMPLOYED).number(NumberForm.POINT));
      }
    } else if (otherAreas.size() < 10) {
      // By name, since Los Angeles County's 037 is North Carolina's 37 once it has been a number.
      otherAreas.add(Refusal.quote(row.text(area)));
    }
  }

  @Override
  void addTo(MacroCollector collector) {
    if (!otherAreas.isEmpty()) {
      warnings.add(MacroMessage.AREAS_NOT_STATES.say(String.join(", ", otherAreas)));
    }
    collector.addSeries(file(), observations.toSeries());
    collector.addTotals(nation.toSeries());
  }
}
