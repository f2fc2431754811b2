package io.rollcast.engine.covariate.design;

import io.rollcast.engine.loan.AgeScale;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.NaturalSpline;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * One input, passed through one function.
 *
 * @param input an index into the model's inputs
 */
public record TermPart(int input, Shape shape, double[] parameters) implements Serializable {
  /** The function, and what its parameters are. */
  public enum Shape {
    /** The value itself. */
    LINEAR,
    /** 1 where the value is a level's index: the index. */
    LEVEL,
    /** The natural log: the least value to take the log of. */
    LOG,
    /** A {@link NaturalSpline}: the index of the knot at which it is 1, then the knots. */
    SPLINE,
    /** A rise from 0 to 1, level on either side: its start, its end, and a centre to subtract. */
    RAMP,
    /** The value, growing only as a log outside two bounds: the bounds. */
    TAPER,
    /**
     * A Legendre polynomial in an age's period: its degree, the step, and the first and last
     * period, outside which it is level.
     */
    AGE_POLYNOMIAL
  }

  /** The share of the span between its bounds at which a taper's slope has halved. */
  private static final double TAPER_WIDTH = 0.05;

  public static TermPart of(int input, Shape shape, double... parameters) {
    return new TermPart(input, shape, parameters);
  }

  /** Multiplies the first {@code n} of {@code into} by the function of {@code x}. */
  void multiply(double[] x, double[] into, int n) {
    switch (shape) {
      case LINEAR -> Kernels.multiply(into, into, x, n);
      case RAMP -> ramp(x, into, n);
      default -> {
        DoubleUnaryOperator function = function();
        for (int i = 0; i < n; i++) {
          into[i] *= function.applyAsDouble(x[i]);
        }
      }
    }
  }

  public double at(double x) {
    double[] value = {1};
    multiply(new double[] {x}, value, 1);
    return value[0];
  }

  private void ramp(double[] x, double[] into, int n) {
    double start = parameters[0];
    double slope = 1 / (parameters[1] - start);
    double centre = parameters[2];
    for (int i = 0; i < n; i++) {
      into[i] *= Math.min(1, Math.max(0, (x[i] - start) * slope)) - centre;
    }
  }

  private DoubleUnaryOperator function() {
    double first = parameters[0];
    return switch (shape) {
      case LEVEL -> x -> x == first ? 1 : 0;
      case LOG -> x -> Math.log(Math.max(first, x));
      case SPLINE ->
          new NaturalSpline(Arrays.copyOfRange(parameters, 1, parameters.length), (int) first);
      case TAPER -> {
        double high = parameters[1];
        double width = TAPER_WIDTH * (high - first);
        yield x ->
            x > high
                ? high + width * Math.log1p((x - high) / width)
                : x < first ? first - width * Math.log1p((first - x) / width) : x;
      }
      case AGE_POLYNOMIAL -> {
        AgeScale scale = new AgeScale((int) parameters[1]);
        double start = parameters[2];
        double end = parameters[3];
        yield age -> {
          double period = Math.min(end, Math.max(start, scale.period(age)));
          return legendre((int) first, 2 * (period - start) / (end - start) - 1);
        };
      }
      case LINEAR, RAMP -> throw new IllegalStateException(shape + " has a loop of its own");
    };
  }

  /** By Bonnet's recursion. Unlike plain powers, these are far from collinear between -1 and 1. */
  private static double legendre(int degree, double x) {
    double before = 1;
    double value = x;
    for (int n = 1; n < degree; n++) {
      double next = ((2 * n + 1) * x * value - n * before) / (n + 1);
      before = value;
      value = next;
    }
    return value;
  }
}
