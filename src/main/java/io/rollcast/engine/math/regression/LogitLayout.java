package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.Arrays;

/**
 * Where each coefficient of a multinomial logit stands in its parameter vector: outcome after
 * outcome, the reference left out.
 *
 * @param widths for each other outcome, the columns it uses: all, or 1 for an intercept alone
 */
public record LogitLayout(int[] widths) implements Serializable {
  public int outcomes() {
    return widths.length;
  }

  public int offset(int outcome) {
    int offset = 0;
    for (int k = 0; k < outcome; k++) {
      offset += widths[k];
    }
    return offset;
  }

  public int parameters() {
    return offset(widths.length);
  }

  /** The numbers in a triangle of the information matrix. */
  long triangle() {
    return parameters() * (parameters() + 1L) / 2;
  }

  public int outcomeOf(int parameter) {
    int outcome = 0;
    while (parameter >= offset(outcome + 1)) {
      outcome++;
    }
    return outcome;
  }

  public int columnOf(int parameter) {
    return parameter - offset(outcomeOf(parameter));
  }

  /** Fills {@code others} and {@code reference} with each row's probabilities. */
  public void probabilities(
      double[] coefficients, double[][] x, int n, double[][] others, double[] reference) {
    logOdds(coefficients, x, n, others);
    Kernels.softmax(others, reference, n);
  }

  /** Fills each outcome's log-odds against the reference. Column 0 of {@code x} is not read. */
  public void logOdds(double[] coefficients, double[][] x, int n, double[][] others) {
    int at = 0;
    for (int k = 0; k < widths.length; k++) {
      Arrays.fill(others[k], 0, n, coefficients[at]);
      Kernels.addCombination(others[k], coefficients, at + 1, x, 1, widths[k] - 1, n);
      at += widths[k];
    }
  }
}
