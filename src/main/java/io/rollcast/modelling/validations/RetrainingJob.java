package io.rollcast.modelling.validations;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.validation.BacktestSpec;
import io.rollcast.engine.validation.ExpectedSigns;
import io.rollcast.engine.validation.Grader;
import io.rollcast.engine.validation.MonthJudge;
import io.rollcast.engine.validation.tally.Contest;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.warning.Kind;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.models.ModelVersion;
import io.rollcast.modelling.models.Promotion;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.modelling.training.Training;
import io.rollcast.modelling.training.TrainingJob;
import io.rollcast.modelling.training.TrainingWindows;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/**
 * The job that trains a version, validates it, and makes it champion if it clearly beats the one
 * that is. The version, its validation and the alias's move are stored together or not at all.
 */
@Component
class RetrainingJob implements JobKind<TrainingJob.Request, TrainingJob.Order> {
  /** Every loan is tested, each by a fit that has not seen it. */
  private static final Split FOLDS = new Split(Split.K_FOLD, null, 5, null, 1L);

  private final TrainingJob training;
  private final TrainingWindows windows;
  private final ValidationJob validation;
  private final ValidationIndex index;
  private final Refits refits;
  private final ModelRegistry registry;
  private final InputResolver resolver;
  private final ComputeBackends backends;
  private final Datasets datasets;
  private final Locks locks;

  RetrainingJob(
      TrainingJob training,
      TrainingWindows windows,
      ValidationJob validation,
      ValidationIndex index,
      Refits refits,
      ModelRegistry registry,
      InputResolver resolver,
      ComputeBackends backends,
      Datasets datasets,
      Locks locks) {
    this.datasets = datasets;
    this.training = training;
    this.windows = windows;
    this.validation = validation;
    this.index = index;
    this.refits = refits;
    this.registry = registry;
    this.resolver = resolver;
    this.backends = backends;
    this.locks = locks;
  }

  @Override
  public String kind() {
    return "retraining";
  }

  @Override
  public Class<TrainingJob.Order> workType() {
    return TrainingJob.Order.class;
  }

  @Override
  public String lane(TrainingJob.Request request) {
    return training.lane(request);
  }

  @Override
  public TrainingJob.Order plan(UUID id, TrainingJob.Request request) {
    Require.oneOf("promote", request.specification().promote(), TrainingRequest.IF_BETTER);
    TrainingJob.Order order = training.plan(id, request);
    TrainingRequest specification = order.plan().specification();
    if (specification.prior() != null) {
      LoadedModel prior = registry.resolve(specification.prior().model());
      if (Objects.equals(prior.description().specification().dataset(), specification.dataset())) {
        throw new Refusal(
            "not-held-out",
            "The prior rests on this dataset's loans, so none can be held out to test the new"
                + " version. Leave out prior or promote.");
      }
    }
    LoadedModel champion = registry.champion(order.model());
    if (champion != null) {
      Folds.requireComparable(
          both(champion),
          champion.model(),
          specification.stateScheme(),
          Objects.requireNonNull(order.plan().dataset()).stepMonths());
    }
    return order;
  }

  private static String both(LoadedModel champion) {
    return "The new version and the champion, " + Refits.name(champion) + ",";
  }

  @Override
  public void run(TrainingJob.Order order, JobRun run) {
    LoadedModel champion = registry.champion(order.model());
    TrainingJob.Fit fit = training.fit(order, run, run.part(0, 0.15));
    LoadedModel version =
        new LoadedModel(
            fit.description().apply(registry.nextVersion(order.model())), fit.model(), false);
    Integer against = number(champion);
    if (!version.description().converged()) {
      store(order, fit, null, unmoved("the fit did not converge", against, null), run);
      return;
    }
    if (champion != null
        && !version.measured().classes().containsAll(champion.measured().classes())) {
      store(
          order,
          fit,
          null,
          unmoved("it would refuse classes of loan that the champion scores", against, null),
          run);
      return;
    }
    ValidationOrder trial = trial(order.plan(), version);
    refits.requirePossible(version, trial.dataset(), FOLDS);
    Validation report;
    Promotion decision;
    try (Sources sources = new Sources(resolver, backends, trial.engine(), run)) {
      ValidationJob.Validated own =
          validation.validate(run.id(), trial, version, sources, run.part(0.15, 0.75));
      report = own.report();
      decision =
          champion == null
              ? new Promotion(
                  true,
                  "Promoted: the model had no champion to test it against. " + report.summary(),
                  null,
                  report.id(),
                  report.verdict(),
                  null)
              : PromotionRule.decide(
                  champion, report, test(champion, trial, own, sources, run.part(0.75, 1)));
    }
    store(order, fit, report, unlessInDoubt(decision, trial.dataset()), run);
  }

