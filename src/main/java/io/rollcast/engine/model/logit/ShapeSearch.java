package io.rollcast.engine.model.logit;

import static io.rollcast.engine.model.logit.Candidate.Kind.CURVES;
import static io.rollcast.engine.model.logit.Candidate.Kind.INTERACTIONS;
import static io.rollcast.engine.model.logit.Candidate.Kind.LINEAR;

import io.rollcast.engine.Progress;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.design.DesignColumn;
import io.rollcast.engine.covariate.design.StateRows;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.math.regression.CrossValidation;
import io.rollcast.engine.math.regression.DesignMatrix;
import io.rollcast.engine.math.regression.LogitLayout;
import io.rollcast.engine.math.regression.Moments;
import io.rollcast.engine.math.regression.MultinomialLogit;
import io.rollcast.engine.math.regression.Prior;
import io.rollcast.engine.math.stats.Quantiles;
import io.rollcast.engine.model.report.EquationReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses an equation's shape by cross-validation over loans: straight lines, then a curve for each
 * number, then surfaces for the pairs of covariates that matter most. Many small shrunken effects
 * predict better than a few selected ones, so a richer shape is taken or left whole.
 */
final class ShapeSearch {
  /**
   * A prior does not depend on the number of rows, so one chosen on a sample of loans serves all.
   */
  private static final int SEARCH_ROWS = 150_000;

  private static final int MAX_RAMPS = 16;
  private static final int RAMPS_IN_A_PAIR = 3;
  private static final int MAX_PAIRS = 50;
  private static final int MAX_PARAMETERS = 1300;

  /** In nats of held-out likelihood: what a richer shape must gain to be worth its reading. */
  private static final double WORTH_IT = 2;

  private static final Map<Candidate.Kind, Double> STARTING_VARIANCE =
      Map.of(LINEAR, 0.08, CURVES, 0.3, INTERACTIONS, 0.15);

  private record Pair(int first, int second, double importance) {}

  private final StateRows all;
  private final StateRows sample;
  private final Outcomes outcomes;
  private final long seed;

  private final Progress progress;

  ShapeSearch(StateRows rows, Outcomes outcomes, long seed, Progress progress) {
    double share = SEARCH_ROWS / (double) rows.size();
    all = rows;
    sample =
        share >= 1 ? rows : rows.sample((chunk, row) -> Loans.lot(chunk.loan()[row], seed) < share);
    this.outcomes = outcomes;
    this.seed = seed;

    this.progress = progress;
  }

  /**
   * Plain numbers among the columns may bend, and plain numbers and flags interact; the rest stay
   * as given.
   */
  Design choose(List<Input> inputs, List<DesignColumn> given) {
    Map<Integer, List<Candidate>> forPairs = new TreeMap<>();
    List<Candidate> lines = new ArrayList<>();
    List<Candidate> ramps = new ArrayList<>();
    int rampCount = rampCount(given.size());
    for (DesignColumn column : given) {
      int index = column.factors().get(0).input();
      Input input = inputs.get(index);
      boolean plain = column.name().equals(input.name());
      Moments moments = all.moments(index);
      if (plain
          && input.type() == Covariate.Type.NUMBER
          && all.moments(index, value -> value > moments.min() && value < moments.max()).count()
              > 0) {
        Quantiles values = all.quantiles(index);
        lines.add(Candidate.line(input.name(), index, values));
        ramps.addAll(Candidate.ramps(input.name(), index, values, rampCount));
        forPairs.put(index, Candidate.ramps(input.name(), index, values, RAMPS_IN_A_PAIR));
      } else {
        lines.add(new Candidate(column, LINEAR, 1));
        if (plain) {
          forPairs.put(index, List.of(Candidate.twoValued(input.name(), index, moments)));
        }
      }
    }

    PenaltySearch straight = search(lines, null, 0.02, "trying straight lines").tune(LINEAR);
    PenaltySearch curved =
        search(concat(lines, ramps), straight, 0.1, "trying curves").tune(CURVES).tune(LINEAR);
    List<Pair> pairs = pairs(curved, forPairs);
    double meanImportance = pairs.stream().mapToDouble(Pair::importance).average().orElse(1);
    List<Candidate> surfaces =
        pairs.stream()
            .flatMap(pair -> surface(pair, forPairs, pair.importance() / meanImportance))
            .toList();
    PenaltySearch crossed =
        surfaces.isEmpty()
            ? curved
            : search(concat(curved.candidates(), surfaces), curved, 0.35, "trying interactions")
                .tune(INTERACTIONS)
                .tune(CURVES);

    PenaltySearch best = curved.loss() < straight.loss() - WORTH_IT ? curved : straight;
    best = crossed.loss() < best.loss() - WORTH_IT ? crossed : best;
    Map<String, Double> losses = new LinkedHashMap<>();
    Stream.of(straight, curved, crossed)
        .filter(each -> Double.isFinite(each.loss()))
        .forEach(
            each -> losses.putIfAbsent(name(richest(each)), each.loss() / (double) sample.size()));
    List<DesignColumn> columns = best.candidates().stream().map(Candidate::column).toList();
    Prior prior =
        PenaltySearch.prior(
            best.candidates(), all.moments(columns), best.layout(), best.variance());
    if (sample != all) {
      sample.release();
    }
    return new Design(columns, prior, best.coefficients(), describe(best, inputs, losses));
  }

