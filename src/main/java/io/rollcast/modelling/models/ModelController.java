package io.rollcast.modelling.models;

import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.platform.web.Example;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Models", description = "Training, versions and aliases")
class ModelController {
  /** Where an alias should point, and why. */
  record AliasTarget(@Nullable Integer version, @Nullable String reason) {}

  /** A built-in covariate. */
  record CovariateEntry(
      String name,
      Covariate.Type type,
      String unit,
      String definition,
      Covariate.Motion motion,
      @Nullable String series,
      String label) {}

  private final ModelRegistry registry;
  private final ModelLists lists;
  private final Aliases aliases;
  private final ProtectedAttributes marks;

  ModelController(
      ModelRegistry registry, ModelLists lists, Aliases aliases, ProtectedAttributes marks) {
    this.lists = lists;
    this.aliases = aliases;
    this.marks = marks;

    this.registry = registry;
  }

  @GetMapping("/covariates")
  @Operation(summary = "List the built-in covariates")
  Paged<CovariateEntry> listCovariates(Paging paging) {
    return paging.of(
        Catalogue.ALL.stream()
            .map(
                each ->
                    new CovariateEntry(
                        each.name(),
                        each.type(),
                        each.unit(),
                        each.definition(),
                        each.motion(),
                        each.series(),
                        Labels.of(each.name())))
            .toList());
  }

  @GetMapping("/models")
  @Operation(summary = "List models, with their aliases")
  Paged<Model> listModels(Paging paging) {
    return lists.list(paging);
  }

  @GetMapping("/models/{name}")
  @Operation(summary = "Read a model's aliases and latest version number")
  Model getModel(@PathVariable @Parameter(example = "demo") String name) {
    return lists.describe(name);
  }

  @GetMapping("/models/{name}/versions")
  @Operation(summary = "List a model's versions")
  Paged<ModelVersion> listVersions(
      @PathVariable @Parameter(example = "demo") String name, Paging paging) {
    Paged<LoadedModel> page = lists.versions(name, paging);
    return new Paged<>(
        page.items().stream().map(marks::describe).toList(),
        page.page(),
        page.size(),
        page.total());
  }

  @GetMapping("/models/{name}/versions/{version}")
  @Operation(summary = "Read a version: its coefficients, fit and provenance")
  ModelVersion getVersion(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "1") int version) {
    return marks.describe(registry.get(name, version));
  }

  @PutMapping("/models/{name}/aliases/{alias}")
  @Operation(
      summary = "Point an alias at a version",
      description = "The alias champion is what the model's bare name means.")
  @Example(
      name = "Version 1",
      body =
          """
          {"version": 1, "reason": "Trying out aliases"}\
          """)
  AliasMove moveAlias(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "challenger") String alias,
      @RequestBody AliasTarget target) {
    return aliases.move(
        name, alias, Require.required("version", target.version()), target.reason());
  }

  @DeleteMapping("/models/{name}/aliases/{alias}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      summary = "Remove an alias",
      description = "Any but champion. Its moves stay in each version's lineage.")
  void removeAlias(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "challenger") String alias) {
    aliases.remove(name, alias);
  }

  @GetMapping("/models/{name}/aliases/{alias}/moves")
  @Operation(summary = "List an alias's moves, oldest first")
  Paged<AliasMove> listAliasMoves(
      @PathVariable @Parameter(example = "demo") String name,
      @PathVariable @Parameter(example = "champion") String alias,
      Paging paging) {
    return paging.of(aliases.history(name, alias));
  }
}
