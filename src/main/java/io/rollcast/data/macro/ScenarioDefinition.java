package io.rollcast.data.macro;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.economy.Series;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A future path of the national macro series, as a user writes it. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ScenarioDefinition(
    @Nullable String description,
    @Nullable Map<String, Map<String, Double>> paths,
    @Nullable Map<String, Shock> shocks) {

  private static final int MAX_MONTHS = 1200;

  private static final int MAX_SERIES = 50;

  /** Of a level or a change in a series whose unit is not known. */
  private static final double LARGEST = 1e15;

  public ScenarioDefinition {
    if (paths != null) {
      paths = new LinkedHashMap<>(paths);
      paths.replaceAll(ScenarioDefinition::byMonth);
    }
  }

  private static Map<String, Double> byMonth(String series, Map<String, Double> levels) {
    Map<String, Double> byMonth = new LinkedHashMap<>();
    levels.forEach(
        (date, level) -> {
          String month =
              Objects.requireNonNull(
                  WrittenMonth.standard("A month of " + Refusal.quote(series), date));
          if (byMonth.put(month, level) != null) {
            throw new Refusal(
                "invalid-scenario",
                "The path of "
                    + Refusal.quote(series)
                    + " has two levels for "
                    + month
                    + ". Give one.");
          }
        });
    return byMonth;
  }

  /** A steady move to a new level, which then holds. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Shock(
      @Nullable Double change,
      @Nullable Integer overMonths,
      @Schema(allowableValues = {"percent", "points"}) @Nullable String unit) {}

  /** The series that it names, besides the three that covariates read. */
  List<String> otherSeries() {
    List<String> names = new ArrayList<>();
    names.addAll(paths == null ? Set.of() : paths.keySet());
    names.addAll(shocks == null ? Set.of() : shocks.keySet());
    Require.between("The number of paths and shocks", names.size(), 0, MAX_SERIES);
    names.removeAll(Scenario.SERIES);
    names.forEach(name -> Require.text("A scenario's series", name, 100));
    return names;
  }

  /** Checks the definition. */
  Scenario scenario() {
    Require.text("description", description, 2000);
    Map<String, Series> series = new TreeMap<>();
    Map<String, Scenario.Shock> moves = new TreeMap<>();
    Objects.requireNonNullElse(paths, Map.<String, Map<String, Double>>of())
        .forEach((name, levels) -> series.put(name, path(name, levels)));
    Objects.requireNonNullElse(shocks, Map.<String, Shock>of())
        .forEach((name, shock) -> moves.put(name, shock(name, shock)));
    if (!Collections.disjoint(series.keySet(), moves.keySet())) {
      throw new Refusal(
          "invalid-scenario", "A series has both a path and a shock. Give it one of them.");
    }
    return new Scenario(series, moves);
  }

  private static Series path(String name, Map<String, Double> levels) {
    boolean index = name.equals(PublishedSeries.HOUSE_PRICES);
    boolean standard = Scenario.SERIES.contains(name);
    double least = !standard ? -LARGEST : index ? 1e-3 : 0;
    double most = !standard ? LARGEST : index ? 1e9 : 100;
    SortedMap<Integer, Double> byMonth = new TreeMap<>();
    levels.forEach(
        (month, level) ->
            byMonth.put(
                Months.parse("A month of " + name, month),
                Require.between(name + " in " + month, level, least, most)));
    if (byMonth.size() < 2 || byMonth.lastKey() - byMonth.firstKey() > MAX_MONTHS) {
      throw new Refusal(
          "invalid-scenario",
          "The path of "
              + name
              + " needs levels for at least two months, at most "
              + MAX_MONTHS
              + " months apart.");
    }
    if (standard && !index && Collections.max(byMonth.values()) < 0.25) {
      throw new Refusal(
          "wrong-unit",
          "The path of " + name + " looks like fractions. Give it in percent, such as 6.25.");
    }
    return Scenario.path(byMonth);
  }

  private static Scenario.Shock shock(String name, Shock shock) {
    boolean standard = Scenario.SERIES.contains(name);
    String[] units =
        !standard
            ? new String[] {"percent", "points"}
            : new String[] {name.equals(PublishedSeries.HOUSE_PRICES) ? "percent" : "points"};
    String field = "The unit of the shock to " + Refusal.quote(name);
    boolean index =
        Require.oneOf(
                field,
                standard
                    ? shock.unit()
                    : Require.required(field + " (percent or points)", shock.unit()),
                units)
            .equals("percent");
    double most = standard ? 50 : LARGEST;
    double change =
        Require.between(
            "shocks." + name + ".change",
            Require.required("change", shock.change()),
            index ? -99 : -most,
            index ? 10_000 : most);
    if ((standard || index) && change != 0 && Math.abs(change) < (index ? 1 : 0.1)) {
      throw new Refusal(
              "wrong-unit",
              "The shock to "
                  + name
                  + " is "
                  + Words.number(change)
                  + ", which looks like a fraction. Give it in "
                  + (index ? "percent" : "percentage points")
                  + ": "
                  + Words.number(100 * change)
                  + ". For so small a move, write a path.")
          .at(
              new Refusal.FieldFault(
                  "shocks." + name + ".change",
                  "This looks like a fraction. Did you mean " + Words.number(100 * change) + "?",
                  Double.toString(change),
                  null,
                  null));
    }
    return new Scenario.Shock(
        change,
        (int)
            Require.between(
                "overMonths", Require.required("overMonths", shock.overMonths()), 1, MAX_MONTHS),
        index);
  }
}
