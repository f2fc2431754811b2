package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.math.optimise.ChordSteps;
import io.rollcast.engine.math.optimise.NewtonSolver;
import io.rollcast.engine.math.optimise.Peak;
import io.rollcast.engine.math.optimise.PenalisedLikelihood;
import io.rollcast.engine.math.stats.ChiSquare;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits a multinomial logit by Newton's method with step halving, on standardised columns. */
public final class MultinomialLogit {
  private static final int MANY_ROWS = 512 * DesignBlock.ROWS;
  private static final int SAMPLE_STRIDE = 16;

  /**
   * The estimates, in natural units.
   *
   * @param covariance unless replaced, the inverse of the information, the prior's included
   * @param logLikelihood without the prior's term
   * @param effectiveParameters how many the data rather than the prior decided
   */
  public record Fit(
      double[] coefficients,
      double[][] covariance,
      double logLikelihood,
      double effectiveParameters,
      int iterations,
      boolean converged) {
    /** The fit of a single outcome, which is certain. */
    public static final Fit CERTAIN = new Fit(new double[0], new double[0][], 0, 0, 0, true);

    public Fit with(
        double[] otherCoefficients, double[][] otherCovariance, double otherLogLikelihood) {
      return new Fit(
          otherCoefficients,
          otherCovariance,
          otherLogLikelihood,
          effectiveParameters,
          iterations,
          converged);
    }
  }

  final DesignMatrix natural;
  final Standardised scale;
  final DesignMatrix rows;
  final LogitLayout layout;

  /** On the standardised scale. */
  final Prior prior;

  /**
   * Sets up a fit.
   *
   * @param moments of the rows' columns
   */
  public MultinomialLogit(DesignMatrix design, Moments[] moments, LogitLayout layout, Prior prior) {
    natural = design;
    scale = new Standardised(moments);
    rows = design.standardised(scale);
    this.layout = layout;
    this.prior = scale.fromNatural(layout, prior);
  }

  /**
   * Maximises the likelihood, times the prior.
   *
   * @param start coefficients to start from, in natural units
   * @param onIteration told each iteration's number; may throw to cancel
   */
  public Fit fit(double[] start, IntConsumer onIteration) throws Unidentified {
    boolean flat =
        IntStream.range(0, start.length).allMatch(p -> layout.columnOf(p) == 0 || start[p] == 0);
    if (!flat || rows.rows() < MANY_ROWS) {
      return climb(scale.fromNatural(layout, start), 0, onIteration);
    }
    double[] near = scale.fromNatural(layout, warmStart(start, onIteration));
    ChordSteps nearer = ChordSteps.from(near, penalised(near), this::penalisedSlope, onIteration);
    return climb(nearer.parameters(), nearer.steps(), onIteration);
  }

  /** Rao's test of restricted estimates, given in natural units. The prior plays no part. */
  public @Nullable ChiSquare scoreTest(double[] restricted, int restrictions) {
    LogitStatistics at = LogitStatistics.of(rows, layout, scale.fromNatural(layout, restricted));
    return ChiSquare.ofQuadraticForm(at.gradient(), at.information(), restrictions);
  }

  /**
   * A fit to every few blocks, which saves about half the passes over them all. A weak prior about
   * the start keeps it finite, whatever the sample lacks.
   */
  private double[] warmStart(double[] start, IntConsumer onIteration) throws Unidentified {
    Prior weak =
        new Prior(
            start,
            Arrays.stream(prior.precision())
                .map(precision -> 1 + precision / SAMPLE_STRIDE)
                .toArray());
    return new MultinomialLogit(natural.sample(SAMPLE_STRIDE), scale.moments(), layout, weak)
        .climb(scale.fromNatural(layout, start), 0, iteration -> onIteration.accept(1))
        .coefficients();
  }

  /** From a point on the standardised scale, which took so many steps to reach. */
  private Fit climb(double[] beta, int taken, IntConsumer onIteration) throws Unidentified {
    Peak peak;
    try {
      peak =
          new NewtonSolver(
                  this::penalised,
                  Double.POSITIVE_INFINITY,
                  step -> onIteration.accept(taken + step))
              .climb(beta, penalised(beta), p -> scale.range(layout.columnOf(p)));
    } catch (NewtonSolver.NoEstimate e) {
      throw new Unidentified(
          e.collinear && taken == 0 ? Unidentified.Cause.COLLINEAR : Unidentified.Cause.SEPARATED,
          layout,
          e.parameter);
    }
    double[][] covariance = Objects.requireNonNull(peak.factorised()).inverse();
    double effective =
        IntStream.range(0, beta.length)
            .mapToDouble(p -> 1 - prior.precision()[p] * covariance[p][p])
            .sum();
    return new Fit(
        scale.toNatural(layout, peak.parameters()),
        Symmetric.sandwich(scale.toNatural(layout), covariance),
        peak.local().logLikelihood(),
        effective,
        taken + peak.iterations(),
        peak.converged());
  }

  private PenalisedLikelihood.Local penalised(double[] beta) {
    return penalised(LogitStatistics.of(rows, layout, beta), beta);
  }

  private PenalisedLikelihood.Local penalisedSlope(double[] beta) {
    return penalised(LogitStatistics.withoutInformation(rows, layout, beta), beta);
  }

  private PenalisedLikelihood.Local penalised(LogitStatistics at, double[] beta) {
    return new PenalisedLikelihood.Local(
        at.logLikelihood(),
        prior.penalise(at.logLikelihood(), beta),
        prior.penalise(at.gradient(), beta),
        prior.penalise(at.information()),
        new double[0][]);
  }
}
