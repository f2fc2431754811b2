package io.rollcast.engine.series;

import io.rollcast.engine.math.optimise.BfgsSolver;
import io.rollcast.engine.math.optimise.Curvature;
import io.rollcast.engine.math.optimise.Objective;
import io.rollcast.engine.math.stats.Multinomials;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A rate whose logit follows its score, fitted to counts by maximum likelihood. */
public final class ScoreDriven {
  /** A, in units of a full step to the month's own rate, and B. */
  private static final double[][] STARTS = {{0.04, 0.9}, {0.5, 0.9}, {0.2, 0.3}};

  /** A gain in log-likelihood below this is the static model again. */
  private static final double NO_GAIN = 1e-6;

  private final BinomialFilter filter;
  private final Dynamics dynamics;
  private final double pooledRate;
  private final double pooledLogit;

  /** The standard error of a typical period's logit, which scales w and A for the search. */
  private final double unit;

  private final double staticLogLikelihood;
  private final Likelihood likelihood = new Likelihood();
  private final BfgsSolver minimum;

  /** Fits counts by period. A rate that is always 0 or always 1 stays so. */
  public ScoreDriven(long[] events, long[] trials, Dynamics asked) {
    filter = new BinomialFilter(events, trials);
    long happened = Multinomials.total(events);
    long tried = Multinomials.total(trials);
    pooledRate = (double) happened / (double) tried;
    pooledLogit = Math.log((double) happened / (double) (tried - happened));
    double periods = (double) Arrays.stream(trials).filter(n -> n > 0).count();
    unit = Math.min(1, Math.sqrt(periods / ((double) happened * (1 - pooledRate))));
    staticLogLikelihood = Multinomials.logLikelihood(new long[] {happened, tried - happened});
    dynamics = Double.isFinite(pooledLogit) ? asked : Dynamics.STATIC;
    BfgsSolver still = new BfgsSolver(new double[3], 0, true);
    BfgsSolver moving =
        dynamics == Dynamics.STATIC ? still : BfgsSolver.best(likelihood, starts(asked), 1e-7);
    minimum = moving.value() < -NO_GAIN ? moving : still;
  }

  private static List<double[]> starts(Dynamics dynamics) {
    return Stream.of(STARTS)
        .limit(dynamics == Dynamics.GAS ? STARTS.length : 2)
        .map(start -> new double[] {0, Math.sqrt(start[0]), Dynamics.freePersistence(start[1])})
        .toList();
  }

  /** The gain over the static model, negated, as a function of the free w, A and B. */
  private final class Likelihood implements Objective {
    private double[] lastPoint = {};
    private double[] lastGradient = {};

    @Override
    public double at(double[] point) {
      BinomialFilter.Pass pass = run(point, 0);
      lastPoint = point.clone();
      lastGradient = pass.gradient();
      return staticLogLikelihood - pass.logLikelihood();
    }

    @Override
    public double[] gradient(double[] point) {
      double[] natural = Arrays.equals(point, lastPoint) ? lastGradient : run(point, 0).gradient();
      return new double[] {
        -natural[0] * unit,
        -natural[1] * unit * 2 * point[1],
        dynamics == Dynamics.GAS ? -natural[2] * Dynamics.persistenceSlope(point[2]) : 0
      };
    }
  }

  private double[] natural(double[] point) {
    return new double[] {
      pooledLogit + unit * point[0],
      unit * point[1] * point[1],
      dynamics == Dynamics.GAS ? Dynamics.persistence(point[2]) : 1
    };
  }

  private BinomialFilter.Pass run(double[] point, int ahead) {
    double[] natural = natural(point);
    return filter.run(natural[0], natural[1], natural[2], ahead);
  }

  /** False where A = 0, whether it was asked for or estimated. */
  public boolean varies() {
    return minimum.value() < 0;
  }

  public boolean converged() {
    return minimum.converged();
  }

  /** Twice the gain in log-likelihood over a constant rate. */
  public double likelihoodRatio() {
    return Math.abs(2 * minimum.value());
  }

  /** Each period's rate from those before it, and then the forecasts. */
  public double[] rates(int ahead) {
    return varies()
        ? run(minimum.point(), ahead).rates()
        : DoubleStream.generate(() -> pooledRate)
            .limit(filter.trials().length + (long) ahead)
            .toArray();
  }

  /** The periods in which the step stopped at the period's own rate. */
  public int stoppedSteps() {
    return varies() ? run(minimum.point(), 0).stopped() : 0;
  }

  /** The estimates of w, A and B. B is left out where A = 0, since it then has no meaning. */
  public List<SeriesParameter> parameters() {
    double[] point = minimum.point();
    if (!varies()) {
      double information = (double) Multinomials.total(filter.events()) * (1 - pooledRate);
      return SeriesParameter.all(
          List.of("w", "A"), natural(point), new double[] {1 / Math.sqrt(information), 0});
    }
    boolean freeB = dynamics == Dynamics.GAS && !Dynamics.onBound(point[2]);
    return SeriesParameter.all(
        List.of("w", "A", "B"),
        natural(point),
        Curvature.standardErrors(likelihood, point, index -> index < 2 || freeB, this::natural));
  }

  /** The likelihood ratio of a fit to the same trials, with events drawn at the pooled rate. */
  public double likelihoodRatioIfStatic(SplittableRandom random) {
    double[] shares = {pooledRate, 1 - pooledRate};
    long[] drawn =
        Arrays.stream(filter.trials()).map(n -> Multinomials.draw(n, shares, random)[0]).toArray();
    return new ScoreDriven(drawn, filter.trials(), dynamics).likelihoodRatio();
  }
}
