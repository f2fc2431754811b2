package io.rollcast.projections;

import io.rollcast.cluster.ComputeBackends;
import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.jobs.Job;
import io.rollcast.jobs.Jobs;
import io.rollcast.loans.GivenLoans;
import io.rollcast.macro.Economies;
import io.rollcast.macro.Scenarios;
import io.rollcast.macro.StoredScenario;
import io.rollcast.models.LoadedModel;
import io.rollcast.models.ModelRegistry;
import io.rollcast.platform.Limits;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Checks and queues projections. */
@Service
public class Projections {
  private final Jobs jobs;
  private final ProjectionJob job;
  private final ModelRegistry registry;
  private final Datasets datasets;
  private final Economies economies;
  private final Scenarios scenarios;
  private final Limits limits;
  private final ComputeBackends engines;

  Projections(
      Jobs jobs,
      ProjectionJob job,
      ModelRegistry registry,
      Datasets datasets,
      Economies economies,
      Scenarios scenarios,
      Limits limits,
      ComputeBackends engines) {
    this.engines = engines;
    this.jobs = jobs;
    this.job = job;
    this.registry = registry;
    this.datasets = datasets;
    this.economies = economies;
    this.scenarios = scenarios;
    this.limits = limits;
  }

  public Job submit(ProjectionRequest request, @Nullable String idempotencyKey) {
    return jobs.submit(new Jobs.Ask(job, null, request, idempotencyKey), id -> plan(request));
  }

  private ProjectionOrder plan(ProjectionRequest request) {
    LoadedModel version = registry.resolve(request.model());
    TransitionModel model = version.model();
    // Nothing matures when covariates are frozen or the loans unknown.
    boolean toMaturity =
        request.months() == null && !request.frozen() && request.startDistribution() == null;
    int steps =
        toMaturity
            ? limits.horizonMonths() / model.stepMonths()
            : limits.steps(
                "months", Require.required("months", request.months()), model.stepMonths());
    if (request.intervals() != null && model.uncertainty() == null) {
      throw new Refusal(
          "inapplicable-field",
          model instanceof Dated
              ? "A matrix that changes over time has no intervals. Leave intervals out."
              : "The model was given, not estimated, so it has no uncertainty to draw intervals"
                  + " from.");
    }
    if (request.groupBy() != null && request.startDistribution() != null) {
      throw new Refusal(
          "inapplicable-field", "groupBy needs loans, which a startDistribution lacks.");
    }
    if (Stream.of(request.dataset(), request.loans(), request.startDistribution())
                .filter(Objects::nonNull)
                .count()
            != 1
        || (request.dataset() == null && request.datasetRevision() != null)) {
      throw new Refusal(
          "invalid-portfolio",
          "Give exactly one of dataset, loans and startDistribution. datasetRevision goes with a"
              + " dataset.");
    }
    engines.check(request.engine(), request.dataset() == null ? ComputeBackends.NO_DATASET : null);
    Economies.Pin economy =
        economies.pin(request.economy(), version.economy(), request.macroRevision());
    Revision dataset = null;
    int asOf = request.asOf() == null ? Months.NONE : Months.parse("asOf", request.asOf());
    if (request.loans() != null) {
      Limits.check(
          "The number of loans", request.loans().size(), limits.loansPerCall(), "loans-per-call");
      asOf = GivenLoans.month(request.loans(), asOf, model, economies.load(economy).series());
    } else if (request.startDistribution() != null) {
      StartDistribution.shares(request.startDistribution(), model);
      if (asOf == Months.NONE && model instanceof Dated dated) {
        asOf = dated.nextMonth();
      }
    } else {
      dataset = datasets.revision(request.dataset(), request.datasetRevision());
      dataset.requireStep(model.stepMonths());
      asOf = dataset.monthOrLast("asOf", request.asOf());
    }
    ProjectionOrder order =
        new ProjectionOrder(
            request,
            version.key(),
            dataset,
            economy,
            scenario(request, model),
            asOf,
            steps,
            request.intervals() == null ? null : request.intervals().complete());
    order.assumptions(model);
    order.grouping();
    return order;
  }

  private @Nullable StoredScenario scenario(ProjectionRequest request, TransitionModel model) {
    if (request.scenario() == null) {
      if (request.scenarioRevision() != null || Boolean.TRUE.equals(request.shiftScenario())) {
        throw new Refusal(
            "missing-field", "scenario is required with scenarioRevision or shiftScenario.");
      }
      return null;
    }
    if (request.frozen() || (request.startDistribution() != null && model.series().isEmpty())) {
      throw new Refusal(
          "inapplicable-field",
          "A scenario moves covariates, so it goes with neither frozen covariates nor a"
              + " startDistribution, unless the model is a regime one that is not frozen.");
    }
    return scenarios.get(request.scenario(), request.scenarioRevision());
  }
}
