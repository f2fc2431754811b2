package io.rollcast.engine.model.varying;

import io.rollcast.engine.Months;
import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.CountMatrix;
import io.rollcast.engine.model.fit.CountTrainer;
import io.rollcast.engine.model.report.TimeVariationReport;
import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.series.SeriesSummary;
import io.rollcast.engine.series.StaticTest;
import io.rollcast.engine.series.switching.MarkovSwitching;
import io.rollcast.engine.series.switching.SwitchingFit;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.warning.FitMessage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds hidden regimes in one series, counts a matrix for each by the smoothed probabilities, and
 * mixes those by the predicted ones.
 *
 * @param draws of the bootstrap
 */
public record SwitchingForecaster(Signal signal, MarkovSwitching.Form form, int draws, long seed)
    implements Forecaster {

  @Override
  public int fewestPeriods() {
    return form.fewestValues();
  }

  @Override
  public void check(MonthlyCounts counts) {
    SeriesSummary sample = SeriesSummary.of(signal.values().apply(counts));
    if (sample.size() < fewestPeriods()) {
      throw CountTrainer.tooShort(
          "The series, " + signal.name() + ", is known in", sample.size(), fewestPeriods());
    }
    if (sample.isConstant()) {
      throw new Refusal(
          "constant-series",
          "The series, "
              + signal.name()
              + ", is "
              + Words.number(sample.mean())
              + " in every period, so it has no regimes. Choose another with rateOf or series, or"
              + " use the family empirical.");
    }
  }

  @Override
  public Fit fit(MonthlyCounts counts, int ahead, Findings findings, Progress progress) {
    return new Mixture(counts, ahead, findings, progress);
  }

  private final class Mixture implements Fit {
    private final MonthlyCounts counts;
    private final Findings findings;
    private final long[][] pooled;
    private final double[] series;
    private final SplittableRandom random = new SplittableRandom(seed);
    private final MarkovSwitching model;
    private final double[][] predicted;
    private final double[][] smoothed;

    /** By regime, from-state and to-state. */
    private final double[][][] weighted;

    Mixture(MonthlyCounts counts, int ahead, Findings findings, Progress progress) {
      this.counts = counts;
      this.findings = findings;
      pooled = counts.pooled();
      series = signal.values().apply(counts);
      model =
          new MarkovSwitching(
              series, form, random, () -> progress.report(0, "Fitting the hidden chain"));
      predicted = model.predicted(ahead);
      smoothed = model.smoothed();
      weighted = new double[form.regimes()][pooled.length][pooled.length];
      for (int period : counts.observed()) {
        for (int regime = 0; regime < weighted.length; regime++) {
          for (int from : counts.scheme().live()) {
            add(weighted[regime][from], smoothed[period][regime], counts.counts()[period][from]);
          }
        }
      }
    }

    /** A trained period's own counts are taken out of each regime's. */
    @Override
    public double[] row(int period, int from) {
      boolean trained = period < counts.periods();
      long[] own = trained ? counts.counts()[period][from] : new long[pooled.length];
      double[] mixed = new double[pooled.length];
      for (int regime = 0; regime < weighted.length; regime++) {
        double[] row = regimeRow(regime, from, own, trained ? smoothed[period][regime] : 0);
        Kernels.addScaled(mixed, predicted[period][regime], row, mixed.length);
      }
      return Objects.requireNonNull(Shares.rescaled(mixed));
    }

    private double[] regimeRow(int regime, int from, long[] own, double ownWeight) {
      double[] row = weighted[regime][from].clone();
      add(row, -ownWeight, own);
      Arrays.setAll(row, to -> own[to] == pooled[from][to] ? 0 : Math.max(0, row[to]));
      return Arrays.stream(row).sum() < 1
          ? CountMatrix.without(pooled[from], own, from)
          : Objects.requireNonNull(Shares.rescaled(row));
    }

    /** The chain's own parameters are shared out among the states. */
    @Override
    public double parameters(int from) {
      return form.regimes() * (Multinomials.seen(pooled[from]).length - 1.0)
          + form.parameters() / (double) counts.statesWithData().length;
    }

    @Override
    public boolean converged(int from) {
      return model.converged();
    }

    @Override
    public void describe(Progress progress) {
      boolean moves = form.dynamics() != Dynamics.STATIC;
      SwitchingFit fit = model.fit();
      double[][] filtered = model.filtered();
      findings.switching =
          new TimeVariationReport.HiddenRegimes(
              signal.name(),
              fit,
              moves ? model.staticFit() : null,
              IntStream.range(0, series.length)
                  .mapToObj(
                      t ->
                          new TimeVariationReport.RegimeMonth(
                              Months.format(counts.month(t)),
                              Double.isNaN(series[t]) ? null : series[t],
                              boxed(predicted[t]),
                              boxed(filtered[t]),
                              boxed(smoothed[t])))
                  .toList());
      IntStream.range(0, form.regimes()).mapToObj(this::regime).forEach(findings.regimes::add);
      List<String> unknown =
          findings.months(
              Arrays.stream(counts.observed()).filter(t -> Double.isNaN(series[t])).boxed());
      if (!unknown.isEmpty()) {
        findings.warnings.add(FitMessage.REGIME_GUESSED.say(signal.name(), Findings.some(unknown)));
      }
      if (!fit.identified()) {
        findings.warnings.add(FitMessage.NOT_IDENTIFIED.say(String.join(" ", fit.problems())));
      }
      if (moves) {
        double[] drawn = new double[draws];
        for (int draw = 0; draw < draws; draw++) {
          double done = draw / (double) draws;
          drawn[draw] =
              model.likelihoodRatioIfStatic(
                  random, () -> progress.report(done, "Testing against the static model"));
        }
        findings.tested(StaticTest.of(model.likelihoodRatio(), drawn));
      }
    }

    private TimeVariationReport.RegimeMatrix regime(int regime) {
      double[][] rows = new double[pooled.length][pooled.length];
      for (int from : counts.statesWithData()) {
        rows[from] = regimeRow(regime, from, new long[pooled.length], 0);
      }
      return new TimeVariationReport.RegimeMatrix(
          Integer.toString(regime + 1),
          null,
          null,
          Arrays.stream(counts.observed()).mapToDouble(period -> smoothed[period][regime]).sum(),
          Arrays.stream(weighted[regime]).map(row -> Arrays.stream(row).sum()).toList(),
          List.of(CountMatrix.filled(rows, CountMatrix.emptyStates(counts.scheme(), pooled))));
    }
  }

  private static void add(double[] sum, double weight, long[] counts) {
    Arrays.setAll(sum, to -> sum[to] + weight * (double) counts[to]);
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
