package io.rollcast.engine.math;

import java.util.Arrays;

/**
 * The sandwich covariance of a logit whose rows are correlated within clusters, with the usual
 * factor G / (G - 1) for G clusters. Rescaling the weights leaves it unchanged.
 */
public record ClusteredErrors(double[][] covariance, int clusters) {
  public static ClusteredErrors of(DesignRows rows, LogitLayout layout, MultinomialLogit.Fit fit) {
    int parameters = layout.parameters();
    double[][] meat = new double[parameters][parameters];
    double[] score = new double[parameters];
    DesignBlock block = new DesignBlock(rows.columns());
    LogitBlock fitted = new LogitBlock(layout);
    double[][] residuals = new double[layout.outcomes()][];
    int clusters = 0;
    int cluster = 0;
    for (int b = 0; b < rows.blocks(); b++) {
      rows.load(b, block);
      fitted.predict(fit.coefficients(), block);
      Arrays.setAll(residuals, k -> fitted.residuals(k, block, block.weight).clone());
      for (int start = 0, end = 0; start < block.size; start = end) {
        if (clusters == 0 || block.cluster[start] != cluster) {
          close(score, meat);
          cluster = block.cluster[start];
          clusters++;
        }
        while (end < block.size && block.cluster[end] == cluster) {
          end++;
        }
        addScores(score, layout, block, residuals, start, end);
      }
    }
    close(score, meat);
    double correction = clusters / Math.max(1.0, clusters - 1);
    for (int i = 0; i < parameters; i++) {
      for (int j = 0; j <= i; j++) {
        meat[i][j] *= correction;
        meat[j][i] = meat[i][j];
      }
    }
    return new ClusteredErrors(Symmetric.sandwich(fit.covariance(), meat), clusters);
  }

  private static void addScores(
      double[] score,
      LogitLayout layout,
      DesignBlock block,
      double[][] residuals,
      int start,
      int end) {
    int p = 0;
    for (int k = 0; k < residuals.length; k++) {
      for (int j = 0; j < layout.widths()[k]; j++, p++) {
        for (int i = start; i < end; i++) {
          score[p] += residuals[k][i] * block.x[j][i];
        }
      }
    }
  }

  private static void close(double[] score, double[][] meat) {
    for (int i = 0; i < score.length; i++) {
      Kernels.addScaled(meat[i], score[i], score, i + 1);
    }
    Arrays.fill(score, 0);
  }
}
