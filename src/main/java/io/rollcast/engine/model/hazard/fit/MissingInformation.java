package io.rollcast.engine.model.hazard.fit;

import io.rollcast.engine.model.hazard.HazardLayout;
import io.rollcast.engine.model.hazard.Spells;
import java.util.Arrays;

/**
 * Sums the variance of each loan's gradient over its classes. A loan touches only the steps that it
 * lived through, so the work is done over those runs of parameters alone.
 */
final class MissingInformation {
  private final HazardLayout layout;
  private final int[] widths;
  private final int[][] level;
  private final double[][][] residual;
  private final double[][] sums;

  /** The loan's runs: one of levels for each cause, and one of all the other parameters. */
  private final int[] runStart;

  private final int[] runEnd;
  private final double[] mean;
  private final double[] gradient;

  /**
   * The levels, by cause and row, and the residuals, by class, cause and row, are scratch arrays
   * that the caller fills for each block.
   */
  MissingInformation(
      HazardLayout layout, int[] widths, int[][] level, double[][][] residual, double[][] sums) {
    this.layout = layout;
    this.widths = widths;
    this.level = level;
    this.residual = residual;
    this.sums = sums;
    runStart = new int[layout.causes() + 1];
    runEnd = new int[layout.causes() + 1];
    runStart[layout.causes()] = layout.slopesAt(0);
    runEnd[layout.causes()] = layout.parameters();
    mean = new double[layout.parameters()];
    gradient = new double[layout.parameters()];
  }

  /** By West's weighted update, which takes one outer product fewer than there are classes. */
  void add(Spells block, int loan, double[] weights) {
    int first = block.starts()[loan];
    int end = block.starts()[loan + 1];
    for (int k = 0; k < widths.length; k++) {
      runStart[k] = Integer.MAX_VALUE;
      runEnd[k] = 0;
      for (int i = first; i < end; i++) {
        runStart[k] = Math.min(runStart[k], level[k][i]);
        runEnd[k] = Math.max(runEnd[k], level[k][i] + 1);
      }
    }
    clear(mean);
    double before = 0;
    for (int c = 0; c < weights.length; c++) {
      if (weights[c] > 0) {
        gradient(c, block, first, end);
        double share = weights[c] / (before + weights[c]);
        for (int run = 0; run < runStart.length; run++) {
          for (int p = runStart[run]; p < runEnd[run]; p++) {
            gradient[p] -= mean[p];
            mean[p] += share * gradient[p];
          }
        }
        if (before > 0) {
          addOuterProduct(before * share);
        }
        before += weights[c];
      }
    }
  }

  /** Of the loan's log-likelihood in one class, up to a term that all classes share. */
  private void gradient(int c, Spells block, int first, int end) {
    clear(gradient);
    for (int k = 0; k < widths.length; k++) {
      double[] residuals = residual[c][k];
      double total = 0;
      for (int i = first; i < end; i++) {
        gradient[level[k][i]] += residuals[i];
        total += residuals[i];
      }
      int at = layout.slopesAt(k);
      for (int j = 0; j < widths[k]; j++) {
        double[] x = block.x()[j];
        double sum = 0;
        for (int i = first; i < end; i++) {
          sum += residuals[i] * x[i];
        }
        gradient[at + j] = sum;
      }
      if (c > 0) {
        gradient[layout.shiftAt(c, k)] = total;
        gradient[layout.shareAt(c)] = 1;
      }
    }
  }

  private void addOuterProduct(double weight) {
    for (int run = 0; run < runStart.length; run++) {
      for (int p = runStart[run]; p < runEnd[run]; p++) {
        double[] row = sums[p];
        double scaled = weight * gradient[p];
        for (int other = 0; other <= run; other++) {
          int end = other == run ? p + 1 : runEnd[other];
          for (int q = runStart[other]; q < end; q++) {
            row[q] += scaled * gradient[q];
          }
        }
      }
    }
  }

  private void clear(double[] values) {
    for (int run = 0; run < runStart.length; run++) {
      Arrays.fill(values, runStart[run], runEnd[run], 0);
    }
  }
}
