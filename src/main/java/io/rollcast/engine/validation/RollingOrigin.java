package io.rollcast.engine.validation;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.Period;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.CountMatrix;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.warning.UnrankedMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/**
 * Lin and Yang's comparison. Each method forecasts a month's matrix from earlier months alone, and
 * is fitted afresh every time. The forecast moves the loans that were live in that month, and the
 * error is in the share of them that ends in each state.
 */
public final class RollingOrigin {
  public static final String REPEAT_LAST = "repeat-last";
  public static final String POOLED = "pooled";

  /** Without a first month, this many of the latest are scored. */
  private static final int USUAL_MONTHS = 24;

  private static final int MAX_MONTHS = 240;

  /**
   * One method's errors, as fractions of the live loans.
   *
   * @param meanAbsoluteDeviation by state
   * @param mean of those, over the states that any loan reached
   * @param againstRepeatLast the mean over that of repeat-last; null where that makes no error
   */
  public record MethodErrors(
      String method,
      Map<String, Double> meanAbsoluteDeviation,
      double mean,
      @Nullable Double againstRepeatLast) {}

  /**
   * One scored month. Shares are in the order of the states.
   *
   * @param month the from-month
   * @param predicted by method
   */
  public record ScoredMonth(
      String month, long loans, List<Double> observed, Map<String, List<Double>> predicted) {}

  private final MonthlyCounts counts;
  private final Map<String, CountTrainer> families;
  private final int horizon;
  private final int[] scored;
  private final List<ScoredMonth> months = new ArrayList<>();

  /** By family, the months that it refused and its first reason. */
  private final Map<String, List<String>> refused = new LinkedHashMap<>();

  /**
   * Chooses the months, and refuses if some family has too little history before them.
   *
   * @param horizon periods from the last one known to the one forecast
   * @param fromGiven whether the window's start was asked for
   */
  public RollingOrigin(
      MonthlyCounts counts,
      Map<String, CountTrainer> families,
      int horizon,
      Period window,
      boolean fromGiven) {
    this.counts = counts;
    this.families = families;
    this.horizon = horizon;
    int[] inWindow =
        Arrays.stream(counts.observed())
            .filter(period -> window.contains(counts.month(period)))
            .toArray();
    if (inWindow.length == 0) {
      throw new Refusal(
          "no-transitions", "No month between from and to has transitions. Widen the period.");
    }
    Map<String, Integer> needs = new LinkedHashMap<>(Map.of(POOLED, 1));
    families.forEach((name, family) -> needs.put(name, family.fewestPeriods()));
    Map.Entry<String, Integer> most =
        Collections.max(needs.entrySet(), Map.Entry.comparingByValue());
    int[] possible =
        Arrays.stream(inWindow)
            .filter(period -> known(counts, period, horizon) >= most.getValue())
            .toArray();
    if (possible.length == 0 || (fromGiven && possible.length < inWindow.length)) {
      int first = inWindow[possible.length == 0 ? inWindow.length - 1 : 0];
      throw new Refusal(
          "series-too-short",
          most.getKey()
              + " needs "
              + Words.count(most.getValue(), "period")
              + " of history, and a forecast of "
              + Months.format(counts.month(first))
              + " has "
              + known(counts, first, horizon)
              + ". "
              + (possible.length == 0
                  ? "Add history"
                  : "Set from to " + Months.format(counts.month(possible[0])) + " or later")
              + (most.getValue() > 1 ? ", or leave that family out." : "."));
    }
    scored =
        fromGiven
            ? possible
            : Arrays.copyOfRange(
                possible, Math.max(0, possible.length - USUAL_MONTHS), possible.length);
    if (scored.length > MAX_MONTHS) {
      throw new Refusal(
          "limit-exceeded",
          "The comparison would score "
              + Words.count(scored.length, "month")
              + "; the limit is "
              + MAX_MONTHS
              + ". Narrow from and to.");
    }
  }

  /** The periods with transitions that a forecast of one can learn from. */
  public static int known(MonthlyCounts counts, int period, int horizon) {
    return (int) Arrays.stream(counts.observed()).filter(each -> each <= period - horizon).count();
  }

