package io.rollcast.engine.math.optimise;

import java.util.Arrays;
import java.util.List;

/**
 * A local minimum, found by BFGS with backtracking. (Commons Math has no quasi-Newton method.)
 *
 * @param converged whether the search ended because it could gain no more, and not for lack of
 *     iterations
 */
public record BfgsSolver(double[] point, double value, boolean converged) {
  private static final int MAX_ITERATIONS = 1000;
  private static final int MAX_HALVINGS = 25;
  private static final double ARMIJO = 1e-4;

  /** The lowest of the minima reached from several starts; the earliest, among equals. */
  public static BfgsSolver best(Objective function, List<double[]> starts, double tolerance) {
    return starts.stream()
        .map(start -> from(function, start, tolerance))
        .reduce((best, next) -> next.value < best.value - tolerance ? next : best)
        .orElseThrow();
  }

  /** Searches until two steps in a row gain less than the tolerance. */
  static BfgsSolver from(Objective function, double[] start, double tolerance) {
    int n = start.length;
    double[] point = start.clone();
    double value = function.at(point);
    if (n == 0 || !Double.isFinite(value)) {
      return new BfgsSolver(point, Double.isFinite(value) ? value : Double.MAX_VALUE, n == 0);
    }
    double[] gradient = function.gradient(point);
    double[][] inverse = identity(n);
    boolean fresh = true;
    double reach = 0.5;
    int idle = 0;
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double[] step = times(inverse, gradient);
      double length = Math.sqrt(dot(step, step));
      double scale = -Math.min(1, reach / length);
      double slope = scale * dot(step, gradient);
      double[] next = new double[n];
      double lower = Double.NaN;
      for (int halving = 0; halving < MAX_HALVINGS && slope < 0; halving++) {
        for (int i = 0; i < n; i++) {
          next[i] = point[i] + scale * step[i];
        }
        double tried = function.at(next);
        if (tried <= value + ARMIJO * slope) {
          lower = tried;
          break;
        }
        scale /= 2;
        slope /= 2;
      }
      if (Double.isNaN(lower)) {
        if (fresh) {
          return new BfgsSolver(point, value, true);
        }
        inverse = identity(n);
        fresh = true;
        continue;
      }
      idle = value - lower < tolerance ? idle + 1 : 0;
      if (idle == 2) {
        return new BfgsSolver(next, lower, true);
      }
      double[] nextGradient = function.gradient(next);
      update(inverse, minus(next, point), minus(nextGradient, gradient));
      fresh = false;
      reach = Math.max(1, -3 * scale * length);
      point = next;
      value = lower;
      gradient = nextGradient;
    }
    return new BfgsSolver(point, value, false);
  }

  /** Where the function bends the wrong way there is nothing to learn, so the steps just grow. */
  private static void update(double[][] inverse, double[] step, double[] change) {
    double curvature = dot(step, change);
    boolean convex = curvature > 1e-10 * Math.sqrt(dot(step, step) * dot(change, change));
    double[] bent = times(inverse, change);
    double weight = (1 + dot(change, bent) / curvature) / curvature;
    for (int i = 0; i < step.length; i++) {
      for (int j = 0; j < step.length; j++) {
        inverse[i][j] +=
            convex
                ? weight * step[i] * step[j] - (bent[i] * step[j] + step[i] * bent[j]) / curvature
                : inverse[i][j];
      }
    }
  }

  private static double[][] identity(int n) {
    double[][] identity = new double[n][n];
    for (int i = 0; i < n; i++) {
      identity[i][i] = 1;
    }
    return identity;
  }

  private static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[vector.length];
    Arrays.setAll(product, i -> dot(matrix[i], vector));
    return product;
  }

  private static double[] minus(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Arrays.setAll(difference, i -> a[i] - b[i]);
    return difference;
  }

  /** In plain order, so that a search takes the same path on every processor. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
