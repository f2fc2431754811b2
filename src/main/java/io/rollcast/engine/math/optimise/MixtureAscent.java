package io.rollcast.engine.math.optimise;

import io.rollcast.engine.math.linear.Information;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.optimise.NewtonSolver.Step;
import org.jspecify.annotations.Nullable;

/**
 * EM, then Newton's method, for a mixture. Adding back all the missing information gives EM's step
 * (with one Newton step as its maximisation: Lange, 1995), which always leads uphill; adding none
 * gives Newton's, which converges fast. The share added falls while steps succeed, and rises where
 * the surface is not concave.
 *
 * @param newton holds the likelihood, and shortens the steps
 */
public record MixtureAscent(NewtonSolver newton) {
  private static final int MAX_ITERATIONS = 300;
  private static final int EM_STEPS = 2;
  private static final int POLISHING_STEPS = 3;
  private static final double LEAST_DAMPING = 1e-6;

  /** A step too small to take, in the parameters' own units. */
  private static final double POLISHED = 1e-12;

  public Peak climb(double[] start) {
    Step here = new Step(start, newton.objective().at(start), true);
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
            null,
            iteration,
            "the information became singular",
            NewtonSolver.largest(here.parameters(), p -> 1));
      }
      int restless = NewtonSolver.largest(step, p -> 1);
      double[] undamped =
          here.decrement(step) < NewtonSolver.CONVERGED ? direction(here.local(), 0) : null;
      if (undamped != null && here.decrement(undamped) < 100 * NewtonSolver.CONVERGED) {
        return new Peak(here.parameters(), here.local(), null, iteration, null, restless);
      }
      Step next = iteration == MAX_ITERATIONS ? null : newton.search(here, step, iteration);
      if (next == null) {
        return here.stopped(null, iteration, iteration == MAX_ITERATIONS, restless);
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
  public Peak polished(Peak peak, double[] parameters) {
    PenalisedLikelihood.Local local = newton.objective().at(parameters);
    double[] at = parameters;
    for (int pass = 0; peak.converged() && pass < POLISHING_STEPS; pass++) {
      double[] step = direction(local, 0);
      if (step == null || Math.abs(step[NewtonSolver.largest(step, p -> 1)]) < POLISHED) {
        break;
      }
      newton.onStep().accept(peak.iterations());
      at = Kernels.moved(at, step, 1);
      local = newton.objective().at(at);
    }
    return new Peak(at, local, null, peak.iterations(), peak.failure(), peak.restless());
  }

  /**
   * The information with a share of the missing information added back; null unless that is
   * positive definite.
   */
  public static @Nullable Information factorised(PenalisedLikelihood.Local at, double damping) {
    double[][] matrix = at.information().clone();
    for (int p = 0; p < at.missing().length && damping > 0; p++) {
      matrix[p] = Kernels.moved(matrix[p], at.missing()[p], damping);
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
}
