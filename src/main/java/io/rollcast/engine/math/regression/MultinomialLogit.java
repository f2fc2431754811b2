package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Information;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.math.stats.ChiSquare;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits a multinomial logit by Newton's method with step halving, on standardised columns. */
public final class MultinomialLogit {
  private static final int MAX_ITERATIONS = 100;
  private static final int MAX_HALVINGS = 30;
  private static final int MANY_ROWS = 512 * DesignBlock.ROWS;
  private static final int SAMPLE_STRIDE = 16;

  /** The Newton decrement at which to stop: the last step is 3e-6 standard errors or less. */
  private static final double CONVERGED = 1e-11;

  /**
   * Under separation the likelihood flattens while steps stay large. A last step that still moves
   * log-odds by this much across a column's range shows it.
   */
  private static final double RUNAWAY_STEP = 0.05;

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
    return climb(
        flat && rows.rows() >= MANY_ROWS ? warmStart(start, onIteration) : start, onIteration);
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
        .climb(start, iteration -> onIteration.accept(1))
        .coefficients();
  }

  private Fit climb(double[] start, IntConsumer onIteration) throws Unidentified {
    double[] beta = scale.fromNatural(layout, start);
    LogitStatistics at = LogitStatistics.of(rows, layout, beta);
    for (int iteration = 1; ; iteration++) {
      onIteration.accept(iteration);
      double[] gradient = prior.penalise(at.gradient(), beta);
      Information information;
      try {
        information = new Information(prior.penalise(at.information()));
      } catch (Information.Singular e) {
        throw iteration == 1
            ? new Unidentified(Unidentified.Cause.COLLINEAR, layout, e.parameter)
            : new Unidentified(Unidentified.Cause.SEPARATED, layout, largestEffect(beta));
      }
      double[] step = information.solve(gradient);
      if (Kernels.dot(step, gradient, step.length) < CONVERGED) {
        int largest = largestEffect(step);
        if (effect(step, largest) > RUNAWAY_STEP) {
          throw new Unidentified(Unidentified.Cause.SEPARATED, layout, largest);
        }
        return result(moved(beta, step, 1), information, at, iteration, true);
      }
      if (iteration == MAX_ITERATIONS) {
        return result(beta, information, at, iteration, false);
      }

      double objective = prior.penalise(at.logLikelihood(), beta);
      double rounding = 1e-13 * Math.abs(objective) + CONVERGED;
      for (int halvings = 0; ; halvings++) {
        double[] trial = moved(beta, step, Math.scalb(1.0, -halvings));
        LogitStatistics there = LogitStatistics.of(rows, layout, trial);
        if (prior.penalise(there.logLikelihood(), trial) >= objective - rounding) {
          beta = trial;
          at = there;
          break;
        }
        if (halvings == MAX_HALVINGS) {
          return result(beta, information, at, iteration, false);
        }
        onIteration.accept(iteration);
      }
    }
  }

  static double[] moved(double[] beta, double[] step, double length) {
    double[] moved = beta.clone();
    Kernels.addScaled(moved, length, step, moved.length);
    return moved;
  }

  /** How far a parameter's value moves log-odds across its column's range. */
  private double effect(double[] values, int parameter) {
    return Math.abs(values[parameter]) * scale.range(layout.columnOf(parameter));
  }

  private int largestEffect(double[] values) {
    int largest = 0;
    for (int p = 1; p < values.length; p++) {
      largest = effect(values, p) > effect(values, largest) ? p : largest;
    }
    return largest;
  }

  private Fit result(
      double[] beta,
      Information information,
      LogitStatistics at,
      int iterations,
      boolean converged) {
    double[][] covariance = information.inverse();
    double effective =
        IntStream.range(0, beta.length)
            .mapToDouble(p -> 1 - prior.precision()[p] * covariance[p][p])
            .sum();
    return new Fit(
        scale.toNatural(layout, beta),
        Symmetric.sandwich(scale.toNatural(layout), covariance),
        at.logLikelihood(),
        effective,
        iterations,
        converged);
  }
}
