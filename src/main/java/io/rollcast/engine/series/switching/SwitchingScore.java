package io.rollcast.engine.series.switching;

import io.rollcast.engine.math.optimise.BfgsSolver;
import java.util.Arrays;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * The score of one observation in a hidden chain's transition logits, scaled by the inverse square
 * root of its information (Bazzi, Blasques, Koopman and Lucas, 2017).
 *
 * <p>The logits act only through the K predicted probabilities, so the score is G c, where G holds
 * the slopes of the first K - 1 of them and c(j) = (density(j) - density(K)) / mixture. The
 * information G E[c c'] G' has rank K - 1, and the root is that of its pseudo-inverse: with G = U R
 * and U orthonormal, the scaled score is U (R E[c c'] R')^(-1/2) R c. One instance is one filter's
 * workspace.
 */
final class SwitchingScore {
  private static final GaussIntegrator HERMITE = new GaussIntegratorFactory().hermite(16);

  /** Added to each eigenvalue, as a share of their sum, so that a vanishing one fades smoothly. */
  private static final double RIDGE = 1e-12;

  private final int regimes;
  private final int rank;

  /** By quadrature node: each regime's density, with their sum taken as 1. */
  private final double[][] nodes;

  private final double[] weights;

  /** G by column, and then U; the logit from i to j is entry i K + j. */
  private final double[][] basis;

  private final double[][] triangle;
  private final double[][] information;
  private final double[][] vectors;
  private final double[][] half;
  private final double[] contrast;
  private final double[] turned;
  private final double[] score;

  /** Lays nodes round each regime's mean. They share the line out by the regimes' densities. */
  SwitchingScore(Switching model) {
    regimes = model.regimes();
    rank = regimes - 1;
    int points = HERMITE.getNumberOfPoints();
    nodes = new double[regimes * points][regimes];
    weights = new double[nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      double[] densities = nodes[node];
      double value =
          model.means()[node / points]
              + Math.sqrt(2) * model.deviation() * HERMITE.getPoint(node % points);
      HamiltonFilter.densities(model, value, densities);
      double sum = Arrays.stream(densities).sum();
      Arrays.setAll(densities, j -> densities[j] / sum);
      weights[node] = HERMITE.getWeight(node % points) / Math.sqrt(Math.PI);
    }
    basis = new double[rank][regimes * regimes];
    triangle = new double[rank][rank];
    information = new double[rank][rank];
    vectors = new double[rank][rank];
    half = new double[rank][rank];
    contrast = new double[rank];
    turned = new double[rank];
    score = new double[regimes * regimes];
  }

  /**
   * The score as it is. The array is reused.
   *
   * @param before the filtered probabilities of the period before
   * @param densities of the observation in each regime, on any common scale
   */
  double[] plain(double[] before, double[][] chain, double[] predicted, double[] densities) {
    double mixture = BfgsSolver.dot(predicted, densities);
    for (int k = 0; k < rank; k++) {
      contrast[k] = (densities[k] - densities[rank]) / mixture;
      for (int i = 0; i < regimes; i++) {
        for (int j = 0; j < regimes; j++) {
          basis[k][i * regimes + j] =
              i == j ? 0 : before[i] * chain[i][k] * ((j == k ? 1 : 0) - chain[i][j]);
        }
      }
    }
    return combine(contrast);
  }

  /** As {@link #plain}, scaled. */
  double[] scaled(double[] before, double[][] chain, double[] predicted, double[] densities) {
    plain(before, chain, predicted, densities);
    orthonormalise();
    expectContrasts(predicted);
    for (int i = 0; i < rank; i++) {
      for (int j = 0; j < rank; j++) {
        half[i][j] = BfgsSolver.dot(triangle[i], information[j]);
      }
      turned[i] = BfgsSolver.dot(triangle[i], contrast);
    }
    double trace = 0;
    for (int i = 0; i < rank; i++) {
      for (int j = 0; j < rank; j++) {
        information[i][j] = BfgsSolver.dot(half[i], triangle[j]);
      }
      trace += information[i][i];
    }
    Jacobi.diagonalise(information, vectors);
    Arrays.fill(contrast, 0);
    for (int k = 0; k < rank; k++) {
      double eigenvalue = Math.max(0, information[k][k]) + RIDGE * trace + Double.MIN_NORMAL;
      double along = BfgsSolver.dot(vectors[k], turned) / Math.sqrt(eigenvalue);
      for (int i = 0; i < rank; i++) {
        contrast[i] += along * vectors[k][i];
      }
    }
    return combine(contrast);
  }

  private double[] combine(double[] amounts) {
    Arrays.fill(score, 0);
    for (int k = 0; k < rank; k++) {
      for (int i = 0; i < score.length; i++) {
        score[i] += amounts[k] * basis[k][i];
      }
    }
    return score;
  }

  /** Modified Gram-Schmidt. */
  private void orthonormalise() {
    for (int k = 0; k < rank; k++) {
      for (int earlier = 0; earlier < k; earlier++) {
        triangle[earlier][k] = BfgsSolver.dot(basis[earlier], basis[k]);
        for (int i = 0; i < score.length; i++) {
          basis[k][i] -= triangle[earlier][k] * basis[earlier][i];
        }
      }
      triangle[k][k] = Math.sqrt(BfgsSolver.dot(basis[k], basis[k]));
      double scale = triangle[k][k] > 0 ? 1 / triangle[k][k] : 0;
      for (int i = 0; i < score.length; i++) {
        basis[k][i] *= scale;
      }
    }
  }

  /** E[c c'] under the predicted mixture. */
  private void expectContrasts(double[] predicted) {
    for (double[] row : information) {
      Arrays.fill(row, 0);
    }
    for (int node = 0; node < nodes.length; node++) {
      double[] densities = nodes[node];
      double weight = weights[node] / BfgsSolver.dot(predicted, densities);
      for (int i = 0; i < rank; i++) {
        double weighted = weight * (densities[i] - densities[rank]);
        for (int j = 0; j < rank; j++) {
          information[i][j] += weighted * (densities[j] - densities[rank]);
        }
      }
    }
  }
}
