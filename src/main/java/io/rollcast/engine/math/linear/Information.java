package io.rollcast.engine.math.linear;

/** A factorised information matrix. */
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

  private final double[][] factor;

  public Information(double[][] matrix) throws Singular {
    factor = Symmetric.cholesky(matrix, DEPENDENT);
    for (int i = 0; i < factor.length; i++) {
      if (!(factor[i][i] > 0)) {
        throw new Singular(i);
      }
    }
  }

  public double[] solve(double[] vector) {
    double[] solution = new double[factor.length];
    for (int i = 0; i < factor.length; i++) {
      solution[i] = (vector[i] - Kernels.dot(factor[i], solution, i)) / factor[i][i];
    }
    return solveTransposed(solution);
  }

  /** Turns standard normal noise into noise whose covariance is the inverse, in place. */
  public double[] solveTransposed(double[] vector) {
    for (int i = factor.length - 1; i >= 0; i--) {
      vector[i] /= factor[i][i];
      Kernels.addScaled(vector, -vector[i], factor[i], i);
    }
    return vector;
  }

  public double[][] inverse() {
    double[][] inverse = new double[factor.length][];
    for (int i = 0; i < factor.length; i++) {
      double[] unit = new double[factor.length];
      unit[i] = 1;
      inverse[i] = solve(unit);
    }
    return inverse;
  }
}
