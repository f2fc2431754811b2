package io.rollcast.modelling.monitoring;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Require;
import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.WorkContext;
import io.rollcast.platform.web.Cost;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Models")
class MonitoringController {
  private final Monitor monitor;
  private final MonitoringWatch watch;
  private final ModelRegistry registry;

  MonitoringController(Monitor monitor, MonitoringWatch watch, ModelRegistry registry) {
    this.monitor = monitor;
    this.watch = watch;
    this.registry = registry;
  }

  @GetMapping("/models/{name}/monitoring")
  @Cost(Cost.Kind.PASS)
  @Operation(
      summary = "Set each month's moves against what its champion expected",
      description =
          "It grades the last "
              + Monitor.MONTHS
              + " months, but none that the version learnt from.")
  Monitoring getMonitoring(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Parameter(example = "demo") @Nullable String dataset) {
    if (!name.equals(BuiltInModel.OWN_NAME)) {
      Require.name("model", name);
    }
    LoadedModel champion = registry.resolve(name);
    String own = champion.imported() ? null : champion.description().provenance().dataset();
    Monitoring found =
        monitor.read(
            name,
            Require.name("dataset", Require.required("dataset", dataset == null ? own : dataset)),
            Progress.NONE);
    WorkContext.asService(DatabaseUse.CHORE, watch::publish);
    return found;
  }
}
