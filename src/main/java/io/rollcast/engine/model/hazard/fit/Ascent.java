package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.Words;
import io.rollcast.engine.math.linear.Information;
import io.rollcast.engine.math.linear.Kernels;
import java.util.Comparator;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Climbs a likelihood.
 *
 * @param onStep told each iteration's number; may throw to cancel
 */
record Ascent(PenalisedLikelihood objective, IntConsumer onStep) {
  private static final int MAX_ITERATIONS = 100;
  private static final int MAX_MIXTURE_ITERATIONS = 300;
  private static final int MAX_HALVINGS = 30;
  private static final int EM_STEPS = 2;
  private static final int POLISHING_STEPS = 3;

  /** In log hazard. */
  private static final double POLISHED = 1e-12;

  /** The Newton decrement at which to stop: the last step is 3e-6 standard errors or less. */
  private static final double CONVERGED = 1e-11;

  /**
   * Under separation the likelihood flattens while steps stay large: this much of a log hazard,
   * across a column's range.
   */
  private static final double RUNAWAY_STEP = 0.05;

  /**
   * The most that one step moves a parameter. Newton's method overshoots an exponential badly from
   * below.
   */
  private static final double LONGEST_STEP = 3;

  private static final double LEAST_DAMPING = 1e-6;

  /**
   * Where a climb ended.
   *
   * @param local at the parameters, to rounding
   * @param failure why this is not a peak; null if it is one
   * @param restless the parameter that the last step moved most
   */
  record Peak(
      double[] parameters,
      PenalisedLikelihood.Local local,
      int iterations,
      @Nullable String failure,
      int restless) {
    boolean converged() {
      return failure == null;
    }
  }

  /** The data give a parameter no unique, finite estimate. */
  static final class NoEstimate extends Exception {
    private static final long serialVersionUID = 1L;

    final int parameter;
    final boolean collinear;

    NoEstimate(int parameter, boolean collinear) {
      super("Parameter " + parameter + " has no estimate");
      this.parameter = parameter;
      this.collinear = collinear;
    }
  }

  private record Step(double[] parameters, PenalisedLikelihood.Local local, boolean whole) {}

  /**
   * Newton's method with step halving, for a concave objective.
   *
   * @param reach how far a unit of each parameter can move a log hazard; 0 for one that cannot run
   *     away alone
   */
  Peak newton(double[] start, PenalisedLikelihood.Local atStart, IntToDoubleFunction reach)
      throws NoEstimate {
    Step here = new Step(start, atStart, true);
    for (int iteration = 1; ; iteration++) {
      double[] step;
      try {
        step = new Information(here.local().information()).solve(here.local().gradient());
      } catch (Information.Singular e) {
        throw new NoEstimate(
            iteration == 1 ? e.parameter : largest(here.parameters(), reach), iteration == 1);
      }
      int restless = largest(step, reach);
      if (decrement(step, here) < CONVERGED) {
        if (step.length > 0
            && Math.abs(step[restless]) * reach.applyAsDouble(restless) > RUNAWAY_STEP) {
          throw new NoEstimate(restless, false);
        }
        return new Peak(moved(here.parameters(), step, 1), here.local(), iteration, null, restless);
      }
      Step next = iteration == MAX_ITERATIONS ? null : search(here, step, iteration);
      if (next == null) {
        return stopped(here, iteration, iteration == MAX_ITERATIONS, restless);
      }
      here = next;
    }
  }

