package io.rollcast.engine.projection;

import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.model.TransitionModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds what a request assumes that cannot change its result, so that no stress passes unfelt. */
public final class IdleAssumptions {
  private IdleAssumptions() {}

  /** A warning for each series that a scenario moves and none of a model's inputs reads. */
  public static List<String> ofScenario(List<Input> inputs, Scenario scenario) {
    Set<String> read = Input.seriesOf(inputs);
    if (read.isEmpty()) {
      return List.of("The model reads no macro series, so the scenario changes nothing.");
    }
    return Scenario.SERIES.stream()
        .filter(
            series -> scenario.paths().containsKey(series) || scenario.shocks().containsKey(series))
        .filter(series -> !read.contains(series))
        .map(
            series ->
                "The model does not read the "
                    + series
                    + " series, so that part of the scenario changes nothing.")
        .toList();
  }

  /** A warning for each multiplier that never applies. */
  public static List<String> ofMultipliers(
      TransitionModel model, List<Multiplier> multipliers, int steps) {
    List<String> warnings = new ArrayList<>();
    for (int i = 0; i < multipliers.size(); i++) {
      String idle = "multipliers[" + i + "] changes nothing: ";
      if (!multipliers.get(i).coversAStep(steps, model.stepMonths())) {
        warnings.add(idle + "no projected step ends in its months.");
      } else if (multipliers.get(i).scalesNothing(model)) {
        warnings.add(idle + "the model gives that move a probability of 0.");
      }
    }
    return warnings;
  }
}
