package io.rollcast.engine.math.stats;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/**
 * A natural cubic spline that is 1 at one knot and 0 at the others. Beyond the outer knots it goes
 * on in a straight line, so it cannot swing away as a cubic would.
 */
public final class NaturalSpline implements DoubleUnaryOperator {
  private final double[] knots;
  private final double[][] pieces;
  private final double slopeAbove;
  private final double valueAbove;

  public NaturalSpline(double[] knots, int one) {
    this.knots = knots;
    double[] values = new double[knots.length];
    values[one] = 1;
    PolynomialSplineFunction spline = new SplineInterpolator().interpolate(knots, values);
    pieces =
        Arrays.stream(spline.getPolynomials())
            .map(piece -> Arrays.copyOf(piece.getCoefficients(), 4))
            .toArray(double[][]::new);
    slopeAbove = spline.derivative().value(knots[knots.length - 1]);
    valueAbove = values[knots.length - 1];
  }

  @Override
  public double applyAsDouble(double x) {
    if (x <= knots[0]) {
      return pieces[0][0] + pieces[0][1] * (x - knots[0]);
    }
    for (int k = 0; k < pieces.length; k++) {
      if (x <= knots[k + 1]) {
        double h = x - knots[k];
        return pieces[k][0] + h * (pieces[k][1] + h * (pieces[k][2] + h * pieces[k][3]));
      }
    }
    return valueAbove + slopeAbove * (x - knots[pieces.length]);
  }
}
