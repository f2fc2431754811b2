package io.rollcast.engine.validation;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.report.EquationReport;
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
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a whole validation in a few passes over the loans, with memory that does not grow with them.
 *
 * @param rival the name of the model that the folds' rivals are fits of
 */
public record Validator(
    Folds folds,
    Thresholds thresholds,
    ExpectedSigns signs,
    Horizons horizons,
    String rival,
    Workers workers) {

  /**
   * Where the backtest starts and how far it goes.
   *
   * @param asOf null for the month that gives the most loan-months to follow
   * @param months ascending, each a multiple of the model's step
   */
  public record Horizons(@Nullable Integer asOf, List<Integer> months) {}

  /**
   * Every figure and verdict.
   *
   * @param shared null where the training loans were not to be had
   */
  public record Findings(
      Evaluation evaluation,
      List<Section> sections,
      Contest benchmark,
      @Nullable Contest comparison,
      List<Breakdown> segments,
      @Nullable Backtest backtest,
      List<FitStatistics> fit,
      AssumptionTests assumptions,
      List<Stability> drift,
      SharedRows.@Nullable Shared shared,
      @Nullable Evaluation inSample,
      List<String> warnings) {}

  /**
   * What is scored, and what the model had learnt from.
   *
   * @param training null if unknown; the count matrix is then counted on the scored transitions
   * @param rest other transitions to evaluate beside them
   * @param inSample whether the scored transitions were trained on, given what they share with
   *     training
   */
  public record Samples(
      TransitionSample scored,
      @Nullable TransitionSample training,
      @Nullable TransitionSample rest,
      Predicate<SharedRows.Shared> inSample) {}

  /**
   * Validates.
   *
   * @param equations of the stored version, whose fit and signs are judged
   */
  public Findings run(Samples samples, List<EquationReport> equations, Progress progress) {
    StateScheme scheme = folds.scheme();
    BenchmarkMatrix counts = new BenchmarkMatrix(folds);
    TrainingProfile profile = new TrainingProfile(folds.first().inputs());
    boolean trained = samples.training != null;
    pass(
        Objects.requireNonNullElse(samples.training, samples.scored),
        trained ? List.of(counts, profile) : List.of(counts),
        progress.part(0, 0.25),
        "Counting the training transitions");

    Evaluator evaluator = new Evaluator(scheme, counts);
    Cautions cautions = new Cautions();
    Pairing counting = new Pairing(folds, counts);
    Pairing rivalry = new Pairing(folds, null);
    TrainingProfile.Beside beside = profile.new Beside();
    SegmentTally tally =
        new SegmentTally(
            scheme,
            Stream.concat(Dimension.USUAL.stream(), Stream.of(Dimension.YEAR, Dimension.PATH))
                .toList());
    List<Batch.Tally> tallies = new ArrayList<>(List.of(evaluator, cautions, counting, tally));
    tallies.addAll(trained ? List.of(beside) : List.of());
    tallies.addAll(folds.rivals().isEmpty() ? List.of() : List.of(rivalry));
    pass(samples.scored, tallies, progress.part(0.25, 0.7), "Scoring transitions");
    cautions.requireSomeScored();
    Evaluation evaluation = evaluator.finish(samples.inSample.test(beside.shared()));

    List<Breakdown> segments = Dimension.USUAL.stream().map(tally::breakdown).toList();
    Backtest backtest =
        backtest(
            samples.scored,
            segments.get(0),
            counts,
            named(progress.part(0.7, 0.85), "Backtesting"));
    List<FitStatistics> fit = FitStatistics.of(equations);
    AssumptionTests assumptions =
        AssumptionTests.of(
            scheme, tally, signs.surprises(scheme, equations, thresholds.significance()));
    List<Stability> drift = beside.finish();
    Contest benchmark = counting.finish();
    Contest comparison = folds.rivals().isEmpty() ? null : rivalry.finish();
    MoveChecks moves = new MoveChecks(scheme, evaluation, thresholds);
    List<Section> sections =
        new ArrayList<>(
            List.of(
                moves.calibration(),
                moves.discrimination(),
                benchmark.againstCounting(trained ? null : evaluation, thresholds),
                judge(segments),
                Backtest.judge(backtest, folds.first(), thresholds),
                FitStatistics.judge(fit, thresholds),
                assumptions.judge(folds.first(), cautions.unlisted(), thresholds),
                Stability.judge(drift, Math.min(profile.loans(), evaluation.loans()), thresholds)));
    if (comparison != null) {
      sections.add(comparison.against(rival, thresholds));
    }
    return new Findings(
        evaluation,
        sections,
        benchmark,
        comparison,
        segments,
        backtest,
        fit,
        assumptions,
        drift,
        trained ? beside.shared() : null,
        samples.rest == null ? null : evaluate(samples.rest, counts, progress.part(0.85, 1)),
        Stream.concat(cautions.warnings().stream(), unreached(backtest).stream()).toList());
  }

  private List<String> unreached(@Nullable Backtest backtest) {
    return backtest == null || backtest.horizons().size() == horizons.months.size()
        ? List.of()
        : List.of(
            "The loans of "
                + backtest.asOf()
                + " cannot be followed for "
                + horizons.months.get(backtest.horizons().size())
                + " months, so the backtest says nothing of that horizon or a longer one.");
  }

  /** A model's figures on a sample that it was not fitted to, with no verdict. */
  public static Evaluation evaluate(
      TransitionModel model, TransitionSample sample, Workers workers) {
    Folds one = Folds.of(model);
    BenchmarkMatrix counts = new BenchmarkMatrix(one);
    Evaluator evaluator = new Evaluator(model.scheme(), counts);
    Batch.tally(one, sample, workers, Progress.NONE, List.of(counts));
    Batch.tally(one, sample, workers, Progress.NONE, List.of(evaluator));
    return evaluator.finish(false);
  }

  private Evaluation evaluate(TransitionSample sample, BenchmarkMatrix counts, Progress progress) {
    Evaluator evaluator = new Evaluator(folds.scheme(), counts);
    pass(sample, List.of(evaluator), progress, "Scoring the training transitions");
    return evaluator.finish(true);
  }

  private void pass(
      TransitionSample sample,
      List<? extends Batch.Tally> tallies,
      Progress progress,
      String step) {
    Batch.tally(folds, sample, workers, named(progress, step), tallies);
  }

  private static Progress named(Progress progress, String step) {
    return (fraction, ignored) -> progress.report(fraction, step);
  }

  private Section judge(List<Breakdown> segments) {
    Judge judge = new Judge("segments", thresholds);
    segments.forEach(breakdown -> breakdown.addTo(judge, thresholds.segments()));
    return judge.finish(
        "No segment by "
            + String.join(
                " or ", segments.stream().filter(Breakdown::divides).map(Breakdown::by).toList())
            + " is far from its predictions",
        "No segment has enough loans that fell behind or defaulted.");
  }

  /** It stays within the scored months, so that it is as far out of sample as they are. */
  private @Nullable Backtest backtest(
      TransitionSample scored, Breakdown byMonth, BenchmarkMatrix counts, Progress progress) {
    TreeMap<Integer, Long> book = new TreeMap<>();
    byMonth
        .segments()
        .forEach(month -> book.put(Months.parse("month", month.segment()), month.observations()));
    int step = folds.first().stepMonths();
    IntUnaryOperator reach =
        month ->
            horizons.months.stream()
                .filter(horizon -> month + horizon <= book.lastKey() + step)
                .reduce(0, Math::max);
    int asOf =
        horizons.asOf != null
            ? horizons.asOf
            : Collections.max(
                    book.entrySet(),
                    Comparator.comparingLong(
                        month -> month.getValue() * reach.applyAsInt(month.getKey())))
                .getKey();
    int steps = reach.applyAsInt(asOf) / step;
    return steps == 0
        ? null
        : new Backtester(folds, scored, counts, asOf, steps)
            .run(horizons.months, workers, progress);
  }
}
