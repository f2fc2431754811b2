package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.Meaning;
import io.rollcast.data.macro.formats.headings.Places;
import io.rollcast.data.macro.formats.headings.SeriesName;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.UsStates;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * FHFA's quarterly house price indexes: the headerless files, copies with a header, and the master
 * file.
 */
final class FhfaTable extends MacroTable {
  private static final Pattern CENSUS_DIVISION = Pattern.compile("(?i)DV_[A-Z]+");
  private static final Warning FIPS_READ = MacroMessage.FIPS_CODES.say();

  private final Observations observations = observations("fhfa");
  private final int place;
  private final int year;
  private final int quarter;
  private final int index;

  /** For the master file, the value that a row must have in each of these columns. */
  private final Map<Integer, String> wanted = new HashMap<>();

  private FhfaTable(Table table, Header header, int place, int year, int quarter, int index) {
    super(table, header, "fhfa", -1, List.of(index));
    this.place = place;
    this.year = year;
    this.quarter = quarter;
    this.index = index;
  }

  static @Nullable FhfaTable withHeader(Table table, Header header) {
    int place =
        header.find("placeid", "cbsa", "cbsacode", "msa", "msacode", "state", "division", "region");
    int year = header.find("yr", "year");
    boolean master =
        header.find("hpiflavor") >= 0
            && header.find("hpitype") >= 0
            && header.find("frequency") >= 0;
    int quarter = master ? header.find("period") : header.find("qtr", "quarter");
    int index = header.find("indexnsa", "index", "hpi");
    if (place < 0 || year < 0 || quarter < 0 || index < 0) {
      return null;
    }
    // A user's own table by quarter may hold other series too.
    if (!master
        && header.names().stream()
            .map(name -> Meaning.ofHeading(name).name())
            .anyMatch(
                name -> name.isStandard() && !name.name().equals(PublishedSeries.HOUSE_PRICES))) {
      return null;
    }
    FhfaTable found = new FhfaTable(table, header, place, year, quarter, index);
    if (master) {
      found.wanted.put(header.find("hpitype"), "traditional");
      found.wanted.put(header.find("hpiflavor"), "all-transactions");
      found.wanted.put(header.find("frequency"), "quarterly");
      found.warnings.add(MacroMessage.TRADITIONAL_INDEX_ONLY.say());
    } else if (header.find("indexsa") >= 0 && header.find("indexnsa") >= 0) {
      found.warnings.add(MacroMessage.UNADJUSTED_INDEX_ONLY.say());
    }
    return found;
  }

  /**
   * Place, year, quarter, index; the metro file has the area's name first and a standard error
   * last.
   */
  static @Nullable FhfaTable withoutHeader(Table table, List<Row> head) {
    for (int place = 0; place < 2; place++) {
      int at = place;
      List<Row> fitting = head.stream().filter(row -> fits(row, at)).toList();
      if (!fitting.isEmpty()
          && fitting.size() * 2L >= head.stream().filter(row -> row.filledSize() > 2).count()) {
        // Above the first good row, one with a number in it is a damaged record and no title.
        long first =
            head.stream()
                .filter(
                    row ->
                        row.size() > 3
                            && row.texts().stream()
                                .anyMatch(text -> text.matches("[0-9]{4,5}([.,]0)?")))
                .mapToLong(Row::line)
                .findFirst()
                .orElse(fitting.get(0).line());
        List<String> names =
            place == 0
                ? List.of("place", "year", "quarter", "index")
                : List.of("name", "area code", "year", "quarter", "index");
        return new FhfaTable(
            table,
            new Header(first - 1, names, fitting.get(0).size()),
            place,
            place + 1,
            place + 2,
            place + 3);
      }
    }
    return null;
  }

  private static boolean fits(Row row, int place) {
    double year = whole(row.cell(place + 1));
    double quarter = whole(row.cell(place + 2));
    return row.size() >= place + 4
        && year >= 1970
        && year < 2100
        && quarter >= 1
        && quarter <= 4
        && isPlace(Places.region(row.text(place)));
  }

  private static boolean isPlace(String region) {
    return region.equals(PublishedSeries.NATION)
        || UsStates.code(region) != null
        || region.matches("[0-9]{5}")
        || CENSUS_DIVISION.matcher(region).matches();
  }

  @Override
  void take(Row row) {
    if (!wanted.entrySet().stream()
        .allMatch(e -> row.text(e.getKey()).equalsIgnoreCase(e.getValue()))) {
      return;
    }
    String written = required(row, place);
    String state = nameOf(place).equalsIgnoreCase("state") ? Places.ofFips(written) : null;
    if (state != null && !warnings.contains(FIPS_READ)) {
      warnings.add(FIPS_READ);
    }
    String region = state != null ? state : Places.region(written);
    if (wanted.isEmpty() && !isPlace(region)) {
      throw bad(
          row, place, "is not a state, a Census division or a metro area's code; correct it.");
    }
    add(
        observations,
        new SeriesName(PublishedSeries.HOUSE_PRICES, region.toUpperCase(Locale.ROOT)),
        period(row, year, quarter, true),
        row,
        index);
  }

  @Override
  void addTo(MacroCollector collector) {
    collector.addSeries(file(), observations.toSeries());
  }
}
