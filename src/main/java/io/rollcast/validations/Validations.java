package io.rollcast.validations;

import io.rollcast.datasets.Datasets;
import io.rollcast.datasets.revision.Revision;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.jobs.Job;
import io.rollcast.jobs.Jobs;
import io.rollcast.macro.Economies;
import io.rollcast.models.LoadedModel;
import io.rollcast.models.ModelRegistry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Checks and queues validations. */
@Service
public class Validations {
  private final Jobs jobs;
  private final ValidationJob job;
  private final ModelRegistry registry;
  private final Refits refits;
  private final Datasets datasets;
  private final Economies economies;

  Validations(
      Jobs jobs,
      ValidationJob job,
      ModelRegistry registry,
      Refits refits,
      Datasets datasets,
      Economies economies) {
    this.jobs = jobs;
    this.job = job;
    this.registry = registry;
    this.refits = refits;
    this.datasets = datasets;
    this.economies = economies;
  }

  public Job submit(ValidationRequest request, @Nullable String idempotencyKey) {
    return jobs.submit(new Jobs.Ask(job, null, request, idempotencyKey), id -> plan(request));
  }

  private ValidationOrder plan(ValidationRequest request) {
    LoadedModel version = registry.resolve(request.model());
    LoadedModel rival = request.against() == null ? null : registry.resolve(request.against());
    Revision dataset = datasets.revision(request.dataset(), request.datasetRevision());
    dataset.requireStep(version.model().stepMonths());
    dataset.monthOrLast("month", null); // refuses a dataset with no history
    Split split = request.split() == null ? null : request.split().complete(dataset);
    if (split != null) {
      refits.requirePossible(version, dataset, split);
      if (Objects.equals(split.cutoff(), dataset.summary().firstMonth())) {
        throw new Refusal(
            "invalid-period",
            "split.cutoff is the dataset's first month, which leaves nothing to train on. Give a"
                + " later one.");
      }
    }
    if (rival != null) {
      requireComparable(version, rival, request.economy() != null);
      if (split != null && !rival.description().equations().isEmpty()) {
        refits.requirePossible(rival, dataset, split);
      }
    }
    LoadedModel reader =
        rival != null && version.model().series().isEmpty() && !rival.model().series().isEmpty()
            ? rival
            : version;
    // A model that reads no series says nothing of which economy these loans' LTV bands need.
    boolean indifferent =
        reader.model().series().isEmpty()
            && (reader.imported()
                || !dataset.name().equals(reader.description().provenance().dataset()));
    return new ValidationOrder(
        version.key(),
        rival == null ? null : rival.key(),
        dataset,
        economies.pin(
            request.economy(),
            indifferent ? dataset.economy() : reader.economy(),
            request.macroRevision()),
        request.from(),
        request.to(),
        split,
        request.horizons(dataset, ValidationOrder.scored(request.from(), request.to(), split)),
        request.thresholds() == null ? Thresholds.DEFAULT : request.thresholds().complete(),
        request.signs(version));
  }

  private static void requireComparable(
      LoadedModel version, LoadedModel rival, boolean economyNamed) {
    String both = Refits.name(version) + " and " + Refits.name(rival);
    if (!version.model().scheme().equals(rival.model().scheme())
        || version.model().stepMonths() != rival.model().stepMonths()) {
      throw new Refusal(
          "scheme-mismatch",
          both
              + " have different states, steps or rules for default, so they do not see the same"
              + " transitions. Train both under one scheme.");
    }
    if (!economyNamed
        && !version.economy().equals(rival.economy())
        && !version.model().series().isEmpty()
        && !rival.model().series().isEmpty()) {
      throw new Refusal(
          "missing-field",
          both
              + " read different economies, "
              + version.economy()
              + " and "
              + rival.economy()
              + ". Name the one to use in economy.");
    }
  }
}
