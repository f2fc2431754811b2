package io.rollcast.modelling.validations;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.validation.Examination;
import io.rollcast.engine.validation.LossFindings;
import io.rollcast.engine.validation.ValidationResult;
import io.rollcast.engine.validation.tally.Evaluation;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.validation.verdict.Conclusion;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.warning.Warning;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.LoadedInputs;
import io.rollcast.modelling.inputs.PinnedInputs;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.models.ProtectedAttributes;
import io.rollcast.platform.Caller;
import io.rollcast.platform.Memory;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The job that validates a version and stores the report. */
@Component
class ValidationJob implements JobKind<ValidationRequest, ValidationOrder> {
  static final String KIND = "validation";

  /** The samples of rows that ranks and histograms are taken from. */
  private static final long MOST_SAMPLE_BYTES = 96 * Memory.MB;

  private static final long BYTES_A_ROW = 200;

  private final InputResolver resolver;
  private final ModelRegistry registry;
  private final Refits refits;
  private final ProtectedAttributes marks;
  private final ValidationIndex index;
  private final ComputeBackends backends;
  private final LossChecks lossChecks;

  ValidationJob(
      InputResolver resolver,
      ModelRegistry registry,
      Refits refits,
      ProtectedAttributes marks,
      ValidationIndex index,
      ComputeBackends backends,
      LossChecks lossChecks) {
    this.resolver = resolver;
    this.registry = registry;
    this.refits = refits;
    this.marks = marks;
    this.index = index;
    this.backends = backends;
    this.lossChecks = lossChecks;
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
  public ValidationOrder plan(UUID id, ValidationRequest request) {
    LoadedModel version = resolver.model(request.model());
    LoadedModel rival = request.against() == null ? null : resolver.model(request.against());
    if (rival != null) {
      requireComparable(version, rival, request.economy() != null);
    }
    PinnedInputs pinned = pin(request, version, rival);
    Revision dataset = Require.required("dataset", pinned.dataset());
    dataset.monthOrLast("month", null); // refuses a dataset with no history
    Split split = request.split() == null ? null : request.split().complete(dataset);
    if (split != null) {
      refits.requirePossible(version, dataset, split);
      if (Objects.equals(split.cutoff(), dataset.summary().firstMonth())) {
        throw new Refusal(
                "invalid-period",
                "split.cutoff is the dataset's first month, which leaves nothing to train on. Give"
                    + " a later one.")
            .at("split.cutoff", "The first month leaves nothing to train on. Give a later one.");
      }
      if (rival != null && Refits.learntFromLoans(rival)) {
        refits.requirePossible(rival, dataset, split);
      }
    }
    backends.check(request.engine(), split == null ? null : refits.clusterObstacle(version, rival));
    ValidationOrder order =
        new ValidationOrder(
            version.key(),
            rival == null ? null : rival.key(),
            dataset,
            pinned.economy(),
            request.from(),
            request.to(),
            split,
            request.horizons(dataset),
            request.thresholds() == null ? Thresholds.DEFAULT : request.thresholds().complete(),
            request.signs(version),
            request.engine(),
            lossChecks.pin(request.severity(), version.model()));
    order.validator(version, rival);
    return order;
  }

  /** The economy is that of whichever version reads one. */
  private PinnedInputs pin(
      ValidationRequest request, LoadedModel version, @Nullable LoadedModel rival) {
    LoadedModel reader =
        rival != null && version.model().series().isEmpty() && !rival.model().series().isEmpty()
            ? rival
            : version;
    // A model that reads no series says nothing of which economy these loans' LTV bands need.
    boolean indifferent =
        reader.model().series().isEmpty()
            && (reader.imported()
                || !Objects.equals(request.dataset(), reader.description().provenance().dataset()));
    PinnedInputs pinned =
        resolver.pin(
            request,
            reader,
            indifferent ? InputResolver.EconomyOf.DATASET : InputResolver.EconomyOf.MODEL);
    if (pinned.dataset() != null) {
      pinned.dataset().requireStep(version.model().stepMonths());
    }
    return pinned;
  }

  private static void requireComparable(
      LoadedModel version, LoadedModel rival, boolean economyNamed) {
    String both = Refits.name(version) + " and " + Refits.name(rival);
    Folds.requireComparable(both, version.model(), rival.model());
    if (!economyNamed
        && !rival.isReference()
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

  @Override
  public void run(ValidationOrder order, JobRun run) {
    try (Sources sources = new Sources(resolver, backends, order.engine(), run)) {
      LoadedModel version = registry.get(order.version());
      index.publish(
          run, validate(run.id(), order, version, sources, run).report, version.builtIn());
    }
  }

  /** A report, with the models that stood in for the version and the loans that they met. */
  record Validated(Validation report, Folds folds, Partitions<LoanPartition> loans) {}

  /** Stores nothing, and the version need not be stored. */
  Validated validate(
      UUID id, ValidationOrder order, LoadedModel version, Sources sources, Progress run) {
    Memory.allow(Math.min(MOST_SAMPLE_BYTES, BYTES_A_ROW * order.dataset().summary().loanMonths()));
    LoadedInputs inputs =
        resolver.load(new PinnedInputs(null, order.dataset(), order.economy())).of(version);
    LoadedModel rival = order.against() == null ? null : registry.get(order.against());
    Split split = order.split();
    List<Warning> warnings = inputs.caveats();
    Partitions<LoanPartition> all = sources.of(order).loans();
    all.willReadAgain();
    Partitions<LoanPartition> loans = inputs.inClass(all, "The validation", warnings);
    Partitions<TransitionSample> scored =
        TransitionSample.of(
            split == null ? loans : LoanPartition.where(loans, split.loans().scored()),
            order.scored());
    Overlap overlap = overlap(version, order, scored, sources, run);
    Overlap theirs = rival == null ? null : overlap(rival, order, scored, sources, run);
    double refitted = split == null ? 0 : 0.6;
    double first = rival == null ? refitted : refitted / 2;
    Folds folds =
        new Folds(
            refits.models(version, order, sources, warnings::add, run.part(0, first)),
            rival == null
                ? List.of()
                : refits.models(rival, order, sources, warnings::add, run.part(first, refitted)),
            split == null ? Folds.Assignment.ONE : split.loans().assignment());

    Examination.Findings found =
        new Examination(
                folds,
                scored,
                refits.trainingSample(version, order, sources),
                rest(order, loans),
                shared -> split == null && overlap.inSample(shared),
                (theirs == null || split != null)
                    ? null
                    : theirs.inSample(
                        refits.shared(theirs.version(), scored, sources, run.part(0, 0))))
            .run(order.validator(version, rival), run.part(refitted, 0.9));
    LossFindings losses =
        lossChecks.test(
            order, folds, inputs.loans().on(loans), scored, found.result(), run.part(0.9, 1));
    String sample =
        split == null ? overlap.sample(found.shared()) : Objects.requireNonNull(split.method());
    warnings.addAll(overlap.warnings(found.shared()));
    warnings.addAll(found.result().raised());
    return new Validated(report(id, order, version, found, losses, sample, warnings), folds, loans);
  }

  /** Refuses a split whose held-out rows the version's prior has seen. */
  private Overlap overlap(
      LoadedModel version,
      ValidationOrder order,
      Partitions<TransitionSample> scored,
      Sources sources,
      Progress run) {
    Overlap.Priors priors =
        refits.priorsOn(version, order.dataset(), scored, sources, run.part(0, 0));
    if (order.split() != null && priors == Overlap.Priors.SEEN) {
      throw Refits.notHeldOut(version);
    }
    return new Overlap(version, order, priors);
  }

  /** What a single refit had to learn from, before its specification's own selection. */
  private static @Nullable Partitions<TransitionSample> rest(
      ValidationOrder order, Partitions<LoanPartition> loans) {
    Split split = order.split();
    return split == null || split.fits() > 1
        ? null
        : TransitionSample.of(
            LoanPartition.where(loans, split.loans().trained()),
            split.cutoff() == null
                ? order.scored()
                : new Period(Months.EARLIEST, split.firstScored() - 1));
  }

  private Validation report(
      UUID id,
      ValidationOrder order,
      LoadedModel version,
      Examination.Findings findings,
      LossFindings losses,
      String sample,
      List<Warning> warnings) {
    ValidationResult found = findings.result();
    List<Section> sections = new ArrayList<>(found.sections());
    sections.addAll(
        sections.stream().map(Section::name).toList().indexOf("backtest") + 1, losses.sections());
    sections.add(Conclusion.governance(marks.usedBy(version)));
    Conclusion conclusion = Conclusion.of(sections, found.inSample());
    Evaluation scored = found.evaluation();
    ModelVersion stored = version.description();
    LoadedModel.Key against = order.against();
    return new Validation(
        id,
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
        losses.figures(),
        found.fit(),
        found.assumptions(),
        found.drift(),
        findings.rest(),
        order.thresholds(),
        stored.family(),
        stored.specification(),
        stored.provenance(),
        Instant.now(),
        Caller.name());
  }
}
