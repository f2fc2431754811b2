package io.rollcast.validations;

import io.rollcast.datasets.Datasets;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.validation.Validator;
import io.rollcast.engine.validation.tally.Evaluation;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.OldJobKind;
import io.rollcast.macro.Economies;
import io.rollcast.models.LoadedModel;
import io.rollcast.models.ModelRegistry;
import io.rollcast.models.ModelVersion;
import io.rollcast.models.ProtectedAttributes;
import io.rollcast.platform.Caller;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that validates a version and stores the report. */
@Component
class ValidationJob implements OldJobKind<ValidationOrder> {
  static final String KIND = "validation";

  private final ModelRegistry registry;
  private final Refits refits;
  private final Datasets datasets;
  private final Economies economies;
  private final ProtectedAttributes marks;
  private final ValidationIndex index;
  private final Workers workers;

  ValidationJob(
      ModelRegistry registry,
      Refits refits,
      Datasets datasets,
      Economies economies,
      ProtectedAttributes marks,
      ValidationIndex index,
      Workers workers) {
    this.registry = registry;
    this.refits = refits;
    this.datasets = datasets;
    this.economies = economies;
    this.marks = marks;
    this.index = index;
    this.workers = workers;
  }

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public Class<ValidationOrder> workType() {
    return ValidationOrder.class;
  }

  @Override
  public void run(ValidationOrder order, JobRun run) {
    LoadedModel version = registry.get(order.version());
    LoadedModel rival = order.against() == null ? null : registry.get(order.against());
    Split split = order.split();
    List<String> warnings = version.caveats(order.dataset().simulated());
    Economy economy = economies.load(order.economy()).series();
    TransitionSample scored =
        new TransitionSample(
            datasets.loans(order.dataset()).where(loan -> split == null || split.scores(loan)),
            order.scored()::contains,
            economy);
    Overlap overlap = overlap(version, order, scored, run);
    Overlap theirs = rival == null ? null : overlap(rival, order, scored, run);
    double refitted = split == null ? 0 : 0.6;
    double first = rival == null ? refitted : refitted / 2;
    Folds folds =
        new Folds(
            refits.models(version, order, warnings::add, run.part(0, first)),
            rival == null
                ? List.of()
                : refits.models(rival, order, warnings::add, run.part(first, refitted)),
            split == null ? loan -> 0 : split::fold);

    TransitionSample training = refits.trainingSample(version, order);
    Validator.Findings found =
        new Validator(
                folds,
                order.thresholds(),
                order.signs(),
                order.horizons(),
                rival == null ? "" : Refits.name(rival),
                workers)
            .run(
                new Validator.Samples(
                    scored,
                    training,
                    rest(order, economy),
                    shared ->
                        split == null
                            && overlap
                                .sample(training == null ? null : shared)
                                .equals(Overlap.IN_SAMPLE)),
                version.description().equations(),
                run.part(refitted, 1));

    String sample =
        split == null ? overlap.sample(found.shared()) : Objects.requireNonNull(split.method());
    warnings.addAll(overlap.warnings(found.shared()));
    List<Section> sections = new ArrayList<>(found.sections());
    boolean inSample = sample.equals(Overlap.IN_SAMPLE);
    if (theirs != null
        && split == null
        && inSample
            != theirs
                .sample(refits.shared(theirs.version(), scored, run.part(1, 1)))
                .equals(Overlap.IN_SAMPLE)) {
      warnings.add(
          "Only one of the two versions is in sample here, which flatters it. Give a split to"
              + " compare them on equal terms.");
      sections.replaceAll(
          section ->
              section.name().equals("comparison")
                  ? Conclusion.unequal(section, inSample, Refits.name(theirs.version()))
                  : section);
    }
    sections.add(Conclusion.governance(marks.usedBy(version)));
    List<String> attributes =
        version.model().inputs().stream()
            .filter(Input::attribute)
            .map(input -> Refusal.quote(input.name()))
            .toList();
    if (found.backtest() != null && !attributes.isEmpty()) {
      warnings.add(
          "The backtest, like any projection, holds these attributes at their opening values: "
              + String.join(", ", attributes)
              + ".");
    }
    warnings.addAll(found.warnings());
    index.publish(run, report(run, order, version, found, sections, sample, warnings));
  }

  /** Refuses a split whose held-out rows the version's prior has seen. */
  private Overlap overlap(
      LoadedModel version, ValidationOrder order, TransitionSample scored, JobRun run) {
    Overlap.Priors priors = refits.priorsOn(version, order.dataset(), scored, run.part(0, 0));
    if (order.split() != null && priors == Overlap.Priors.SEEN) {
      throw Refits.notHeldOut(version);
    }
    return new Overlap(version, order, priors);
  }

  /** What a single refit had to learn from, before its specification's own selection. */
  private @Nullable TransitionSample rest(ValidationOrder order, Economy economy) {
    Split split = order.split();
    return split == null || split.fits() > 1
        ? null
        : new TransitionSample(
            datasets.loans(order.dataset()).where(split::trains),
            split.cutoff() == null
                ? order.scored()::contains
                : month -> month < split.firstScored(),
            economy);
  }

  private Validation report(
      JobRun run,
      ValidationOrder order,
      LoadedModel version,
      Validator.Findings found,
      List<Section> sections,
      String sample,
      List<String> warnings) {
    Conclusion conclusion = Conclusion.of(sections, sample);
    Evaluation scored = found.evaluation();
    ModelVersion stored = version.description();
    LoadedModel.Key against = order.against();
    return new Validation(
        run.id(),
        stored.model(),
        stored.version(),
        conclusion.verdict(),
        conclusion.summary(),
        order.dataset().name(),
        order.dataset().number(),
        order.economy().name(),
        order.economy().revision(),
        order.from(),
        order.to(),
        order.split(),
        sample,
        warnings,
        sections,
        scored.loans(),
        scored.observations(),
        scored.logLoss(),
        scored.brier(),
        scored.states(),
        found.benchmark(),
        against == null ? null : against.model() + "/" + against.version(),
        found.comparison(),
        found.segments(),
        found.backtest(),
        found.fit(),
        found.assumptions(),
        found.drift(),
        found.inSample(),
        order.thresholds(),
        stored.family(),
        stored.specification(),
        stored.provenance(),
        Instant.now(),
        Caller.name());
  }
}
