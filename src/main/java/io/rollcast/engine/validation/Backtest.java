package io.rollcast.engine.validation;

import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.validation.tally.Event;
import io.rollcast.engine.validation.verdict.Judge;
import io.rollcast.engine.validation.verdict.Rate;
import io.rollcast.engine.validation.verdict.Section;
import io.rollcast.engine.validation.verdict.Thresholds;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A past month's portfolio, projected under the economy that followed, against what became of it.
 * Shares are of the opening loans.
 *
 * @param loans those on the book at {@code asOf} whose next state is known
 * @param horizons those that the data reach
 * @param months every step up to the last of them
 */
public record Backtest(String asOf, long loans, List<AtHorizon> horizons, List<Step> months) {
  /**
   * State shares at one step.
   *
   * @param counting by the count matrix
   * @param observed by Aalen and Johansen's estimator, which allows for the censored loans
   */
  public record Step(
      int step,
      String month,
      long censored,
      Map<String, Double> predicted,
      Map<String, Double> counting,
      Map<String, Double> observed) {}

  /**
   * The comparison at one horizon.
   *
   * @param errors of each state's share, over the steps up to it
   */
  public record AtHorizon(
      int months,
      long censored,
      @Nullable Cumulative cumulativeDefault,
      @Nullable Cumulative cumulativePrepayment,
      List<Errors> errors) {}

  /**
   * A share of the opening loans; the rate counts it on as many as censoring leaves evidence of.
   */
  public record Cumulative(double predicted, double counting, double observed, Rate rate) {}

  /**
   * Mean absolute and squared errors, and the same over those of repeating the last step's share.
   *
   * @param countingMae the count matrix's
   */
  public record Errors(
      String state,
      double mae,
      double mse,
      @Nullable Double mase,
      @Nullable Double msse,
      double countingMae) {}

  /**
   * Sums up the paths.
   *
   * @param months from step 0 on
   * @param followed by step, the share of the loans still live whose move was seen
   * @param horizons in months
   */
  static Backtest of(
      StateScheme scheme,
      int stepMonths,
      long loans,
      List<Step> months,
      double[] followed,
      List<Integer> horizons) {
    List<State> worst =
        scheme.states().stream().filter(state -> state.role() == State.Role.DEFAULT).toList();
    // Where default does not absorb, the latest stage of delinquency stands for it.
    List<State> defaults =
        !worst.isEmpty()
            ? worst
            : scheme.states().stream()
                .filter(state -> state.fromDays() > 0)
                .max(Comparator.comparingInt(State::fromDays))
                .stream()
                .toList();
    List<State> payoffs =
        scheme.states().stream().filter(state -> Event.PREPAY.covers(state, state)).toList();
    List<AtHorizon> reached =
        horizons.stream()
            .filter(horizon -> horizon / stepMonths < months.size())
            .map(
                horizon -> {
                  List<Step> path = months.subList(0, horizon / stepMonths + 1);
                  Step end = path.get(path.size() - 1);
                  return new AtHorizon(
                      horizon,
                      end.censored,
                      cumulative(defaults, path, followed, loans),
                      cumulative(payoffs, path, followed, loans),
                      scheme.names().stream().map(state -> errors(state, path)).toList());
                })
            .toList();
    return new Backtest(months.get(0).month, loans, reached, months);
  }

  private static @Nullable Cumulative cumulative(
      List<State> states, List<Step> path, double[] followed, long loans) {
    Step end = path.get(path.size() - 1);
    ToDoubleFunction<Map<String, Double>> sum =
        shares ->
            states.stream().mapToDouble(state -> shares.getOrDefault(state.name(), 0.0)).sum();
    // An event seen while a tenth of the live loans are followed stands for ten, and is evidence of
    // one. So the loans are scaled by the harmonic mean of that share, over the expected events.
    double expected = 0;
    double weighted = 0;
    for (int t = 1; t < path.size(); t++) {
      double change =
          Math.abs(
              sum.applyAsDouble(path.get(t).predicted)
                  - sum.applyAsDouble(path.get(t - 1).predicted));
      expected += change;
      weighted += change / followed[t];
    }
    long known =
        Math.min(
            loans - end.censored,
            expected == 0 ? loans : Math.round((double) loans * expected / weighted));
    double predicted = sum.applyAsDouble(end.predicted);
    double observed = sum.applyAsDouble(end.observed);
    return states.isEmpty()
        ? null
        : new Cumulative(
            predicted,
            sum.applyAsDouble(end.counting),
            observed,
            Rate.of(known, Math.round(observed * (double) known), predicted * (double) known));
  }

  private static Errors errors(String state, List<Step> path) {
    IntToDoubleFunction observed = t -> path.get(t).observed.getOrDefault(state, 0.0);
    double[] model = gaps(path, t -> path.get(t).predicted.getOrDefault(state, 0.0), observed);
    double[] naive = gaps(path, t -> observed.applyAsDouble(t - 1), observed);
    return new Errors(
        state,
        model[0],
        model[1],
        Judge.finite(model[0] / naive[0]),
        Judge.finite(model[1] / naive[1]),
        gaps(path, t -> path.get(t).counting.getOrDefault(state, 0.0), observed)[0]);
  }

  /** The mean absolute gap, and the mean squared one. */
  private static double[] gaps(
      List<Step> path, IntToDoubleFunction forecast, IntToDoubleFunction observed) {
    double[] gaps =
        IntStream.range(1, path.size())
            .mapToDouble(t -> Math.abs(forecast.applyAsDouble(t) - observed.applyAsDouble(t)))
            .toArray();
    return new double[] {
      Kernels.sum(gaps, gaps.length) / gaps.length,
      Kernels.dot(gaps, gaps, gaps.length) / gaps.length
    };
  }

  static Section judge(@Nullable Backtest backtest, TransitionModel model, Thresholds thresholds) {
    Judge judge = new Judge("backtest", thresholds);
    if (backtest == null || backtest.horizons.isEmpty()) {
      return judge.finish("", "No portfolio could be followed to the shortest horizon.");
    }
    if (model instanceof Dated dated && Months.parse("asOf", backtest.asOf) < dated.nextMonth()) {
      return judge.finish(
          "",
          "The model's matrices after "
              + backtest.asOf
              + " rest on what followed, so only an out-of-time split can test its projection.");
    }
    for (AtHorizon horizon : backtest.horizons) {
      if (horizon.cumulativeDefault != null) {
        judge.add(
            "default within " + horizon.months + " months",
            horizon.cumulativeDefault.rate,
            thresholds.backtest(),
            true);
      }
      if (horizon.cumulativePrepayment != null) {
        judge.add(
            "prepayment within " + horizon.months + " months",
            horizon.cumulativePrepayment.rate,
            thresholds.backtest(),
            false);
      }
    }
    String book = "the " + Words.count(backtest.loans, "loan") + " of " + backtest.asOf;
    return judge.finish(
        "Projected from " + book + ", default and prepayment are close to what followed",
        "Too few of " + book + " defaulted to judge the projection.");
  }
}