  /**
   * EM, then Newton's method, for a mixture. Adding back all the missing information gives EM's
   * step (with one Newton step as its maximisation: Lange, 1995), which always leads uphill; adding
   * none gives Newton's, which converges fast. The share added falls while steps succeed, and rises
   * where the surface is not concave.
   */
  Peak emThenNewton(double[] start) {
    Step here = new Step(start, objective.at(start), true);
    double damping = 1;
    for (int iteration = 1; ; iteration++) {
      double[] step = direction(here.local(), damping);
      while (step == null && damping < 1) {
        damping = Math.min(1, Math.max(LEAST_DAMPING, 3 * damping));
        step = direction(here.local(), damping);
      }
      if (step == null) {
        return new Peak(
            here.parameters(),
            here.local(),
            iteration,
            "the information became singular",
            largest(here.parameters(), p -> 1));
      }
      int restless = largest(step, p -> 1);
      double[] undamped = decrement(step, here) < CONVERGED ? direction(here.local(), 0) : null;
      if (undamped != null && decrement(undamped, here) < 100 * CONVERGED) {
        return new Peak(here.parameters(), here.local(), iteration, null, restless);
      }
      Step next = iteration == MAX_MIXTURE_ITERATIONS ? null : search(here, step, iteration);
      if (next == null) {
        return stopped(here, iteration, iteration == MAX_MIXTURE_ITERATIONS, restless);
      }
      here = next;
      if (!next.whole()) {
        damping = Math.min(1, 3 * Math.max(LEAST_DAMPING, damping));
      } else if (iteration >= EM_STEPS) {
        damping = damping < 10 * LEAST_DAMPING ? 0 : damping / 10;
      }
    }
  }

  /**
   * A peak at other coordinates, after plain Newton steps if it converged. The test of convergence
   * is in standard errors, so along a flat ridge it leaves digits that depend on the path taken.
   */
  Peak polished(Peak peak, double[] parameters) {
    PenalisedLikelihood.Local local = objective.at(parameters);
    double[] at = parameters;
    for (int pass = 0; peak.converged() && pass < POLISHING_STEPS; pass++) {
      double[] step = direction(local, 0);
      if (step == null || Math.abs(step[largest(step, p -> 1)]) < POLISHED) {
        break;
      }
      onStep.accept(peak.iterations());
      at = moved(at, step, 1);
      local = objective.at(at);
    }
    return new Peak(at, local, peak.iterations(), peak.failure(), peak.restless());
  }

  private static Peak stopped(Step at, int iterations, boolean outOfSteps, int restless) {
    return new Peak(
        at.parameters(),
        at.local(),
        iterations,
        (outOfSteps
                ? "the estimates were still moving after "
                : "no step raised the likelihood after ")
            + Words.count(iterations, "iteration"),
        restless);
  }

  /**
   * The information with a share of the missing information added back; null unless that is
   * positive definite.
   */
  static @Nullable Information factorised(PenalisedLikelihood.Local at, double damping) {
    double[][] matrix = at.information().clone();
    for (int p = 0; p < at.missing().length && damping > 0; p++) {
      matrix[p] = moved(matrix[p], at.missing()[p], damping);
    }
    try {
      return new Information(matrix);
    } catch (Information.Singular e) {
      return null;
    }
  }

  private static double @Nullable [] direction(PenalisedLikelihood.Local at, double damping) {
    Information information = factorised(at, damping);
    return information == null ? null : information.solve(at.gradient());
  }

  /** Halves a step until it does not lead downhill; null if it always does. */
  private @Nullable Step search(Step from, double[] step, int iteration) {
    double length = Math.min(1, LONGEST_STEP / Math.abs(step[largest(step, p -> 1)]));
    double floor = from.local().value() - 1e-13 * Math.abs(from.local().value()) - CONVERGED;
    for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
      onStep.accept(iteration);
      double[] trial = moved(from.parameters(), step, Math.scalb(length, -halvings));
      PenalisedLikelihood.Local there = objective.at(trial);
      if (there.value() >= floor
          && Double.isFinite(there.value() + Kernels.sum(there.gradient(), step.length))) {
        return new Step(trial, there, halvings == 0);
      }
    }
    return null;
  }

  private static double decrement(double[] step, Step at) {
    return Kernels.dot(step, at.local().gradient(), step.length);
  }

  private static double[] moved(double[] from, double[] step, double length) {
    double[] moved = from.clone();
    Kernels.addScaled(moved, length, step, moved.length);
    return moved;
  }

  private static int largest(double[] values, IntToDoubleFunction reach) {
    return IntStream.range(0, values.length)
        .boxed()
        .max(Comparator.comparingDouble(p -> Math.abs(values[p]) * reach.applyAsDouble(p)))
        .orElse(0);
  }
}
