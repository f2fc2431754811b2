package io.rollcast.data.macro;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.web.Tabular;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One revision of a named scenario. */
public record StoredScenario(
    String name,
    int revision,
    @Nullable String description,
    Map<String, Map<String, Double>> paths,
    Map<String, ScenarioDefinition.Shock> shocks,
    List<Warning> warnings)
    implements Tabular {

  private record Level(String series, String month, double level) {}

  private record Move(String series, @JsonUnwrapped ScenarioDefinition.Shock shock) {}

  /** Each month of each path, then each shock. */
  @Override
  public List<?> table() {
    List<Object> rows = new ArrayList<>();
    paths.forEach(
        (series, levels) ->
            levels.forEach((month, level) -> rows.add(new Level(series, month, level))));
    shocks.forEach((series, shock) -> rows.add(new Move(series, shock)));
    return rows;
  }

  ScenarioDefinition definition() {
    return new ScenarioDefinition(description, paths, shocks);
  }

  public Scenario scenario() {
    return definition().scenario();
  }
}
