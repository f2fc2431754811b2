package io.rollcast.engine.severity;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.linear.Symmetric;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;

/** Least squares of severity on any of the defaults' columns, weighted by exposure. */
final class SeverityRegression {
  private final DefaultRows rows;
  private final double[][] byExposure;

  /** By method: each column times the loss. */
  private final double[][] byLoss;

  SeverityRegression(DefaultRows rows) {
    this.rows = rows;
    byExposure = rows.gram((x, exposure, losses) -> exposure);
    byLoss =
        Stream.of(LossBasis.values())
            .map(method -> rows.gram((x, exposure, losses) -> losses[method.ordinal()])[0])
            .toArray(double[][]::new);
  }

  double meanSeverity(LossBasis method) {
    return byLoss[method.ordinal()][0] / byExposure[0][0];
  }

  LossEvidence evidence(LossBasis method) {
    double mean = meanSeverity(method);
    double squares = rows.gram((x, exposure, losses) -> exposure * exposure)[0][0];
    double scatter =
        rows.gram((x, exposure, losses) -> Math.pow(losses[method.ordinal()] - exposure * mean, 2))[
            0][0];
    double n = (double) rows.census.resolved;
    return new LossEvidence(
        mean,
        scatter / squares * n / Math.max(1, n - 1),
        byExposure[0][0] * byExposure[0][0] / squares,
        rows.census.resolved - rows.census.withoutLoss);
  }

  /** Whether the last of the columns varies apart from the others. */
  boolean lastIsIndependent(List<Integer> columns) {
    int last = columns.size() - 1;
    return Symmetric.root(pick(byExposure, columns))[last][last] != 0;
  }

  double[] coefficients(List<Integer> columns, LossBasis method) {
    double[] moment = pick(byLoss[method.ordinal()], columns);
    return Arrays.stream(inverse(columns))
        .mapToDouble(row -> Kernels.dot(row, moment, moment.length))
        .toArray();
  }

  /** HC1. */
  double[] standardErrors(List<Integer> columns, LossBasis method) {
    double[] chosen = coefficients(columns, method);
    double[] beta = new double[byExposure.length];
    IntStream.range(0, chosen.length).forEach(j -> beta[columns.get(j)] = chosen[j]);
    double[][] meat =
        rows.gram(
            (x, exposure, losses) ->
                Math.pow(losses[method.ordinal()] - exposure * Kernels.dot(beta, x, x.length), 2));
    double[][] covariance = Symmetric.sandwich(inverse(columns), pick(meat, columns));
    double n = (double) rows.census.resolved;
    return IntStream.range(0, chosen.length)
        .mapToDouble(
            j -> Math.sqrt(Math.max(0, covariance[j][j]) * n / Math.max(1, n - chosen.length)))
        .toArray();
  }

  private double[][] inverse(List<Integer> columns) {
    return new LUDecomposition(new Array2DRowRealMatrix(pick(byExposure, columns), false), 0)
        .getSolver()
        .getInverse()
        .getData();
  }

  private static double[][] pick(double[][] matrix, List<Integer> columns) {
    return columns.stream().map(j -> pick(matrix[j], columns)).toArray(double[][]::new);
  }

  private static double[] pick(double[] values, List<Integer> columns) {
    return columns.stream().mapToDouble(j -> values[j]).toArray();
  }
}
