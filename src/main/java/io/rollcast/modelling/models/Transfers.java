package io.rollcast.modelling.models;

import io.rollcast.data.macro.Economies;
import io.rollcast.data.macro.EconomyCopies;
import io.rollcast.data.macro.EconomyCopy;
import io.rollcast.engine.Require;
import io.rollcast.platform.Caller;
import io.rollcast.platform.StoredJson;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;

/** Exports and imports versions. */
@Service
class Transfers {
  private final ModelRegistry registry;

  private final Economies economies;
  private final EconomyCopies copies;

  Transfers(ModelRegistry registry, Economies economies, EconomyCopies copies) {
    this.registry = registry;

    this.economies = economies;
    this.copies = copies;
  }

  ModelExport export(String model, int number) {
    LoadedModel version = registry.get(model, number);
    Set<String> series = version.model().series();
    return ModelExport.of(
        version, series.isEmpty() ? null : copies.copy(version.economy(), series));
  }

  /**
   * Adds an export as a model's next version.
   *
   * @param economy local series to read in place of the file's
   */
  @Transactional
  LoadedModel add(String model, ModelExport file, @Nullable String economy) {
    Require.name("model", model);
    LoadedModel read = ExportCheck.model(file);
    JsonNode series = file.economy();
    Economies.Pin pin =
        economy != null || series == null || series.isNull()
            ? economies.pin(economy, Economies.DEFAULT, null)
            : ExportCheck.open(
                () -> copies.add(StoredJson.JSON.treeToValue(series, EconomyCopy.class)));
    ModelVersion theirs = read.description();
    ModelVersion.Provenance provenance =
        theirs
            .provenance()
            .imported(
                pin,
                new ModelVersion.Origin(
                    theirs.model(), theirs.version(), file.digest(), Instant.now(), Caller.name()));
    return new LoadedModel(
        registry.add(
            model, number -> theirs.as(model, number, provenance), read.model(), null, List.of()),
        read.model());
  }
}
