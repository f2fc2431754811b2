package io.rollcast.engine.math.optimise;

import io.rollcast.engine.math.linear.Information;
import io.rollcast.engine.math.linear.Kernels;
import java.util.function.IntConsumer;

/**
 * Newton's steps with the information held at its first value (the chord method). Near the peak it
 * hardly changes, and it is the dear part of a pass. They only bring {@link NewtonSolver} a better
 * start, so the estimates and their errors are still that solver's.
 *
 * @param parameters the best point reached
 * @param steps how many led there
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record ChordSteps(double[] parameters, int steps) {
  /** Where a step leaves more than this share of the decrement, a fresh information pays. */
  private static final double SLOW = 0.03;

  /**
   * Steps until one more pass should show convergence, or until they go badly.
   *
   * @param slope need not give the information
   * @param onStep told each step's number, before its pass; may throw to cancel
   */
  public static ChordSteps from(
      double[] start,
      PenalisedLikelihood.Local atStart,
      PenalisedLikelihood slope,
      IntConsumer onStep) {
    Information held;
    try {
      held = new Information(atStart.information());
    } catch (Information.Singular e) {
      return new ChordSteps(start, 0); // the solver names the cause
    }
    double[] here = start;
    PenalisedLikelihood.Local local = atStart;
    double[] step = held.solve(local.gradient());
    double decrement = Kernels.dot(step, local.gradient(), step.length);
    for (int steps = 1; ; steps++) {
      onStep.accept(steps);
      double[] trial = Kernels.moved(here, step, 1);
      PenalisedLikelihood.Local there = slope.at(trial);
      step = held.solve(there.gradient());
      double left = Kernels.dot(step, there.gradient(), step.length);
      if (!(there.value() >= NewtonSolver.floor(local) && left < decrement)) {
        return new ChordSteps(here, steps - 1);
      } else if (left > SLOW * decrement) {
        return new ChordSteps(trial, steps);
      } else if (left * left / decrement < NewtonSolver.CONVERGED / 10) {
        return new ChordSteps(Kernels.moved(trial, step, 1), steps + 1);
      }
      here = trial;
      local = there;
      decrement = left;
    }
  }
}
