package io.rollcast.engine.series.switching;

import io.rollcast.engine.series.Dynamics;
import io.rollcast.engine.series.SeriesSummary;
import java.util.SplittableRandom;

/**
 * A series fitted with a hidden chain of regimes, whose transition logits may follow their score.
 */
public final class MarkovSwitching {
  /** The fewest values that the smallest model takes. */
  private static final int FEWEST = 12;

  /**
   * What to fit.
   *
   * @param starts for the static model; one in four as many, and at least 2, for a moving one
   */
  public record Form(int regimes, Dynamics dynamics, int starts) {
    public int parameters() {
      return Switching.parameters(regimes, dynamics);
    }

    /** Two known values for each parameter. */
    public int fewestValues() {
      return Math.max(FEWEST, 2 * parameters());
    }
  }

  private final Form form;
  private final SeriesSummary sample;
  private final SwitchingSearch search;
  private final SwitchingSearch.Peak still;
  private final SwitchingSearch.Peak peak;

  /**
   * Fits a series that is not constant.
   *
   * @param heartbeat called often; may throw to cancel
   */
  public MarkovSwitching(double[] series, Form form, SplittableRandom random, Runnable heartbeat) {
    this.form = form;
    sample = SeriesSummary.of(series);
    search =
        new SwitchingSearch(sample.standardise(series), form.regimes(), form.starts(), heartbeat);
    still = search.still(random);
    peak =
        form.dynamics() == Dynamics.STATIC ? still : search.moving(still, form.dynamics(), random);
  }

  public boolean converged() {
    return peak.converged();
  }

  /** By period: the regimes' probabilities from the periods before it; and then the forecasts. */
  public double[][] predicted(int ahead) {
    return new HamiltonFilter(peak.model(), SeriesSummary.extended(search.series(), ahead))
        .predicted;
  }

  /** By period: the regimes' probabilities from the periods up to and including it. */
  public double[][] filtered() {
    return new HamiltonFilter(peak.model(), search.series()).filtered;
  }

  /** By period: the regimes' probabilities from the whole series. */
  public double[][] smoothed() {
    return new HamiltonFilter(peak.model(), search.series()).smoothed();
  }

  /** The model that was asked for. */
  public SwitchingFit fit() {
    return new SwitchingSummary(search, sample, peak, form.dynamics(), still.logLikelihood()).fit();
  }

  /** The same regimes with constant transition probabilities. */
  public SwitchingFit staticFit() {
    return new SwitchingSummary(search, sample, still, Dynamics.STATIC, still.logLikelihood())
        .fit();
  }

  /** Twice the gain in log-likelihood over the static model. */
  public double likelihoodRatio() {
    return 2 * (peak.logLikelihood() - still.logLikelihood());
  }

  /** The likelihood ratio of the same search on a series drawn from the static model. */
  public double likelihoodRatioIfStatic(SplittableRandom random, Runnable heartbeat) {
    double[] drawn = still.model().simulate(search.series(), random);
    return new MarkovSwitching(drawn, form, random, heartbeat).likelihoodRatio();
  }
}
