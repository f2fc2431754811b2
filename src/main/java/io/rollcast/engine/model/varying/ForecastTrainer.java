package io.rollcast.engine.model.varying;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Words;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.CountMatrix;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.model.report.TimeVariationReport;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Lays a forecaster's matrices out in time. Its forecast is followed for some months, and then
 * gives way in a straight line to the pooled matrix, so that no trend runs on for a loan's life.
 */
public record ForecastTrainer(
    StateScheme scheme, Forecaster forecaster, Reversion reversion, long seed)
    implements CountTrainer {

  /** The probability at which a move that was ruled out is charged, as in a validation. */
  private static final double FLOOR = 1e-15;

  @Override
  public int fewestPeriods() {
    return forecaster.fewestPeriods();
  }

  @Override
  public void check(MonthlyCounts counts) {
    CountTrainer.super.check(counts);
    forecaster.check(counts);
  }

  @Override
  public double[][] forecast(MonthlyCounts history, int asOf, int month, Progress progress) {
    Findings findings = new Findings(history);
    ForecastModel model =
        model(history, fit(history, findings, progress), findings, history.periods());
    return matrix(model, month);
  }

  @Override
  public TrainedModel train(MonthlyCounts counts, Progress progress) {
    Findings findings = new Findings(counts);
    Forecaster.Fit fit = fit(counts, findings, progress.part(0, 0.2));
    ForecastModel model = model(counts, fit, findings, 0);
    fit.describe(progress.part(0.2, 1));
    warnOfRuledOut(counts, model, findings);
    warnOfAThinEnd(counts, findings);
    return findings.trained(
        model,
        from ->
            new EquationReport.Quality(
                logLikelihood(counts, model, from),
                fit.parameters(from),
                fit.converged(from),
                0,
                null),
        rule(model)
            + (Arrays.stream(counts.statesWithData()).anyMatch(from -> fit.parameters(from) > 0)
                ? " The parameters are estimated from the whole span."
                : ""),
        counts.equality(List.of(counts.counts()), seed),
        forecasts(model));
  }

  private Forecaster.Fit fit(MonthlyCounts counts, Findings findings, Progress progress) {
    return forecaster.fit(counts, periods(reversion.forecastMonths(), counts), findings, progress);
  }

  private static int periods(int months, MonthlyCounts counts) {
    return (months + counts.stepMonths() - 1) / counts.stepMonths();
  }

  /** The matrices from a period on. Where a row has no forecast, the earlier periods' stands in. */
  private ForecastModel model(
      MonthlyCounts counts, Forecaster.Fit fit, Findings findings, int first) {
    long[][] pooled = counts.pooled();
    List<EmptyState> emptyStates = CountMatrix.emptyStates(scheme, pooled);
    double[][][] matrices =
        new double[counts.periods() + periods(reversion.forecastMonths(), counts) - first][][];
    for (int index = 0; index < matrices.length; index++) {
      int period = first + index;
      long[][] earlier = counts.pooled(each -> each < period);
      double[][] rows = new double[scheme.size()][scheme.size()];
      for (int from : counts.statesWithData()) {
        if (Multinomials.total(earlier[from]) == 0) {
          rows[from] = CountMatrix.without(pooled[from], counts.counts()[period][from], from);
          continue;
        }
        double[] row = fit.row(period, from);
        rows[from] = row != null ? row : Multinomials.shares(earlier[from]);
        if (row == null) {
          findings.fallback(
              period,
              from,
              Findings.WHOLE_ROW,
              "too-few-periods",
              "the pooled row of all earlier periods");
        }
      }
      matrices[index] = CountMatrix.filled(rows, emptyStates);
    }
    return new ForecastModel(
        scheme,
        counts.stepMonths(),
        counts.month(first),
        counts.periods() - first,
        matrices,
        periods(reversion.reversionMonths(), counts),
        CountMatrix.of(scheme, pooled),
        emptyStates);
  }

  private double[][] matrix(ForecastModel model, int month) {
    return IntStream.range(0, scheme.size())
        .mapToObj(from -> model.row(month, from))
        .toArray(double[][]::new);
  }

  /** Of each period's counts under its one-step-ahead row. */
  private static double logLikelihood(MonthlyCounts counts, ForecastModel model, int from) {
    double sum = 0;
    for (int period : counts.observed()) {
      long[] row = counts.counts()[period][from];
      for (int to : Multinomials.seen(row)) {
        sum += (double) row[to] * Math.log(Math.max(FLOOR, model.matrices()[period][from][to]));
      }
    }
    return sum;
  }

  private static void warnOfRuledOut(MonthlyCounts counts, ForecastModel model, Findings findings) {
    long ruledOut = 0;
    for (int period : counts.observed()) {
      for (int from : counts.scheme().live()) {
        long[] row = counts.counts()[period][from];
        for (int to : Multinomials.seen(row)) {
          ruledOut += model.matrices()[period][from][to] < FLOOR ? row[to] : 0;
        }
      }
    }
    if (ruledOut > 0) {
      findings.warnings.add(
          FitMessage.FORECAST_RULED_OUT.say(Words.count(ruledOut, "transition"), FLOOR));
    }
  }

  /** A last month that is half reported, often its payoffs alone, would lead the whole forecast. */
  private static void warnOfAThinEnd(MonthlyCounts counts, Findings findings) {
    int[] observed = counts.observed();
    int earlier = observed[Math.max(0, observed.length - 2)];
    long last = counts.transitions(counts.periods() - 1);
    if (2 * last < counts.transitions(earlier)) {
      findings.warnings.add(
          FitMessage.THIN_LAST_PERIOD.say(
              Months.format(counts.lastMonth()),
              Words.count(last, "transition"),
              Months.format(counts.month(earlier))));
    }
  }

  private List<TimeVariationReport.ForecastMatrix> forecasts(ForecastModel model) {
    List<TimeVariationReport.ForecastMatrix> forecasts = new ArrayList<>();
    RealMatrix product = MatrixUtils.createRealIdentityMatrix(scheme.size());
    for (int period = model.trainedPeriods(); period < model.matrices().length; period++) {
      double[][] matrix = model.matrices()[period];
      product = product.multiply(MatrixUtils.createRealMatrix(matrix));
      forecasts.add(
          new TimeVariationReport.ForecastMatrix(
              Months.format(model.firstMonth() + period * model.stepMonths()),
              List.of(matrix),
              List.of(product.getData())));
    }
    return forecasts;
  }

  private static String rule(ForecastModel model) {
    int lastForecast = model.firstMonth() + (model.matrices().length - 1) * model.stepMonths();
    int reverted = lastForecast + Math.max(1, model.reversionPeriods()) * model.stepMonths();
    return "A month up to "
        + Months.format(model.nextMonth() - model.stepMonths())
        + " takes its one-step-ahead matrix, from the months before it; a state's first month takes"
        + " the pooled row of the other months. The forecast is followed from "
        + Months.format(model.nextMonth())
        + " to "
        + Months.format(lastForecast)
        + ", and then moves in a straight line to the pooled matrix, which holds from "
        + Months.format(reverted)
        + " on, and before "
        + Months.format(model.firstMonth())
        + ".";
  }
}
