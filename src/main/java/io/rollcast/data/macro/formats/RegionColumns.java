package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.Layout;
import io.rollcast.data.macro.formats.headings.Listing;
import io.rollcast.data.macro.formats.headings.Places;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns that say where a row's values belong, found by their headings or their values. */
final class RegionColumns {
  /** A row is of the first scope that it fills: the state beside a metro area only locates it. */
  private enum Scope {
    LOCAL,
    ANY,
    METRO,
    STATE
  }

  /** {@code fips} says whether a small number in it is a state's code. */
  private record Column(int index, Scope scope, boolean fips) {}

  private static final String LOCAL = "county|zip|zipcode|zip[35]|city|neighborhood|tract";
  private static final String METRO = "msa|cbsa|metro|metroarea|metropolitanarea";
  private static final Pattern HEADING =
      Pattern.compile(
          "(?:us)?(?:("
              + LOCAL
              + ")|("
              + METRO
              + ")|(state|st)|region|geography|geo|geographicarea|area|location|place|stateandarea|)"
              + "(fips|fp)?(name|title|code|id|abbr|abbrev|abbreviation|postal|postalcode|type)?");

  /** Enough that a table's every region is worked out once. */
  private static final int REMEMBERED = Observations.MOST_SERIES;

  private final List<Column> columns = new ArrayList<>();
  private final Set<Integer> taken = new LinkedHashSet<>();
  private final Map<String, String> spellings = new HashMap<>();
  private final Set<String> coded = new LinkedHashSet<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private int type = -1;

  RegionColumns(Layout layout, IntPredicate free) {
    // Zillow's RegionID is its own numbering, and some of its numbers look like metro codes.
    boolean zillow = layout.header().find("sizerank") >= 0;
    for (int i : layout.columns().filter(free).toArray()) {
      String key = Texts.key(layout.heading(i));
      Matcher heading = HEADING.matcher(key);
      if (zillow && key.matches("regionid|sizerank")) {
        taken.add(i);
      } else if (heading.matches() && !key.matches("(us)?(name|title|code|id|type)?")) {
        taken.add(i);
        if (key.endsWith("type")) {
          type = i;
        } else {
          Scope scope =
              heading.group(1) != null
                  ? Scope.LOCAL
                  : heading.group(2) != null
                      ? Scope.METRO
                      : heading.group(3) != null ? Scope.STATE : Scope.ANY;
          columns.add(new Column(i, scope, scope == Scope.STATE || heading.group(4) != null));
        }
      }
    }
    if (type < 0 && columns.stream().anyMatch(column -> column.scope() == Scope.METRO)) {
      // Beside a metro area's code, a city is only its name.
      columns.removeIf(column -> Texts.key(layout.heading(column.index())).startsWith("city"));
    }
    if (columns.isEmpty()) {
      layout
          .columns()
          .filter(free.and(i -> holdsStates(layout.sample(i))))
          .limit(1)
          .forEach(i -> columns.add(new Column(i, Scope.ANY, false)));
      columns.forEach(column -> taken.add(column.index()));
    }
    columns.sort(Comparator.comparing(Column::scope));
  }

  boolean isEmpty() {
    return columns.isEmpty();
  }

  boolean has(int column) {
    return taken.contains(column);
  }

  /** The column to name in a message. */
  int first() {
    return columns.stream()
        .filter(column -> column.scope() != Scope.LOCAL)
        .findFirst()
        .orElse(columns.get(0))
        .index();
  }

  int last() {
    return taken.stream().max(Comparator.naturalOrder()).orElse(-1);
  }

  /** The row's region; empty if it gives none, and null for a county, city or ZIP code. */
  @Nullable String of(Row row) {
    List<Column> filled =
        columns.stream().filter(column -> !row.cell(column.index()).isMissing()).toList();
    if (filled.isEmpty()) {
      return "";
    }
    if (filled.size() > 1 && Places.isCensusRegion(row.text(filled.get(0).index()))) {
      filled = filled.subList(1, filled.size());
    }
    Scope scope = filled.get(0).scope();
    String written = row.text(filled.get(0).index());
    String kind = Texts.key(row.text(type));
    if (kind.matches(LOCAL)
        || scope == Scope.LOCAL
        || filled.stream().anyMatch(c -> isCounty(row, c))) {
      note(leftOut, written);
      return null;
    }
    boolean metro = kind.matches(METRO);
    for (Column column : filled) {
      String region = spelt(row.text(column.index()));
      if (Places.isMetroCode(region)
          && column.scope() != Scope.STATE
          && !(column.fips() && region.endsWith("000"))
          && (metro || !kind.equals("state"))) {
        return region;
      }
    }
    for (Column column : filled) {
      String text = row.text(column.index());
      if (column.scope() == scope && !metro) {
        String state = column.fips() || kind.equals("state") ? Places.ofFips(text) : null;
        if (state != null) {
          note(coded, text + " as " + state);
          return state;
        } else if (Places.joinsLoans(spelt(text))) {
          return spelt(text);
        }
      }
    }
    // The metro areas of New York and Washington are not those states.
    return metro && Places.joinsLoans(spelt(written)) ? written + " (metro)" : spelt(written);
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!coded.isEmpty()) {
      warnings.add(MacroMessage.THESE_FIPS_CODES.say(Listing.of(coded)));
    }
    if (!leftOut.isEmpty()) {
      warnings.add(MacroMessage.LOCAL_AREAS.say(Listing.quoted(leftOut)));
    }
    return warnings;
  }

  /** Says why a table of local areas alone gave nothing. */
  void requireNoneLeftOut(String file) {
    if (!leftOut.isEmpty()) {
      throw new Refusal(
          "empty-file",
          Refusal.quote(file) + ": " + localAreas() + " are all it holds; send the file by state.");
    }
  }

  private String localAreas() {
    return "Loans join only the nation, states and metro areas. Counties, cities and ZIP codes ("
        + Listing.quoted(leftOut)
        + ")";
  }

  /** A county's FIPS code has five digits, as a metro area's code does. */
  private boolean isCounty(Row row, Column column) {
    String text = row.text(column.index());
    return column.fips()
        && column.scope() == Scope.ANY
        && text.matches("[0-9]{4,5}")
        && !text.endsWith("000")
        && !Texts.key(row.text(type)).matches(METRO);
  }

  private String spelt(String text) {
    return spellings.size() < REMEMBERED
        ? spellings.computeIfAbsent(text, Places::region)
        : Places.region(text);
  }

  private static void note(Set<String> notes, String note) {
    if (notes.size() < REMEMBERED) {
      notes.add(note);
    }
  }

  private static boolean holdsStates(List<String> sample) {
    return sample.stream().filter(text -> Places.named(text) != null).count() * 2 > sample.size();
  }
}
