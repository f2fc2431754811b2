package io.rollcast.engine.model.varying;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.CountMatrix;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.model.report.TimeVariationReport;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts a matrix for each range of a macro indicator, read in the from-month.
 *
 * @param given the thresholds; if empty, the quantiles that share the periods among the regimes
 */
public record RegimeTrainer(
    StateScheme scheme,
    Indicator indicator,
    Series history,
    List<Double> given,
    int regimes,
    long seed)
    implements CountTrainer {

  @Override
  public int fewestPeriods() {
    return given.isEmpty() ? regimes : 1;
  }

  @Override
  public void check(MonthlyCounts counts) {
    CountTrainer.super.check(counts);
    MonthlyCounts covered = covered(counts);
    if (covered.periods() == 0) {
      throw new Refusal(
          "series-does-not-cover",
          "The regimes need "
              + indicator.inWords()
              + ", which is known from "
              + Months.format(history.firstMonth() + indicator.overMonths())
              + " to "
              + Months.format(history.lastMonth())
              + ", and the transitions run from "
              + Months.format(counts.firstMonth())
              + " to "
              + Months.format(counts.lastMonth())
              + ". Import those months at POST /macro/imports.");
    }
    if (thresholds(covered).length == 0) {
      throw new Refusal(
          "constant-series",
          "The months cannot be divided by "
              + indicator.inWords()
              + ", which hardly changes over them. Choose another series or measure.");
    }
  }

  @Override
  public double[][] forecast(MonthlyCounts counts, int asOf, int month, Progress progress) {
    if (asOf > history.lastMonth()) {
      throw new Refusal(
          "series-does-not-cover",
          "The regimes need "
              + indicator.inWords()
              + ", which ends in "
              + Months.format(history.lastMonth())
              + ". Import newer months at POST /macro/imports.");
    }
    RegimeModel model = model(covered(counts));
    // The economy stays where it is at asOf, as with no scenario.
    return model.matrix(
        RegimeModel.regime(
            indicator.ahead(history, asOf, month - asOf, Outlook.FLAT), model.thresholds()));
  }

  @Override
  public TrainedModel train(MonthlyCounts all, Progress progress) {
    MonthlyCounts counts = covered(all);
    RegimeModel model = model(counts);
    Findings findings = new Findings(counts);
    int uncovered = all.observed().length - counts.observed().length;
    if (uncovered > 0) {
      findings.warnings.add(
          FitMessage.PERIODS_WITHOUT_SERIES.say(
              Words.count(uncovered, "period"), indicator.inWords()));
    }
    if (given.isEmpty() && model.counts().length < regimes) {
      findings.warnings.add(FitMessage.FEWER_REGIMES.say(regimes, model.counts().length));
    }
    IntStream.range(0, model.counts().length)
        .forEach(regime -> describe(model, counts, regime, findings));
    return findings.trained(
        model,
        from -> quality(model, from),
        "A month's regime is set by "
            + indicator.inWords()
            + ", in that month; a projection moves it with the scenario. A trained month"
            + " that is scored or validated takes its regime's matrix without its own transitions.",
        counts.equality(List.of(model.counts()), seed),
        List.of());
  }

  private MonthlyCounts covered(MonthlyCounts counts) {
    return counts.only(month -> !Double.isNaN(indicator.at(history, month)));
  }

  private double[] thresholds(MonthlyCounts counts) {
    if (!given.isEmpty()) {
      return given.stream().mapToDouble(Double::doubleValue).toArray();
    }
    double[] values =
        Arrays.stream(counts.observed())
            .mapToDouble(period -> indicator.at(history, counts.month(period)))
            .sorted()
            .toArray();
    return IntStream.range(1, regimes)
        .mapToDouble(regime -> values[regime * values.length / regimes])
        .filter(threshold -> RegimeModel.regime(values[0], new double[] {threshold}) == 0)
        .distinct()
        .toArray();
  }

  private RegimeModel model(MonthlyCounts counts) {
    double[] thresholds = thresholds(counts);
    int[] regimeOfPeriod = new int[counts.periods()];
    Arrays.setAll(
        regimeOfPeriod,
        period ->
            counts.transitions(period) == 0
                ? RegimeModel.UNKNOWN
                : RegimeModel.regime(indicator.at(history, counts.month(period)), thresholds));
    long[][][] byRegime = new long[thresholds.length + 1][][];
    Arrays.setAll(byRegime, regime -> counts.pooled(period -> regimeOfPeriod[period] == regime));
    long[][] pooled = counts.pooled();
    return new RegimeModel(
        scheme,
        counts.stepMonths(),
        indicator,
        history,
        thresholds,
        byRegime,
        pooled,
        counts.firstMonth(),
        regimeOfPeriod,
        counts.counts(),
        CountMatrix.emptyStates(scheme, pooled));
  }

  private static void describe(
      RegimeModel model, MonthlyCounts counts, int regime, Findings findings) {
    double[] thresholds = model.thresholds();
    long[] totals = Arrays.stream(model.counts()[regime]).mapToLong(Multinomials::total).toArray();
    long periods = Arrays.stream(model.regimeOfPeriod()).filter(each -> each == regime).count();
    findings.regimes.add(
        new TimeVariationReport.RegimeMatrix(
            model.name(regime),
            regime == 0 ? null : thresholds[regime - 1],
            regime == thresholds.length ? null : thresholds[regime],
            (double) periods,
            Arrays.stream(totals).asDoubleStream().boxed().toList(),
            List.of(model.matrix(regime))));
    List<String> thin =
        Arrays.stream(counts.statesWithData())
            .filter(from -> totals[from] < CountMatrix.THIN)
            .mapToObj(from -> findings.name(from) + " (" + totals[from] + ")")
            .toList();
    if (periods == 0) {
      findings.warnings.add(FitMessage.EMPTY_REGIME.say(model.name(regime)));
    } else if (!thin.isEmpty()) {
      findings.warnings.add(
          FitMessage.THIN_ROWS_IN_REGIME.say(model.name(regime), Findings.some(thin)));
    }
  }

  private static EquationReport.Quality quality(RegimeModel model, int from) {
    List<long[]> rows =
        Arrays.stream(model.counts())
            .map(matrix -> matrix[from])
            .filter(row -> Multinomials.total(row) > 0)
            .toList();
    return new EquationReport.Quality(
        rows.stream().mapToDouble(Multinomials::logLikelihood).sum(),
        rows.size() * (Multinomials.seen(model.pooled()[from]).length - 1.0),
        true,
        0,
        null);
  }
}
