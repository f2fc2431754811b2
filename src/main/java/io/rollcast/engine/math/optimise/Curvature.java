package io.rollcast.engine.math.optimise;

import io.rollcast.engine.math.linear.Information;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Standard errors from the curvature of a negative log-likelihood at its minimum. */
public final class Curvature {
  private static final double STEP = 1e-3;

  private Curvature() {}

  /**
   * The errors of some figures that depend on the parameters, by the delta method. Null if the
   * likelihood is flat or bends the wrong way in some direction.
   *
   * @param free which parameters vary; one that rests on a bound is held there
   */
  public static double @Nullable [] standardErrors(
      Objective function, double[] point, IntPredicate free, UnaryOperator<double[]> figures) {
    int[] varied = IntStream.range(0, point.length).filter(free).toArray();
    double[][] hessian = new double[varied.length][varied.length];
    double[][] slopes = new double[figures.apply(point).length][varied.length];
    for (int i = 0; i < varied.length; i++) {
      double[] above = moved(point, varied[i], STEP);
      double[] below = moved(point, varied[i], -STEP);
      for (int j = 0; j <= i; j++) {
        hessian[i][j] =
            (across(function, above, varied[j]) - across(function, below, varied[j]))
                / (4 * STEP * STEP);
        hessian[j][i] = hessian[i][j];
      }
      double[] higher = figures.apply(above);
      double[] lower = figures.apply(below);
      for (int k = 0; k < slopes.length; k++) {
        slopes[k][i] = (higher[k] - lower[k]) / (2 * STEP);
      }
    }
    try {
      Information information = new Information(hessian);
      double[] errors =
          Arrays.stream(slopes)
              .mapToDouble(slope -> Math.sqrt(BfgsSolver.dot(slope, information.solve(slope))))
              .toArray();
      return Arrays.stream(errors).allMatch(Double::isFinite) ? errors : null;
    } catch (Information.Singular e) {
      return null;
    }
  }

  private static double across(Objective function, double[] point, int index) {
    return function.at(moved(point, index, STEP)) - function.at(moved(point, index, -STEP));
  }

  private static double[] moved(double[] point, int index, double by) {
    double[] moved = point.clone();
    moved[index] += by;
    return moved;
  }
}