  /** Scores every month. */
  public List<ScoredMonth> run(Progress progress) {
    for (int index = 0; index < scored.length; index++) {
      int month = counts.month(scored[index]);
      double done = index / (double) scored.length;
      Progress step =
          (fraction, detail) -> progress.report(done, "Forecasting " + Months.format(month));
      MonthlyCounts history = counts.only(each -> each <= month - horizon * counts.stepMonths());
      long[][] actual = counts.counts()[scored[index]];
      double[][] pooled = CountMatrix.of(counts.scheme(), history.pooled());
      Map<String, List<Double>> predicted = new LinkedHashMap<>();
      families.forEach(
          (name, family) -> {
            step.report(0, name);
            predicted.put(
                name, moved(actual, forecast(name, family, history, month, step).orElse(pooled)));
          });
      predicted.put(REPEAT_LAST, moved(actual, latest(history)));
      predicted.put(POOLED, moved(actual, pooled));
      months.add(
          new ScoredMonth(
              Months.format(month),
              counts.transitions(scored[index]),
              Arrays.stream(Multinomials.shares(Multinomials.pooled(actual))).boxed().toList(),
              predicted));
    }
    return months;
  }

  private Optional<double[][]> forecast(
      String name, CountTrainer family, MonthlyCounts history, int month, Progress progress) {
    try {
      family.check(history);
      int asOf = month - (horizon - 1) * counts.stepMonths();
      return Optional.of(family.forecast(history, asOf, month, progress));
    } catch (Refusal refusal) {
      refused.computeIfAbsent(name, absent -> new ArrayList<>()).add(refusal.detail());
      return Optional.empty();
    }
  }

  /** Each state's row from the last period in which it held loans. */
  private static double[][] latest(MonthlyCounts history) {
    long[][] rows = history.counts()[0].clone();
    for (long[][] matrix : history.counts()) {
      Arrays.setAll(rows, from -> Multinomials.total(matrix[from]) > 0 ? matrix[from] : rows[from]);
    }
    return CountMatrix.of(history.scheme(), rows);
  }

  private static List<Double> moved(long[][] actual, double[][] matrix) {
    double[] opening =
        Multinomials.shares(Arrays.stream(actual).mapToLong(Multinomials::total).toArray());
    return Arrays.stream(MatrixUtils.createRealMatrix(matrix).preMultiply(opening))
        .boxed()
        .toList();
  }

  /** After {@link #run}: every method, the best first. */
  public List<MethodErrors> errors() {
    long reached = Multinomials.seen(Multinomials.pooled(counts.pooled())).length;
    ToDoubleFunction<String> mean =
        method ->
            deviations(method).values().stream().mapToDouble(Double::doubleValue).sum()
                / (double) reached;
    double naive = mean.applyAsDouble(REPEAT_LAST);
    return months.get(0).predicted().keySet().stream()
        .map(
            method ->
                new MethodErrors(
                    method,
                    deviations(method),
                    mean.applyAsDouble(method),
                    naive > 1e-14 ? mean.applyAsDouble(method) / naive : null))
        .sorted(Comparator.comparingDouble(MethodErrors::mean))
        .toList();
  }

  private Map<String, Double> deviations(String method) {
    return counts
        .scheme()
        .byName(
            state ->
                months.stream()
                    .mapToDouble(
                        month ->
                            Math.abs(
                                month.observed().get(state)
                                    - Objects.requireNonNull(month.predicted().get(method))
                                        .get(state)))
                    .average()
                    .orElseThrow());
  }

  /** After {@link #run}: what the result should say. */
  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    refused.forEach(
        (name, reasons) ->
            warnings.add(
                UnrankedMessage.NO_FORECAST_GIVEN.say(
                    name, Words.count(reasons.size(), "month"), reasons.get(0))));
    if (scored.length < USUAL_MONTHS / 2) {
      warnings.add(UnrankedMessage.FEW_FORECASTS.say(Words.count(scored.length, "forecast")));
    }
    return warnings;
  }
}
