package io.rollcast.engine.model.hazard;

import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.Arrays;

/**
 * The transitions of some whole loans.
 *
 * @param x standardised, by column
 * @param period counted from the baseline's first
 * @param outcome 0 for a stay, or else the cause's index plus 1
 * @param starts each loan's first row, and then the number of rows
 */
public record Spells(double[][] x, int[] period, int[] outcome, int[] starts)
    implements Serializable {
  public int size() {
    return period.length;
  }

  public int loans() {
    return starts.length - 1;
  }

  /** Fills each row's covariates times the slopes that stand from {@code at}. */
  public void predict(double[] parameters, int at, int columns, double[] into) {
    Arrays.fill(into, 0, size(), 0);
    for (int j = 0; j < columns; j++) {
      Kernels.addScaled(into, parameters[at + j], x[j], size());
    }
  }
}
