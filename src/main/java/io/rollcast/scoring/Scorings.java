package io.rollcast.scoring;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.jobs.Job;
import io.rollcast.jobs.Jobs;
import io.rollcast.macro.Economies;
import io.rollcast.models.LoadedModel;
import io.rollcast.models.ModelRegistry;
import io.rollcast.platform.Limits;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Checks and queues the scoring of whole datasets. */
@Service
public class Scorings {
  /** A model, and the book to score. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record ScoringRequest(
      @Schema(
              description = "A name (its champion), name@alias or name/version",
              requiredMode = Schema.RequiredMode.REQUIRED)
          @Nullable String model,
      @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String dataset,
      @Nullable Integer datasetRevision,
      @Schema(description = "The dataset's last month by default") @Nullable String asOf,
      @Nullable Integer horizonMonths,
      @Schema(description = "The macro series to read; the model's by default")
          @Nullable String economy,
      @Nullable Integer macroRevision) {}

  private final Jobs jobs;
  private final ScoringJob job;
  private final ModelRegistry registry;
  private final Datasets datasets;
  private final Economies economies;
  private final Limits limits;

  Scorings(
      Jobs jobs,
      ScoringJob job,
      ModelRegistry registry,
      Datasets datasets,
      Economies economies,
      Limits limits) {
    this.jobs = jobs;
    this.job = job;
    this.registry = registry;
    this.datasets = datasets;
    this.economies = economies;
    this.limits = limits;
  }

  public Job submit(ScoringRequest request, @Nullable String idempotencyKey) {
    return jobs.submit(
        new Jobs.Ask(job, null, request, idempotencyKey),
        id -> {
          LoadedModel version = registry.resolve(request.model());
          Revision dataset = datasets.revision(request.dataset(), request.datasetRevision());
          dataset.requireStep(version.model().stepMonths());
          if (request.horizonMonths() != null) {
            limits.steps("horizonMonths", request.horizonMonths(), dataset.stepMonths());
          }
          return new ScoringJob.Order(
              version.key(),
              dataset,
              economies.pin(request.economy(), version.economy(), request.macroRevision()),
              dataset.monthOrLast("asOf", request.asOf()),
              request.horizonMonths());
        });
  }
}
