package io.rollcast.engine.series.switching;

import java.util.Arrays;

/**
 * Eigenvectors of a tiny symmetric matrix, in place. A filter needs them at every period, where
 * Commons Math's allocations would cost more than all the rest.
 */
final class Jacobi {
  private static final int MAX_SWEEPS = 30;

  private Jacobi() {}

  /**
   * Leaves the eigenvalues on the matrix's diagonal, and their vectors in the rows of the other.
   */
  static void diagonalise(double[][] matrix, double[][] vectors) {
    int n = matrix.length;
    for (int i = 0; i < n; i++) {
      Arrays.fill(vectors[i], 0);
      vectors[i][i] = 1;
    }
    boolean rotated = true;
    for (int sweep = 0; sweep < MAX_SWEEPS && rotated; sweep++) {
      rotated = false;
      for (int p = 0; p < n; p++) {
        for (int q = p + 1; q < n; q++) {
          if (matrix[p][q] * matrix[p][q] > 1e-26 * Math.abs(matrix[p][p] * matrix[q][q])) {
            annihilate(matrix, vectors, p, q);
            rotated = true;
          }
        }
      }
    }
  }

  private static void annihilate(double[][] matrix, double[][] vectors, int p, int q) {
    double cotangent = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
    double tangent =
        Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
    double cosine = 1 / Math.sqrt(tangent * tangent + 1);
    double sine = tangent * cosine;
    rotate(matrix[p], matrix[q], cosine, sine);
    rotate(vectors[p], vectors[q], cosine, sine);
    for (double[] row : matrix) {
      double first = row[p];
      row[p] = cosine * first - sine * row[q];
      row[q] = sine * first + cosine * row[q];
    }
    matrix[p][q] = 0;
    matrix[q][p] = 0;
  }

  private static void rotate(double[] first, double[] second, double cosine, double sine) {
    for (int i = 0; i < first.length; i++) {
      double kept = first[i];
      first[i] = cosine * kept - sine * second[i];
      second[i] = sine * kept + cosine * second[i];
    }
  }
}
