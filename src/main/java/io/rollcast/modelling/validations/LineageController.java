package io.rollcast.modelling.validations;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.models.AliasMove;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.models.ProtectedAttributes;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.platform.Reach;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/models/{name}/versions/{version}")
@Tag(name = "Models")
class LineageController {
  private static final int LATEST_VALIDATIONS = 100;

  /** Where a version came from, and what has become of it. */
  record Lineage(
      String model,
      int version,
      List<Warning> warnings,
      TrainingRequest specification,
      ModelVersion.Provenance provenance,
      List<String> imports,
      List<String> priors,
      List<AliasMove> aliasMoves,
      List<ValidationIndex.ValidationLink> validations) {}

  private final ModelRegistry registry;
  private final Refits refits;
  private final Datasets datasets;
  private final ProtectedAttributes marks;
  private final ValidationIndex index;

  LineageController(
      ModelRegistry registry,
      Refits refits,
      Datasets datasets,
      ProtectedAttributes marks,
      ValidationIndex index) {
    this.registry = registry;
    this.refits = refits;
    this.datasets = datasets;
    this.marks = marks;
    this.index = index;
  }

  @GetMapping("/lineage")
  @Operation(summary = "Read a version's data, priors, alias moves and validations")
  Lineage getLineage(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "1") int version) {
    LoadedModel found = registry.get(name, version);
    ModelVersion description = marks.describe(found);
    ModelVersion.Provenance origin = description.provenance();
    return new Lineage(
        name,
        version,
        description.warnings(),
        description.specification(),
        origin,
        origin.dataset() == null || found.imported()
            ? List.of()
            : Reach.behindModel(() -> datasets.revision(origin.dataset(), origin.datasetRevision()))
                .imports()
                .stream()
                .map(number -> "/datasets/" + origin.dataset() + "/imports/" + number)
                .toList(),
        refits.priors(found).stream().map(Refits::name).toList(),
        registry.movesOf(found.key()),
        index.list(found.key(), new Paging(0, LATEST_VALIDATIONS)).items());
  }

  @GetMapping("/validations")
  @Operation(summary = "List a version's validations, newest first")
  Paged<ValidationIndex.ValidationLink> listVersionValidations(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "1") int version,
      Paging paging) {
    return index.list(registry.get(name, version).key(), paging);
  }
}
