package io.rollcast.engine.math.optimise;

import io.rollcast.engine.Words;
import io.rollcast.engine.math.linear.Information;
import io.rollcast.engine.math.linear.Kernels;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method with step halving, for a concave log-likelihood (Boyd and Vandenberghe, Convex
 * Optimization, section 9.5). The parameters are on a log scale: log-odds, or log hazards.
 *
 * @param longestStep the most that one step moves a parameter; infinite for no cap
 * @param onStep told each iteration's number, before each pass over the data; may throw to cancel
 */
public record NewtonSolver(PenalisedLikelihood objective, double longestStep, IntConsumer onStep) {
  /** The Newton decrement at which to stop: the last step is 3e-6 standard errors or less. */
  static final double CONVERGED = 1e-11;

  private static final int MAX_ITERATIONS = 100;
  private static final int MAX_HALVINGS = 30;

  /**
   * Under separation the likelihood flattens while steps stay large. A last step that still moves
   * the predictor by this much across a column's range shows it.
   */
  private static final double RUNAWAY_STEP = 0.05;

  /** The data give a parameter no unique, finite estimate. */
  public static final class NoEstimate extends Exception {
    private static final long serialVersionUID = 1L;

    public final int parameter;

    /** Whether earlier parameters determine it; if not, it separates the outcomes. */
    public final boolean collinear;

    NoEstimate(int parameter, boolean collinear) {
      super("Parameter " + parameter + " has no estimate");
      this.parameter = parameter;
      this.collinear = collinear;
    }
  }

  /** A point that was reached, by a whole step or a halved one. */
  record Step(double[] parameters, PenalisedLikelihood.Local local, boolean whole) {
    double decrement(double[] step) {
      return Kernels.dot(step, local.gradient(), step.length);
    }

    Peak stopped(
        @Nullable Information factorised, int iterations, boolean outOfSteps, int restless) {
      String why =
          outOfSteps
              ? "the estimates were still moving after "
              : "no step raised the likelihood after ";
      return new Peak(
          parameters,
          local,
          factorised,
          iterations,
          why + Words.count(iterations, "iteration"),
          restless);
    }
  }

  /**
   * Climbs to the peak, whose information is always factorised.
   *
   * @param reach how far a unit of each parameter can move the predictor; 0 for one that cannot run
   *     away alone
   */
  public Peak climb(double[] start, PenalisedLikelihood.Local atStart, IntToDoubleFunction reach)
      throws NoEstimate {
    Step here = new Step(start, atStart, true);
    for (int iteration = 1; ; iteration++) {
      Information information;
      try {
        information = new Information(here.local().information());
      } catch (Information.Singular e) {
        throw new NoEstimate(
            iteration == 1 ? e.parameter : largest(here.parameters(), reach), iteration == 1);
      }
      double[] step = information.solve(here.local().gradient());
      int restless = largest(step, reach);
      if (here.decrement(step) < CONVERGED) {
        if (step.length > 0
            && Math.abs(step[restless]) * reach.applyAsDouble(restless) > RUNAWAY_STEP) {
          throw new NoEstimate(restless, false);
        }
        double[] last = Kernels.moved(here.parameters(), step, 1);
        return new Peak(last, here.local(), information, iteration, null, restless);
      }
      Step next = iteration == MAX_ITERATIONS ? null : search(here, step, iteration);
      if (next == null) {
        return here.stopped(information, iteration, iteration == MAX_ITERATIONS, restless);
      }
      here = next;
    }
  }

  /** Halves a step until it does not lead downhill; null if it always does. */
  @Nullable Step search(Step from, double[] step, int iteration) {
    double length = Math.min(1, longestStep / Math.abs(step[largest(step, p -> 1)]));
    double floor = floor(from.local());
    for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
      onStep.accept(iteration);
      double[] trial = Kernels.moved(from.parameters(), step, Math.scalb(length, -halvings));
      PenalisedLikelihood.Local there = objective.at(trial);
      if (there.value() >= floor
          && Double.isFinite(there.value() + Kernels.sum(there.gradient(), step.length))) {
        return new Step(trial, there, halvings == 0);
      }
    }
    return null;
  }

  /** The least value that is not downhill from a point, given rounding. */
  static double floor(PenalisedLikelihood.Local from) {
    return from.value() - 1e-13 * Math.abs(from.value()) - CONVERGED;
  }

  static int largest(double[] values, IntToDoubleFunction reach) {
    return IntStream.range(0, values.length)
        .boxed()
        .max(Comparator.comparingDouble(p -> Math.abs(values[p]) * reach.applyAsDouble(p)))
        .orElse(0);
  }
}
