package io.rollcast.macro;

import io.rollcast.engine.economy.Scenario;
import io.swagger.v3.oas.annotations.media.Schema;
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
    @Schema(description = "Repeated on every result that uses the scenario")
        List<String> warnings) {

  ScenarioDefinition definition() {
    return new ScenarioDefinition(description, paths, shocks);
  }

  public Scenario scenario() {
    return definition().scenario();
  }
}
