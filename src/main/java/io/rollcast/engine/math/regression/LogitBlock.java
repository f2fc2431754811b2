package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Kernels;
import java.util.Arrays;

/** One block's fitted probabilities under a multinomial logit, and what follows from them. */
final class LogitBlock {
  /** A product of probabilities is logged before it can underflow. */
  private static final double SMALL_PRODUCT = 1e-100;

  /** By outcome, the reference first, then row. */
  final double[][] probability;

  private final LogitLayout layout;
  private final double[][] others;
  private final double[] residual = new double[DesignBlock.ROWS];

  LogitBlock(LogitLayout layout) {
    this.layout = layout;
    probability = new double[layout.outcomes() + 1][DesignBlock.ROWS];
    others = Arrays.copyOfRange(probability, 1, probability.length);
  }

  void predict(double[] coefficients, DesignBlock block) {
    layout.probabilities(coefficients, block.x, block.size, others, probability[0]);
  }

  /** A run of rows of one weight is multiplied together, which spares most of the logarithms. */
  double logLikelihood(DesignBlock block, double[] weight) {
    double sum = 0;
    double product = 1;
    double ofRun = 1;
    for (int i = 0; i < block.size; i++) {
      double p = probability[block.outcome[i]][i];
      if (weight[i] == ofRun && p > SMALL_PRODUCT && product > SMALL_PRODUCT) {
        product *= p;
      } else if (weight[i] != 0) {
        sum += ofRun * Math.log(product);
        product = p;
        ofRun = weight[i];
      }
    }
    return sum + ofRun * Math.log(product);
  }

  /** Each row's weighted residual for one outcome; the array is reused by the next call. */
  double[] residuals(int outcome, DesignBlock block, double[] weight) {
    Kernels.shiftAndScale(residual, others[outcome], 0, -1, block.size);
    for (int i = 0; i < block.size; i++) {
      if (block.outcome[i] == outcome + 1) {
        residual[i] += 1;
      }
    }
    Kernels.multiply(residual, residual, weight, block.size);
    return residual;
  }

  void addGradient(double[] gradient, DesignBlock block, double[] weight) {
    for (int k = 0; k < others.length; k++) {
      Kernels.addDots(
          gradient,
          layout.offset(k),
          residuals(k, block, weight),
          block.x,
          layout.widths()[k],
          block.size);
    }
  }
}
