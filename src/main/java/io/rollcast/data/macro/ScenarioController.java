package io.rollcast.data.macro;

import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/scenarios")
@Tag(name = "Economy")
class ScenarioController {
  private final Scenarios scenarios;

  ScenarioController(Scenarios scenarios) {
    this.scenarios = scenarios;
  }

  @GetMapping
  @Operation(summary = "List scenarios")
  Paged<StoredScenario> listScenarios(Paging paging) {
    return paging.of(scenarios.list());
  }

  @GetMapping("/{name}")
  @Operation(summary = "Read a scenario")
  StoredScenario getScenario(
      @PathVariable @Parameter(example = "demo-bust") String name,
      @RequestParam(required = false) @Nullable Integer revision) {
    return scenarios.get(name, revision);
  }

  @PutMapping("/{name}")
  @Operation(summary = "Store a scenario, as a new revision")
  @Example(
      name = "Shocks",
      body =
          """
          {"description": "House prices down 20% over two years",
           "shocks": {"hpi": {"change": -20, "overMonths": 24}, "unemployment": {"change": 4, "overMonths": 18}}}\
          """)
  @Example(
      name = "Dated paths",
      body =
          """
          {"paths": {"hpi": {"2019-12": 100, "2021-12": 85, "2024-12": 95},
                     "mortgageRate": {"2019-12": 3.9, "2020-12": 3.0}}}\
          """)
  StoredScenario putScenario(
      @PathVariable @Parameter(example = "example") String name,
      @RequestBody ScenarioDefinition definition) {
    return scenarios.put(name, definition);
  }
}
