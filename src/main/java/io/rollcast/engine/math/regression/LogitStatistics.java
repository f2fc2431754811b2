package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.linear.WeightedGrams;
import java.io.Serializable;

/** A multinomial logit's log-likelihood, gradient and information at one point, summed by block. */
final class LogitStatistics implements DesignMatrix.Sum<LogitStatistics>, Serializable {
  private static final long serialVersionUID = 1L;

  private final LogitLayout layout;
  private final double[] coefficients;
  private final double[] gradient;

  /** For each pair of outcomes k >= l: a packed triangle, or one row where either is narrow. */
  private final double[][][] pairs;

  private final transient LogitBlock fitted;
  private final transient WeightedGrams grams = new WeightedGrams();
  private double logLikelihood;

  LogitStatistics(LogitLayout layout, double[] coefficients, boolean informed) {
    this.layout = layout;
    this.coefficients = coefficients;
    gradient = new double[coefficients.length];
    fitted = new LogitBlock(layout);
    int[] widths = layout.widths();
    pairs = new double[informed ? widths.length : 0][][];
    for (int k = 0; k < pairs.length; k++) {
      pairs[k] = new double[k + 1][];
      for (int l = 0; l <= k; l++) {
        int width = Math.max(widths[k], widths[l]);
        pairs[k][l] = new double[widths[k] == widths[l] ? width * (width + 1) / 2 : width];
      }
    }
  }

  static LogitStatistics of(DesignMatrix design, LogitLayout layout, double[] coefficients) {
    return design.sum(
        layout.triangle(), columns -> new LogitStatistics(layout, coefficients, true));
  }

  /** Far cheaper. Its information is empty. */
  static LogitStatistics withoutInformation(
      DesignMatrix design, LogitLayout layout, double[] coefficients) {
    return design.sum(
        layout.parameters(), columns -> new LogitStatistics(layout, coefficients, false));
  }

  @Override
  public void add(DesignBlock block) {
    int n = block.size;
    fitted.predict(coefficients, block);
    logLikelihood += fitted.logLikelihood(block, block.weight);
    fitted.addGradient(gradient, block, block.weight);

    int[] widths = layout.widths();
    for (int k = 0; k < pairs.length; k++) {
      double[] pk = fitted.probability[k + 1];
      for (int l = 0; l <= k; l++) {
        // The weight times p_k (1 - p_k) on the diagonal, and times -p_k p_l off it.
        double[] factor = grams.nextWeights();
        Kernels.shiftAndScale(factor, fitted.probability[l + 1], k == l ? -1 : 0, -1, n);
        Kernels.multiply(factor, factor, pk, n);
        Kernels.multiply(factor, factor, block.weight, n);
        if (widths[k] > 1 && widths[l] > 1) {
          grams.add(pairs[k][l], block);
        } else {
          Kernels.addDots(pairs[k][l], 0, factor, block.x, pairs[k][l].length, n);
        }
      }
    }
    grams.finish(block);
  }

  @Override
  public void merge(LogitStatistics other) {
    logLikelihood += other.logLikelihood;
    Kernels.addScaled(gradient, 1, other.gradient, gradient.length);
    for (int k = 0; k < pairs.length; k++) {
      for (int l = 0; l <= k; l++) {
        Kernels.addScaled(pairs[k][l], 1, other.pairs[k][l], pairs[k][l].length);
      }
    }
  }

  double logLikelihood() {
    return logLikelihood;
  }

  double[] gradient() {
    return gradient.clone();
  }

  /** Minus the Hessian. */
  double[][] information() {
    int[] widths = layout.widths();
    double[][] matrix = new double[pairs.length == 0 ? 0 : gradient.length][gradient.length];
    for (int k = 0; k < pairs.length; k++) {
      int row = layout.offset(k);
      for (int l = 0; l <= k; l++) {
        int column = layout.offset(l);
        for (int a = 0; a < widths[k]; a++) {
          for (int b = 0; b < widths[l]; b++) {
            int high = Math.max(a, b);
            double value =
                pairs[k][l][widths[k] == widths[l] ? high * (high + 1) / 2 + Math.min(a, b) : high];
            matrix[row + a][column + b] = value;
            matrix[column + b][row + a] = value;
          }
        }
      }
    }
    return matrix;
  }
}
