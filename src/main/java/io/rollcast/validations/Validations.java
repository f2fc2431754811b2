package io.rollcast.validations;

import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.Revision;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.loan.Period;
import io.rollcast.jobs.Job;
import io.rollcast.jobs.Jobs;
import io.rollcast.macro.Economies;
import io.rollcast.models.Registry;
import io.rollcast.models.Specification;
import io.rollcast.models.Version;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Checks and queues validations. */
@Service
public class Validations {
  private final Jobs jobs;
  private final ValidationJob job;
  private final Registry registry;
  private final Datasets datasets;
  private final Economies economies;

  Validations(
      Jobs jobs, ValidationJob job, Registry registry, Datasets datasets, Economies economies) {
    this.jobs = jobs;
    this.job = job;
    this.registry = registry;
    this.datasets = datasets;
    this.economies = economies;
  }

  public Job submit(ValidationRequest request, @Nullable String idempotencyKey) {
    return jobs.submit(new Jobs.Ask(job, null, request, idempotencyKey), id -> plan(request));
  }

  /** Whether a prior, or its own prior in turn, was trained on a dataset. */
  private boolean hasSeen(Specification.PriorVersion prior, Revision dataset) {
    Specification theirs = registry.resolve(prior.model()).description().specification();
    return dataset.name().equals(theirs.dataset())
        || (theirs.prior() != null && hasSeen(theirs.prior(), dataset));
  }

  /** A refit reads names afresh, and must not take one for something else. */
  private static void requireSameCovariates(Version version, Revision dataset) {
    for (Input input : version.model().inputs()) {
      Covariate there = Catalogue.require(input.name(), dataset.summary().attributes());
      if (there.isAttribute() != input.attribute() || there.type() != input.type()) {
        throw new Refusal(
            "inapplicable-field",
            Refusal.quote(input.name())
                + " is another kind of covariate in "
                + dataset.name()
                + " than in training, so a refit would be another model. Leave split out.");
      }
    }
  }

  private ValidationJob.Order plan(ValidationRequest request) {
    Version version = registry.resolve(request.model());
    Revision dataset = datasets.revision(request.dataset(), request.datasetRevision());
    dataset.requireStep(version.model().stepMonths());
    dataset.monthOrLast("month", null); // refuses a dataset with no history
    Period.parse(request.from(), request.to());
    if (request.split() != null && version.description().provenance().dataset() == null) {
      throw new Refusal(
          "inapplicable-field",
          "The model was given, not trained, so there is nothing to refit. Leave split out.");
    }
    Specification.PriorVersion prior = version.description().specification().prior();
    if (request.split() != null && prior != null && hasSeen(prior, dataset)) {
      throw new Refusal(
          "not-held-out",
          "The version's prior, "
              + prior.model()
              + ", rests on this dataset, so no loan of it can be held out. Validate on"
              + " another dataset.");
    }
    if (request.split() != null && prior == null) {
      requireSameCovariates(version, dataset);
    }
    return new ValidationJob.Order(
        version.key(),
        dataset,
        economies.pin(request.economy(), version.economy(), request.macroRevision()),
        request.from(),
        request.to(),
        request.split() == null ? null : request.split().complete());
  }
}
