package io.rollcast.engine.validation;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.Batch;
import io.rollcast.engine.validation.tally.BenchmarkMatrix;
import io.rollcast.engine.validation.tally.Breakdown;
import io.rollcast.engine.validation.tally.Cautions;
import io.rollcast.engine.validation.tally.Contest;
import io.rollcast.engine.validation.tally.Dimension;
import io.rollcast.engine.validation.tally.Evaluation;
import io.rollcast.engine.validation.tally.Evaluator;
import io.rollcast.engine.validation.tally.Folds;
import io.rollcast.engine.validation.tally.Pairing;
import io.rollcast.engine.validation.tally.SegmentTally;
import io.rollcast.engine.validation.tally.SharedRows;
import io.rollcast.engine.validation.tally.Stability;
import io.rollcast.engine.validation.tally.TrainingProfile;
import io.rollcast.engine.validation.tally.TransitionSample;
import io.rollcast.engine.validation.verdict.Conclusion;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import io.rollcast.engine.warning.ValidationMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sets a model's predictions against what happened, and judges them. It takes a few passes over the
 * loans, wherever they are, with memory that does not grow with them. Safe to share among threads.
 */
public final class Validator {
  private final TrainedModel trained;
  private final ValidationSpec spec;

  /**
   * Refuses a backtest or a rival that does not suit the model.
   *
   * @param trained its equations' fit and signs are judged too
   */
  public Validator(TrainedModel trained, ValidationSpec spec) {
    this.trained = trained;
    this.spec = spec;
    spec.backtest.check(trained.model().stepMonths(), spec.months);
    if (spec.rival != null) {
      Folds.requireComparable(
          "The model and " + spec.rival.name(), trained.model(), spec.rival.model());
    }
  }

  public ValidationResult validate(LoanData loans) {
    return validate(loans, Progress.NONE);
  }

  public ValidationResult validate(LoanData loans, Progress progress) {
    loans.requireStep(trained.model().stepMonths());
    Examination trial =
        new Examination(
            new Folds(
                List.of(trained.model()),
                spec.rival == null ? List.of() : List.of(spec.rival.model()),
                Folds.Assignment.ONE),
            TransitionSample.of(loans.partitions(), spec.months),
            spec.training,
            null,
            shared -> shared != null && shared.rows(),
            null);
    List<Warning> warnings = new ArrayList<>();
    if (spec.training == null) {
      warnings.add(ValidationMessage.TRAINING_NOT_GIVEN.say());
    }
    return run(trial, warnings, progress).result();
  }

  Examination.Findings run(Examination trial, List<Warning> warnings, Progress progress) {
    Folds folds = trial.folds();
    Thresholds thresholds = spec.thresholds;
    StateScheme scheme = folds.scheme();
    boolean known = trial.training() != null;

    TrainingTally training =
        Batch.tally(
            folds,
            Objects.requireNonNullElse(trial.training(), trial.scored()),
            TrainingTally.blank(folds, known),
            progress.part(0, 0.25).named("Counting the training transitions"));
    BenchmarkMatrix counts = training.counts();
    TrainingProfile profile = training.profile();
    StressCheck stress = new StressCheck(trained.model());
    ScoredTally scored =
        Batch.tally(
            folds,
            trial.scored(),
            ScoredTally.blank(folds, training, stress),
            progress.part(0.25, 0.7).named("Scoring transitions"));
    Cautions cautions = scored.cautions();
    SegmentTally tally = scored.segments();
    TrainingProfile.Beside beside = scored.beside();
    Pairing rivalry = scored.rivalry();
    cautions.requireSomeScored();
    SharedRows.Shared shared = beside == null ? null : beside.shared();
    boolean inSample = trial.inSample().test(shared);
    Evaluation evaluation = scored.evaluator().finish(inSample);

    List<Breakdown> segments = Dimension.USUAL.stream().map(tally::breakdown).toList();
    Backtest backtest =
        backtest(trial, segments.get(0), counts, progress.part(0.7, 0.85).named("Backtesting"));
    List<FitStatistics> fit = FitStatistics.of(trained.equations());
    AssumptionTests assumptions =
        AssumptionTests.of(
            scheme,
            tally,
            spec.signs.surprises(scheme, trained.equations(), thresholds.significance()));
    List<Stability> drift = beside == null ? List.of() : beside.drift();
    Contest benchmark = scored.counting().finish();
    Contest comparison = rivalry == null ? null : rivalry.finish();
    MoveChecks moves = new MoveChecks(scheme, evaluation, thresholds);
    List<Section> sections =
        new ArrayList<>(
            List.of(
                moves.calibration(),
                moves.discrimination(),
                benchmark.againstCounting(known ? null : evaluation, thresholds),
                judge(segments),
                Backtest.judge(backtest, folds.first(), thresholds),
                stress.judge(scored.typical()),
                FitStatistics.judge(fit, thresholds),
                assumptions.judge(folds.first(), cautions.unlisted(), thresholds),
                Stability.judge(
                    drift,
                    folds.first().inputs(),
                    Math.min(profile.loans(), evaluation.loans()),
                    thresholds)));
    if (comparison != null) {
      String rival = Objects.requireNonNull(spec.rival).name();
      Section section = comparison.against(rival, thresholds);
      if (trial.rivalInSample() != null && trial.rivalInSample() != inSample) {
        warnings.add(ValidationMessage.ONE_VERSION_IN_SAMPLE.say());
        section = Conclusion.unequal(section, inSample, rival);
      }
      sections.add(section);
    }
    warnings.addAll(scored.outOfRange().warnings());
    warnings.addAll(backtest == null ? List.of() : heldStill());
    warnings.addAll(cautions.warnings());
    warnings.addAll(unreached(backtest));
    return new Examination.Findings(
        new ValidationResult(
            inSample,
            sections,
            evaluation,
            benchmark,
            comparison,
            segments,
            backtest,
            fit,
            assumptions,
            drift,
            warnings),
        shared,
        evaluateRest(trial, counts, progress.part(0.85, 1)));
  }

