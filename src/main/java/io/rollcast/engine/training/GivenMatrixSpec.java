package io.rollcast.engine.training;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.matrix.MatrixModel;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A matrix that a user typed in. It learns nothing from data, and rescales rows that miss 1 by
 * rounding.
 *
 * @param stepMonths 1, or 3 for a quarterly matrix
 * @param matrix probabilities as fractions, with a row for each from-state
 */
public record GivenMatrixSpec(StateScheme scheme, int stepMonths, double[][] matrix)
    implements ModelSpec {
  /** Nine entries, each rounded to three decimals, can miss 1 by this much. */
  private static final double ROUNDING = 0.0045;

  public GivenMatrixSpec {
    Require.oneOf("stepMonths", String.valueOf(stepMonths), "1", "3");
    matrix = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    int size = scheme.size();
    if (scheme.ofDaysPastDue(0) < 0) {
      throw new Refusal(
          "invalid-states",
          "states must include CURRENT, or the scheme's state for a loan that is not behind.");
    }
    if (matrix.length != size || Arrays.stream(matrix).anyMatch(row -> row.length != size)) {
      throw invalid(
          "matrix must have "
              + size
              + " rows of "
              + size
              + " probabilities, one for each of "
              + scheme.names()
              + ".");
    }
    for (int from = 0; from < size; from++) {
      String name = scheme.state(from).name();
      double sum = Kernels.sum(matrix[from], size);
      if (Arrays.stream(matrix[from]).anyMatch(p -> !(p >= 0 && p <= 1))) {
        throw invalid(
            "The "
                + name
                + " row has an entry outside 0 to 1. Give probabilities as fractions, not in"
                + " percent.");
      }
      if (scheme.state(from).absorbs() && (matrix[from][from] != 1 || sum != 1)) {
        throw invalid(
            name
                + " absorbs: its row must be 1 in its own column and 0 elsewhere. Rows are"
                + " from-states.");
      }
      if (Math.abs(sum - 1) > ROUNDING) {
        throw invalid(
            "The " + name + " row sums to " + Words.number(sum) + ", not 1. Rows are from-states.");
      }
    }
  }

  /** A monthly matrix. */
  public static GivenMatrixSpec of(StateScheme scheme, double[]... rows) {
    return new GivenMatrixSpec(scheme, 1, rows);
  }

  @Override
  public TrainedModel train(TrainingData data, Progress progress) {
    double[][] rows = new double[matrix.length][];
    List<Warning> warnings = new ArrayList<>();
    for (int from = 0; from < rows.length; from++) {
      String name = scheme.state(from).name();
      double sum = Kernels.sum(matrix[from], rows.length);
      boolean rounded = Math.abs(sum - 1) > 1e-12;
      if (Math.abs(sum - 1) > 1e-6) {
        warnings.add(FitMessage.ROW_RESCALED.say(name, Words.number(sum)));
      }
      rows[from] = Arrays.stream(matrix[from]).map(p -> rounded ? p / sum : p).toArray();
    }
    return TrainedModel.unfitted(
        new MatrixModel(scheme, stepMonths, rows, new long[0], false, List.of()), warnings);
  }

  private static Refusal invalid(String detail) {
    return new Refusal("invalid-matrix", detail);
  }
}