  /** A wrong tape makes the champion look wrong, and the version that learnt from it right. */
  private Promotion unlessInDoubt(Promotion decision, Revision dataset) {
    Promotion.ChampionTest test = decision.test();
    if (test == null || !(decision.promoted() || test.championFails())) {
      return decision;
    }
    Period starts = Period.parse(test.from(), test.to());
    Period ends =
        new Period(starts.first() + dataset.stepMonths(), starts.last() + dataset.stepMonths());
    return datasets.faultsOfTapes(dataset, ends).stream()
            .anyMatch(fault -> fault.kind() == Kind.UNUSUAL_ROLLS)
        ? unmoved(
            "it was tested on months whose tape failed the control "
                + Kind.UNUSUAL_ROLLS.code()
                + ". Correct that tape, or if it is right promote by hand",
            decision.champion(),
            decision)
        : decision;
  }

  private static @Nullable Integer number(@Nullable LoadedModel version) {
    return version == null ? null : version.key().version();
  }

  private static ValidationOrder trial(Training.Plan plan, LoadedModel version) {
    return new ValidationOrder(
        version.key(),
        null,
        Objects.requireNonNull(plan.dataset()),
        plan.economy(),
        plan.specification().from(),
        plan.specification().to(),
        FOLDS,
        BacktestSpec.DEFAULT,
        Thresholds.DEFAULT,
        ExpectedSigns.USUAL,
        plan.specification().engine(),
        null);
  }

  /**
   * The champion as it stands meets the months since its own. With none, it is fitted again without
   * each fold, as the new version was. Null if too few loans moved.
   */
  private Promotion.@Nullable ChampionTest test(
      LoadedModel champion,
      ValidationOrder trial,
      ValidationJob.Validated own,
      Sources sources,
      Progress progress) {
    Folds.requireComparable(both(champion), champion.model(), own.folds().first());
    Revision dataset = trial.dataset();
    int first =
        Math.max(
            trial.scored().first(),
            Months.parse("month", Objects.requireNonNull(dataset.summary().firstMonth())));
    int last =
        Math.min(trial.scored().last(), dataset.monthOrLast("month", null) - dataset.stepMonths());
    Training.Plan learnt = windows.planOf(champion);
    boolean refitted = false;
    if (learnt != null && dataset.name().equals(learnt.specification().dataset())) {
      int unseen = TrainingWindows.lastLearnt(learnt);
      refitted = unseen > last;
      first =
          Math.max(
              first, refitted ? Period.parse(learnt.specification().from(), null).first() : unseen);
    }
    if (first > last) {
      throw new Refusal(
          "invalid-period",
          "The new version's months end before the champion's begin, so they cannot be compared."
              + " Leave out to or promote.");
    }
    if (refitted) {
      refits.requirePossible(champion, dataset, FOLDS);
    }
    Grader.Match match =
        Grader.match(
            new Folds(
                refitted
                    ? refits.models(champion, trial, sources, warning -> {}, progress.part(0, 0.8))
                    : Collections.nCopies(FOLDS.fits(), champion.model()),
                own.folds().models(),
                own.folds().of()),
            TransitionSample.of(own.loans(), new Period(first, last)),
            progress.part(0.8, 1).named("Testing against the champion"));
    Contest.Gap gap = match.gap();
    return gap == null
        ? null
        : new Promotion.ChampionTest(
            Months.format(first),
            Months.format(last),
            refitted,
            gap.loans(),
            gap.moves(),
            gap.otherLogLoss(),
            gap.logLoss(),
            Objects.requireNonNull(gap.pValue()),
            MonthJudge.fails(match.months()));
  }

  private static Promotion unmoved(String why, @Nullable Integer champion, @Nullable Promotion of) {
    return new Promotion(
        false,
        "Not promoted: " + why + ".",
        champion,
        of == null ? null : of.validation(),
        of == null ? null : of.verdict(),
        of == null ? null : of.test());
  }

  private void store(
      TrainingJob.Order order,
      TrainingJob.Fit fit,
      @Nullable Validation report,
      Promotion decided,
      JobRun run) {
    run.succeed(
        () -> {
          locks.hold(ModelRegistry.lane(order.model()));
          Promotion decision =
              Objects.equals(number(registry.champion(order.model())), decided.champion())
                  ? decided
                  : unmoved("the champion was moved during the test", decided.champion(), decided);
          ModelVersion stored =
              training.store(
                  order,
                  new TrainingJob.Fit(
                      fit.model(), number -> fit.description().apply(number).with(decision)),
                  run);
          if (report != null) {
            // An import may have taken the number that it was tested under.
            index.add(
                run,
                StoredJson.merge(report, Map.of("version", stored.version()), Validation.class));
          }
          if (decision.promoted() && decision.champion() != null) {
            registry.promote(order.model(), stored.version(), decision.reason());
          }
          return new JobRun.Result(TrainingJob.url(stored), decision.reason(), false);
        });
  }
}
