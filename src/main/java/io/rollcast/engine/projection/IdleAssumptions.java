package io.rollcast.engine.projection;

import io.rollcast.engine.Months;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.economy.Volatility;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Multiplier;
import io.rollcast.engine.warning.ProjectionMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Finds what a request assumes that cannot change its result, so that no stress passes unfelt. */
public final class IdleAssumptions {
  private IdleAssumptions() {}

  /**
   * A warning for each series that a scenario moves and a model does not read, and for each that a
   * model reads and few scenarios would think to move.
   */
  public static List<Warning> ofScenario(Set<String> read, Scenario scenario) {
    if (read.isEmpty()) {
      return List.of(ProjectionMessage.SCENARIO_IDLE.say());
    }
    List<String> moved = scenario.moved();
    return Stream.concat(
            moved.stream()
                .filter(series -> !read.contains(series))
                .map(series -> ProjectionMessage.SERIES_NOT_READ.say(series)),
            read.stream()
                .filter(series -> !Scenario.SERIES.contains(series) && !moved.contains(series))
                .sorted()
                .map(series -> ProjectionMessage.SERIES_NOT_MOVED.say(series)))
        .toList();
  }

  /** A warning for each series that has no history to follow up to a projection's last month. */
  static List<Warning> ofHistory(Set<String> read, Economy economy, int lastMonth) {
    if (read.isEmpty()) {
      return List.of(ProjectionMessage.HISTORY_IDLE.say());
    }
    List<Warning> warnings = new ArrayList<>();
    for (String name : read) {
      OptionalInt end =
          economy.series().getOrDefault(name, Map.of()).values().stream()
              .mapToInt(Series::lastMonth)
              .max();
      if (end.isEmpty()) {
        warnings.add(ProjectionMessage.NO_HISTORY_TO_FOLLOW.say(name));
      } else if (end.getAsInt() < lastMonth - 1) {
        warnings.add(ProjectionMessage.HISTORY_ENDS.say(name, Months.format(end.getAsInt())));
      }
    }
    return warnings;
  }

  /** A warning for each multiplier that never applies. */
  static List<Warning> ofMultipliers(
      TransitionModel model, List<Multiplier> multipliers, int steps) {
    List<Warning> warnings = new ArrayList<>();
    for (int i = 0; i < multipliers.size(); i++) {

      if (!multipliers.get(i).coversAStep(steps, model.stepMonths())) {
        warnings.add(
            ProjectionMessage.MULTIPLIER_IDLE.say(i, "no projected step ends in its months."));
      } else if (!(model instanceof Dated) && multipliers.get(i).scalesNothing(model)) {
        warnings.add(
            ProjectionMessage.MULTIPLIER_IDLE.say(
                i, "the model gives that move a probability of 0."));
      }
    }
    return warnings;
  }

  /** {@code read} is the series that move any figure. */
  public static List<Warning> ofSimulation(Set<String> read, Volatility volatility) {
    List<String> drawn = Scenario.SERIES.stream().filter(read::contains).sorted().toList();
    List<String> stated =
        drawn.stream().filter(name -> !volatility.estimated().contains(name)).toList();
    if (drawn.isEmpty()) {
      return List.of(ProjectionMessage.SIMULATION_NOT_READ.say());
    }
    List<Warning> warnings = new ArrayList<>();
    if (!stated.isEmpty()) {
      warnings.add(ProjectionMessage.VOLATILITY_STATED.say(String.join(", ", stated)));
    }
    if (volatility.lacksBusts()) {
      warnings.add(ProjectionMessage.HISTORY_SMOOTH.say());
    }
    return warnings;
  }
}