  private static @Nullable Evaluation evaluateRest(
      Examination trial, BenchmarkMatrix counts, Progress progress) {
    if (trial.rest() == null) {
      return null;
    }
    StateScheme scheme = trial.folds().scheme();
    return Batch.tally(
            trial.folds(),
            trial.rest(),
            () -> new Evaluator(scheme, counts),
            progress.named("Scoring the training transitions"))
        .finish(true);
  }

  private List<Warning> heldStill() {
    String attributes =
        trained.model().inputs().stream()
            .filter(Input::attribute)
            .map(input -> Refusal.quote(input.name()))
            .collect(Collectors.joining(", "));
    return attributes.isEmpty()
        ? List.of()
        : List.of(ValidationMessage.ATTRIBUTES_HELD.say(attributes));
  }

  private List<Warning> unreached(@Nullable Backtest backtest) {
    return backtest == null || backtest.horizons().size() == spec.backtest.months().size()
        ? List.of()
        : List.of(
            ValidationMessage.HORIZON_NOT_REACHED.say(
                backtest.asOf(), spec.backtest.months().get(backtest.horizons().size())));
  }

  private Section judge(List<Breakdown> segments) {
    Judge judge = new Judge("segments", spec.thresholds);
    segments.forEach(breakdown -> breakdown.addTo(judge, spec.thresholds.segments()));
    return judge.finish(
        "No segment by "
            + String.join(
                " or ",
                segments.stream()
                    .filter(Breakdown::divides)
                    .map(each -> Labels.inSentence(each.by()))
                    .toList())
            + " is far from its predictions",
        "No segment has enough loans that fell behind or defaulted.");
  }

  /** It stays within the scored months, so that it is as far out of sample as they are. */
  private @Nullable Backtest backtest(
      Examination trial, Breakdown byMonth, BenchmarkMatrix counts, Progress progress) {
    TreeMap<Integer, Long> book = new TreeMap<>();
    byMonth
        .segments()
        .forEach(month -> book.put(Months.parse("month", month.segment()), month.observations()));
    int step = trained.model().stepMonths();
    IntUnaryOperator reach =
        month ->
            spec.backtest.months().stream()
                .filter(horizon -> month + horizon <= book.lastKey() + step)
                .reduce(0, Math::max);
    int asOf =
        spec.backtest.asOf() != null
            ? spec.backtest.asOf()
            : Collections.max(
                    book.entrySet(),
                    Comparator.comparingLong(
                        month -> month.getValue() * reach.applyAsInt(month.getKey())))
                .getKey();
    int steps = reach.applyAsInt(asOf) / step;
    return steps == 0
        ? null
        : new Backtester(trial.folds(), counts, asOf, steps)
            .run(trial.scored(), spec.backtest.months(), progress);
  }
}
