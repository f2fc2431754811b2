package io.rollcast.engine.model.varying;

import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.stats.Homogeneity;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.CountMatrix;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.model.report.TimeVariationReport;
import io.rollcast.engine.series.StaticTest;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what a training has to report about its counts. */
public final class Findings {
  private static final int MAX_NAMED = 8;
  private static final int FEWEST_DRAWS = 19;

  private record Fault(int from, int to, String reason, String used) {}

  /** Stands for the to-state of a fault that took the whole row. */
  static final int WHOLE_ROW = -1;

  final List<Warning> warnings = new ArrayList<>();
  final List<TimeVariationReport.ArimaCell> arima = new ArrayList<>();
  final List<TimeVariationReport.RegimeMatrix> regimes = new ArrayList<>();
  final List<TimeVariationReport.ScoreDrivenMove> scoreDriven = new ArrayList<>();
  TimeVariationReport.@Nullable HiddenRegimes switching;

  private final MonthlyCounts counts;
  private final Map<Fault, TreeSet<Integer>> fallbacks =
      new TreeMap<>(
          Comparator.comparingInt(Fault::from)
              .thenComparingInt(Fault::to)
              .thenComparing(Fault::reason)
              .thenComparing(Fault::used));
  private @Nullable StaticTest againstStatic;

  Findings(MonthlyCounts counts) {
    this.counts = counts;
  }

  String name(int state) {
    return counts.scheme().state(state).name();
  }

  void fallback(int period, int from, int to, String reason, String used) {
    fallbacks
        .computeIfAbsent(new Fault(from, to, reason, used), fault -> new TreeSet<>())
        .add(period);
  }

  /** Records the test, and says so where it gives no reason to prefer the moving model. */
  void tested(StaticTest test) {
    againstStatic = test;
    if (test.pValue() != null && test.draws() < FEWEST_DRAWS) {
      warnings.add(FitMessage.FEW_BOOTSTRAP_DRAWS.say(FEWEST_DRAWS));
    } else if (test.pValue() != null && test.pValue() > 0.05) {
      warnings.add(FitMessage.NO_TIME_VARIATION.say(Words.number(test.pValue())));
    }
  }

  /** A list for a message, cut short if it is long. */
  static String some(List<String> items) {
    return String.join(", ", items.subList(0, Math.min(MAX_NAMED, items.size())))
        + (items.size() > MAX_NAMED ? " and " + (items.size() - MAX_NAMED) + " more" : "");
  }

  /**
   * The model with its account.
   *
   * @param quality of the equation of a state that has data
   */
  TrainedModel trained(
      TransitionModel model,
      IntFunction<EquationReport.Quality> quality,
      String rule,
      @Nullable Homogeneity equality,
      List<TimeVariationReport.ForecastMatrix> forecasts) {
    StateScheme scheme = counts.scheme();
    long[][] pooled = counts.pooled();
    List<EmptyState> emptyStates = CountMatrix.emptyStates(scheme, pooled);
    emptyStates.forEach(empty -> warnings.add(empty.caveat(scheme)));
    for (int from : counts.statesWithData()) {
      long total = Multinomials.total(pooled[from]);
      if (total < CountMatrix.THIN) {
        warnings.add(CountMatrix.thin(name(from), total));
      }
    }
    List<EquationReport> equations = new ArrayList<>();
    for (int from : scheme.live()) {
      EmptyState empty = EmptyState.at(emptyStates, from);
      equations.add(
          empty != null
              ? empty.report(scheme)
              : EquationReport.of(
                  scheme, name(from), pooled[from], null, quality.apply(from), List.of()));
    }
    List<String> emptyMonths =
        months(
            IntStream.range(0, counts.periods())
                .filter(period -> counts.transitions(period) == 0)
                .boxed());
    if (!emptyMonths.isEmpty()) {
      warnings.add(FitMessage.MONTHS_WITHOUT_TRANSITIONS.say(some(emptyMonths)));
    }
    warnOfFallbacks();
    return new TrainedModel(model, equations, null, Map.of(), warnings)
        .with(
            new TimeVariationReport(
                Months.format(counts.firstMonth()),
                Months.format(counts.lastMonth()),
                counts.periods(),
                emptyMonths,
                rule,
                equality,
                List.of(CountMatrix.of(scheme, pooled)),
                forecasts,
                fallbacks.entrySet().stream()
                    .map(each -> fallback(each.getKey(), each.getValue()))
                    .toList(),
                arima,
                regimes,
                switching,
                scoreDriven,
                againstStatic));
  }

  private TimeVariationReport.ForecastFallback fallback(Fault fault, Set<Integer> periods) {
    return new TimeVariationReport.ForecastFallback(
        name(fault.from()),
        fault.to() == WHOLE_ROW ? null : name(fault.to()),
        fault.reason(),
        fault.used(),
        months(periods.stream()));
  }

  private void warnOfFallbacks() {
    List<String> ahead =
        fallbacks.entrySet().stream()
            .filter(each -> each.getValue().last() >= counts.periods())
            .map(Map.Entry::getKey)
            .map(
                fault ->
                    name(fault.from())
                        + (fault.to() == WHOLE_ROW ? "" : " to " + name(fault.to()))
                        + " ("
                        + fault.reason()
                        + ")")
            .toList();
    if (!ahead.isEmpty()) {
      warnings.add(FitMessage.FORECAST_FELL_BACK.say(some(ahead)));
    }
  }

  List<String> months(Stream<Integer> periods) {
    return periods.map(period -> Months.format(counts.month(period))).toList();
  }
}
