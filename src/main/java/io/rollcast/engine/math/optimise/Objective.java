package io.rollcast.engine.math.optimise;

/** A function to minimise, such as a negative log-likelihood. NaN counts as too high. */
@FunctionalInterface
public interface Objective {
  /** Suits parameters that are scaled to about 1. */
  double STEP = 1e-5;

  double at(double[] point);

  /** By central differences, unless the function knows better. */
  default double[] gradient(double[] point) {
    double[] moved = point.clone();
    double[] gradient = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      moved[i] = point[i] + STEP;
      double above = at(moved);
      moved[i] = point[i] - STEP;
      gradient[i] = (above - at(moved)) / (2 * STEP);
      moved[i] = point[i];
    }
    return gradient;
  }
}
