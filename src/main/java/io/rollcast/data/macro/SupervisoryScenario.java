package io.rollcast.data.macro;

import io.rollcast.data.macro.formats.ScenarioTable;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The Federal Reserve's scenario tables as scenarios. A table starts one quarter after its
 * jump-off, and its house prices are on a base of their own, so the first quarter's move (the
 * steepest, in a severe scenario) can be known only from the history table published with it.
 */
final class SupervisoryScenario {

  private SupervisoryScenario() {}

  /** "Supervisory Severely Adverse" becomes "severely-adverse". */
  static String name(ScenarioTable table) {
    String words =
        table
            .title()
            .toLowerCase(Locale.ROOT)
            .replace("supervisory", "")
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    return words.isEmpty() ? "supervisory" : words.substring(0, Math.min(64, words.length()));
  }

  /** Each quarter's level stands at the quarter's last month, so that peak and trough are kept. */
  static StoredScenario of(ScenarioTable table, List<PublishedSeries> history) {
    Map<String, Map<String, Double>> paths = new TreeMap<>();
    for (PublishedSeries series : kept(table, history)) {
      Map<String, Double> levels = new TreeMap<>();
      levels.put(Months.format(series.firstMonth() - 1), series.values()[0]);
      for (int i = 0; i < series.values().length; i++) {
        if (!Double.isNaN(series.values()[i])) {
          levels.put(
              Months.format(series.firstMonth() + (i + 1) * series.step() - 1), series.values()[i]);
        }
      }
      paths.put(series.name(), levels);
    }
    return withJumpOff(
        new StoredScenario(name(table), 0, table.title(), paths, Map.of(), List.of()), history);
  }

  /**
   * One path for each series that models read, the nation's first. A lender's own table also moves
   * any other that the economy has, such as an adjustable rate's index.
   */
  private static List<PublishedSeries> kept(ScenarioTable table, List<PublishedSeries> history) {
    Set<String> wanted = new HashSet<>(Scenario.SERIES);
    if (!isFederalReserves(table)) {
      history.forEach(series -> wanted.add(series.name()));
    }
    List<PublishedSeries> paths = new ArrayList<>(table.paths());
    paths.sort(Comparator.comparing(path -> !path.region().equals(PublishedSeries.NATION)));
    return paths.stream().filter(path -> wanted.remove(path.name())).toList();
  }

  private static boolean isFederalReserves(ScenarioTable table) {
    return table.title().matches("(?i).*(supervisory|exploratory).*");
  }

  /** Names the columns that the scenario does not move. */
  static List<Warning> leftOut(ScenarioTable table, List<PublishedSeries> history) {
    List<PublishedSeries> kept = kept(table, history);
    List<String> headings =
        table.paths().stream()
            .filter(path -> !kept.contains(path))
            .map(path -> Refusal.quote(table.headingOf(path)))
            .toList();
    return headings.isEmpty() || isFederalReserves(table)
        ? List.of()
        : List.of(MacroMessage.SCENARIO_LEAVES_OUT.say(name(table), Slot.listing(headings)));
  }

  static boolean lacksJumpOff(StoredScenario scenario) {
    return !lacking(scenario).isEmpty();
  }

  /** The series whose level at the jump-off is not known. */
  static List<String> lacking(StoredScenario scenario) {
    return scenario.warnings().stream()
        .filter(warning -> warning.kind() == Kind.SCENARIO_LACKS_FIRST_QUARTER)
        .flatMap(warning -> warning.slot("series").stream())
        .toList();
  }

  /** Sets each path's first level from history, and warns of those that history does not reach. */
  static StoredScenario withJumpOff(StoredScenario scenario, List<PublishedSeries> history) {
    Map<String, Map<String, Double>> paths = new TreeMap<>();
    List<String> lacking = new ArrayList<>();
    scenario
        .paths()
        .forEach(
            (name, given) -> {
              SortedMap<String, Double> levels = new TreeMap<>(given);
              double level = jumpOff(name, Months.parse("month", levels.firstKey()), history);
              if (Double.isNaN(level)) {
                lacking.add(name);
              } else {
                levels.put(levels.firstKey(), level);
              }
              paths.put(name, levels);
            });
    List<Warning> warnings =
        lacking.isEmpty()
            ? List.of()
            : List.of(MacroMessage.NO_JUMP_OFF.say(Slot.listing(lacking), scenario.name()));
    return new StoredScenario(
        scenario.name(),
        scenario.revision(),
        scenario.description(),
        paths,
        scenario.shocks(),
        warnings);
  }

  /**
   * The figure in the historic table that ends at the jump-off. For a rate any other national one
   * will do; another index, a later year's table's too, may be on another base.
   */
  private static double jumpOff(String name, int month, List<PublishedSeries> history) {
    double own = Double.NaN;
    double other = Double.NaN;
    for (PublishedSeries series : history) {
      if (series.name().equals(name)
          && series.region().equals(PublishedSeries.NATION)
          && series.firstMonth() <= month
          && month <= series.lastMonth()) {
        double level = series.values()[(month - series.firstMonth()) / series.step()];
        if (series.source().equals(PublishedSeries.FEDERAL_RESERVE)
            && series.lastMonth() == month) {
          own = level;
        } else if (!name.equals(PublishedSeries.HOUSE_PRICES)) {
          other = level;
        }
      }
    }
    return Double.isNaN(own) ? other : own;
  }
}
