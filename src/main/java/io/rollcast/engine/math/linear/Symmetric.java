package io.rollcast.engine.math.linear;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A symmetric matrix, such as a covariance, kept as its lower triangle. A large one is stored in a
 * fifth of the space that nested JSON arrays would take.
 *
 * @param packed the triangle row by row, each double as 8 bytes with the highest first
 */
public record Symmetric(int size, byte[] packed) implements Serializable {
  /** A pivot this small, against its diagonal entry, is rounding. */
  private static final double NEGLIGIBLE = 1e-13;

  public static Symmetric of(double[][] matrix) {
    int size = matrix.length;
    byte[] packed = new byte[size * (size + 1) / 2 * Double.BYTES];
    int at = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        long bits = Double.doubleToLongBits(matrix[i][j]);
        for (int shift = Long.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
          packed[at++] = (byte) (bits >>> shift);
        }
      }
    }
    return new Symmetric(size, packed);
  }

  public double[][] toArrays() {
    double[][] matrix = new double[size][size];
    int at = 0;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        long bits = 0;
        for (int b = 0; b < Double.BYTES; b++) {
          bits = (bits << Byte.SIZE) | (packed[at++] & 0xFF);
        }
        matrix[i][j] = Double.longBitsToDouble(bits);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /**
   * The lower-triangular L with L L' equal to a positive semi-definite matrix. A row that earlier
   * ones determine gets 0 on the diagonal. (Commons Math refuses such matrices, and is several
   * times slower at a thousand rows.)
   *
   * @param tolerance the share of a row's variance below which it counts as determined
   */
  static double[][] cholesky(double[][] matrix, double tolerance) {
    double[][] factor = new double[matrix.length][];
    for (int i = 0; i < matrix.length; i++) {
      double[] row = new double[i + 1];
      for (int j = 0; j < i; j++) {
        row[j] =
            factor[j][j] == 0 ? 0 : (matrix[i][j] - Kernels.dot(row, factor[j], j)) / factor[j][j];
      }
      double pivot = matrix[i][i] - Kernels.dot(row, row, i);
      row[i] = pivot > tolerance * matrix[i][i] ? Math.sqrt(pivot) : 0;
      factor[i] = row;
    }
    return factor;
  }

  /** Rows of L, where L z has this covariance if z is standard normal. Row i has i + 1 entries. */
  public static double[][] root(double[][] covariance) {
    return cholesky(covariance, NEGLIGIBLE);
  }

  /** {@code a m a'}, for a symmetric {@code m}. */
  public static double[][] sandwich(double[][] a, double[][] m) {
    double[][] result = new double[a.length][a.length];
    double[] product = new double[m.length];
    for (int i = 0; i < a.length; i++) {
      Arrays.fill(product, 0);
      for (int k = 0; k < m.length; k++) {
        if (a[i][k] != 0) {
          Kernels.addScaled(product, a[i][k], m[k], m.length);
        }
      }
      for (int j = 0; j <= i; j++) {
        result[i][j] = Kernels.dot(product, a[j], m.length);
        result[j][i] = result[i][j];
      }
    }
    return result;
  }
}
