package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.linear.Symmetric;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sandwich covariance of a logit whose rows are correlated within clusters, with the usual
 * factor G / (G - 1) for G clusters. Rescaling the weights leaves it unchanged.
 */
public record ClusteredErrors(double[][] covariance, int clusters) {

  /** One cluster's score, or the part of it that lies in some blocks. */
  private record Score(int cluster, double[] sum) implements Serializable {}

  /**
   * The sum of the scores' outer products over a run of blocks. Its first and last clusters may go
   * on in the runs beside it, so they stay open.
   */
  private static final class Meat implements DesignMatrix.Sum<Meat>, Serializable {
    private static final long serialVersionUID = 1L;
    private final LogitLayout layout;
    private final double[] coefficients;
    private final transient LogitBlock fitted;
    private final double[][] products;
    private final List<Score> open = new ArrayList<>();
    private int clusters;

    Meat(LogitLayout layout, double[] coefficients) {
      this.layout = layout;
      this.coefficients = coefficients;
      fitted = new LogitBlock(layout);
      products = new double[coefficients.length][];
      Arrays.setAll(products, i -> new double[i + 1]);
    }

    @Override
    public void add(DesignBlock block) {
      fitted.predict(coefficients, block);
      double[][] residuals = new double[layout.outcomes()][];
      Arrays.setAll(residuals, k -> fitted.residuals(k, block, block.weight).clone());
      for (int start = 0, end = 0; start < block.size; start = end) {
        while (end < block.size && block.cluster[end] == block.cluster[start]) {
          end++;
        }
        double[] sum = new double[coefficients.length];
        for (int k = 0, p = 0; k < residuals.length; k++) {
          for (int j = 0; j < layout.widths()[k]; j++) {
            sum[p++] = dot(residuals[k], block.x[j], start, end);
          }
        }
        add(new Score(block.cluster[start], sum));
      }
    }

    private void add(Score score) {
      if (!open.isEmpty() && open.get(open.size() - 1).cluster == score.cluster) {
        Kernels.addScaled(open.get(open.size() - 1).sum, 1, score.sum, score.sum.length);
        return;
      }
      if (open.size() == 2) {
        close(open.remove(1));
      }
      open.add(score);
    }

    @Override
    public void merge(Meat next) {
      next.open.forEach(this::add);
      clusters += next.clusters;
      for (int i = 0; i < products.length; i++) {
        Kernels.addScaled(products[i], 1, next.products[i], i + 1);
      }
    }

    private void close(Score score) {
      clusters++;
      for (int i = 0; i < products.length; i++) {
        Kernels.addScaled(products[i], score.sum[i], score.sum, i + 1);
      }
    }
  }

  public static ClusteredErrors of(
      DesignMatrix design, LogitLayout layout, MultinomialLogit.Fit fit) {
    double[] coefficients = fit.coefficients();
    Meat sums = design.sum(layout.triangle(), columns -> new Meat(layout, coefficients));
    sums.open.forEach(sums::close);
    double correction = sums.clusters / Math.max(1.0, sums.clusters - 1);
    double[][] meat = new double[layout.parameters()][layout.parameters()];
    for (int i = 0; i < meat.length; i++) {
      for (int j = 0; j <= i; j++) {
        meat[i][j] = correction * sums.products[i][j];
        meat[j][i] = meat[i][j];
      }
    }
    return new ClusteredErrors(Symmetric.sandwich(fit.covariance(), meat), sums.clusters);
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