  /** More events can carry a finer curve. */
  private int rampCount(int columns) {
    long events = outcomes.modelled().mapToLong(to -> outcomes.counts()[to]).sum();
    long room = MAX_PARAMETERS / (2L * columns * outcomes.modelled().count());
    return (int)
        Math.max(
            2, Math.min(Math.min(MAX_RAMPS, room), Math.round(Math.sqrt((double) events) / 3.5)));
  }

  /** The candidates start with the columns of {@code simpler}, whose fit is the starting point. */
  private PenaltySearch search(
      List<Candidate> candidates, @Nullable PenaltySearch simpler, double done, String step) {
    List<DesignColumn> columns = candidates.stream().map(Candidate::column).toList();
    LogitLayout layout = outcomes.layout(columns);
    DesignMatrix rows = sample.design(columns, outcomes.ofState());
    Moments[] moments = Moments.ofColumns(rows);
    Map<Candidate.Kind, Double> variance = simpler == null ? STARTING_VARIANCE : simpler.variance();
    MultinomialLogit logit =
        new MultinomialLogit(
            rows, moments, layout, PenaltySearch.prior(candidates, moments, layout, variance));
    double[] start = outcomes.start(layout);
    for (int k = 0; simpler != null && k < layout.outcomes(); k++) {
      System.arraycopy(
          simpler.coefficients(),
          simpler.layout().offset(k),
          start,
          layout.offset(k),
          simpler.layout().widths()[k]);
    }
    Runnable onPass = () -> progress.report(done, step);
    long lottery = ~seed;
    CrossValidation folds =
        new CrossValidation(
            logit, start, loan -> (int) (CrossValidation.FOLDS * Loans.lot(loan, lottery)), onPass);
    return new PenaltySearch(candidates, moments, layout, folds, variance, onPass);
  }

  /** Covariates with strong effects of their own are the likeliest to interact. */
  private List<Pair> pairs(PenaltySearch curved, Map<Integer, List<Candidate>> forPairs) {
    Map<Integer, Double> importance = new TreeMap<>();
    forPairs.keySet().forEach(input -> importance.put(input, importance(curved, input)));
    List<Pair> pairs = new ArrayList<>();
    importance.forEach(
        (first, a) ->
            importance.forEach(
                (second, b) -> {
                  if (first < second && a * b > 0) {
                    pairs.add(new Pair(first, second, a * b));
                  }
                }));
    pairs.sort(Comparator.comparingDouble(pair -> -pair.importance()));
    long room = MAX_PARAMETERS / outcomes.modelled().count() - curved.candidates().size();
    List<Pair> kept = new ArrayList<>();
    for (Pair pair : pairs.subList(0, Math.min(MAX_PAIRS, pairs.size()))) {
      room -= surface(pair, forPairs, 1).count();
      if (room >= 0) {
        kept.add(pair);
      }
    }
    return kept;
  }

  /** The standard deviation of an input's part of the log-odds, summed over the moves. */
  private double importance(PenaltySearch fit, int input) {
    int[] own =
        IntStream.range(0, fit.candidates().size())
            .filter(
                j ->
                    fit.candidates().get(j).column().factors().stream()
                        .allMatch(factor -> factor.input() == input))
            .toArray();
    Quantiles values = sample.quantiles(input);
    double total = 0;
    for (int k = 0; k < fit.layout().outcomes(); k++) {
      int at = fit.layout().offset(k) + 1;
      int[] used = outcomes.full()[k] ? own : new int[0];
      double[] part =
          IntStream.range(0, 200)
              .mapToDouble(point -> values.at((point + 0.5) / 200))
              .map(
                  x ->
                      Arrays.stream(used)
                          .mapToDouble(
                              j ->
                                  fit.coefficients()[at + j]
                                      * fit.candidates().get(j).column().at(any -> x))
                          .sum())
              .toArray();
      Moments moments = new Moments();
      moments.add(part, part.length);
      total += moments.varies() ? moments.standardDeviation() : 0;
    }
    return total;
  }

  private static Stream<Candidate> surface(
      Pair pair, Map<Integer, List<Candidate>> forPairs, double weight) {
    return forPairs.getOrDefault(pair.first(), List.of()).stream()
        .flatMap(
            a ->
                forPairs.getOrDefault(pair.second(), List.of()).stream()
                    .map(b -> a.times(b, weight)));
  }

  private EquationReport.ShapeChoice describe(
      PenaltySearch best, List<Input> inputs, Map<String, Double> losses) {
    Function<Candidate.Kind, List<String>> terms =
        kind ->
            best.candidates().stream()
                .filter(candidate -> candidate.kind() == kind)
                .map(
                    candidate ->
                        candidate.column().factors().stream()
                            .map(factor -> inputs.get(factor.input()).name())
                            .collect(Collectors.joining(":")))
                .distinct()
                .toList();
    Map<String, Double> variance = new LinkedHashMap<>();
    best.variance()
        .forEach(
            (kind, value) -> {
              if (kind.compareTo(richest(best)) <= 0) {
                variance.put(name(kind), value);
              }
            });
    return new EquationReport.ShapeChoice(
        name(richest(best)),
        terms.apply(CURVES),
        terms.apply(INTERACTIONS),
        variance,
        losses,
        CrossValidation.FOLDS,
        sample.size());
  }

  private static Candidate.Kind richest(PenaltySearch search) {
    return search.candidates().stream()
        .map(Candidate::kind)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static String name(Candidate.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static List<Candidate> concat(List<Candidate> first, List<Candidate> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
