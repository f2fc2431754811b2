package io.rollcast.engine.math;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** A factorised information matrix. Scaled to a unit diagonal, so that one tolerance fits all. */
public final class Information {
  /** A column is dependent when the earlier ones explain all but this share of its variance. */
  private static final double DEPENDENT = 1e-11;

  /** The matrix has no inverse. */
  public static final class Singular extends Exception {
    private static final long serialVersionUID = 1L;

    /** The first parameter that the earlier ones determine. */
    public final int parameter;

    Singular(int parameter) {
      super("Parameter " + parameter + " depends on earlier ones");
      this.parameter = parameter;
    }
  }

  private final double[] scale;

  private final DecompositionSolver solver;

  public Information(double[][] matrix) throws Singular {
    int n = matrix.length;
    scale = new double[n];
    double[][] unit = new double[n][n];
    for (int i = 0; i < n; i++) {
      if (!(matrix[i][i] > 0)) {
        throw new Singular(i);
      }
      scale[i] = 1 / Math.sqrt(matrix[i][i]);
      for (int j = 0; j <= i; j++) {
        unit[i][j] = matrix[i][j] * scale[i] * scale[j];
        unit[j][i] = unit[i][j];
      }
    }
    try {
      solver =
          new CholeskyDecomposition(new Array2DRowRealMatrix(unit, false), 0, DEPENDENT)
              .getSolver();
    } catch (NonPositiveDefiniteMatrixException e) {
      throw new Singular(e.getRow());
    }
  }

  public double[] solve(double[] vector) {
    double[] scaled = new double[scale.length];
    Kernels.multiply(scaled, vector, scale, scale.length);
    double[] solution = solver.solve(new ArrayRealVector(scaled, false)).toArray();
    Kernels.multiply(solution, solution, scale, scale.length);
    return solution;
  }

  public double[][] inverse() {
    double[][] inverse = solver.getInverse().getData();
    for (int i = 0; i < scale.length; i++) {
      for (int j = 0; j < scale.length; j++) {
        inverse[i][j] *= scale[i] * scale[j];
      }
    }
    return inverse;
  }

  /** {@code a m a'}. */
  static double[][] sandwich(double[][] a, double[][] m) {
    Array2DRowRealMatrix left = new Array2DRowRealMatrix(a, false);
    return left.multiply(new Array2DRowRealMatrix(m, false)).multiply(left.transpose()).getData();
  }
}
