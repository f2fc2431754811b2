package io.rollcast.engine.math.regression;

import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Information;
import io.rollcast.engine.math.linear.Kernels;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The held-out loss of a logit under one prior after another, over folds of whole clusters.
 *
 * <p>Working out the information costs as much as a hundred gradients on a wide design, so it is
 * done once, for all rows. Each fold then climbs to its own optimum by steps that this one matrix
 * scales, and all folds share each pass over the rows.
 */
public final class CrossValidation {
  public static final int FOLDS = 5;

  private static final int MAX_PASSES = 25;
  private static final double INTERCEPT_PRECISION = 0.25;

  /** In nats. Candidates that differ by less than about 1 are as good as each other. */
  private static final double CONVERGED = 0.05;

  private final MultinomialLogit model;
  private final Folds foldOfCluster;
  private final double[][] information;
  private final Prior intercepts;
  private final double[][] latest = new double[FOLDS][];

  /** Puts each cluster in a fold. */
  @FunctionalInterface
  public interface Folds extends IntUnaryOperator, Serializable {}

  private static final class Sums implements DesignMatrix.Sum<Sums>, Serializable {
    private static final long serialVersionUID = 1L;

    final double[] trainingLikelihood = new double[FOLDS];
    final double[] heldOutLikelihood = new double[FOLDS];
    final double[][] gradient;
    private final transient LogitBlock fitted;
    private final transient Folds foldOfCluster;
    private final transient double[][] beta;

    Sums(LogitLayout layout, Folds foldOfCluster, double[][] beta) {
      gradient = new double[FOLDS][layout.parameters()];
      fitted = new LogitBlock(layout);
      this.foldOfCluster = foldOfCluster;
      this.beta = beta;
    }

    static Sums of(DesignMatrix design, LogitLayout layout, Folds folds, double[][] beta) {
      return design.sum(
          (long) FOLDS * layout.parameters(), columns -> new Sums(layout, folds, beta));
    }

    @Override
    public void add(DesignBlock block) {
      int[] folds = Arrays.stream(block.cluster, 0, block.size).map(foldOfCluster).toArray();
      double[] training = new double[block.size];
      double[] heldOut = new double[block.size];
      for (int fold = 0; fold < FOLDS; fold++) {
        for (int i = 0; i < block.size; i++) {
          heldOut[i] = folds[i] == fold ? block.weight[i] : 0;
          training[i] = block.weight[i] - heldOut[i];
        }
        fitted.predict(beta[fold], block);
        trainingLikelihood[fold] += fitted.logLikelihood(block, training);
        heldOutLikelihood[fold] += fitted.logLikelihood(block, heldOut);
        fitted.addGradient(gradient[fold], block, training);
      }
    }

    @Override
    public void merge(Sums other) {
      Kernels.addScaled(trainingLikelihood, 1, other.trainingLikelihood, FOLDS);
      Kernels.addScaled(heldOutLikelihood, 1, other.heldOutLikelihood, FOLDS);
      for (int fold = 0; fold < FOLDS; fold++) {
        Kernels.addScaled(gradient[fold], 1, other.gradient[fold], gradient[fold].length);
      }
    }
  }

  /**
   * Sets up the folds.
   *
   * @param model supplies the rows; its own prior is not used
   * @param start a rough fit, in natural units
   * @param onPass may throw to cancel
   */
  public CrossValidation(
      MultinomialLogit model, double[] start, Folds foldOfCluster, Runnable onPass) {
    this.model = model;
    this.foldOfCluster = foldOfCluster;
    double[] beta = model.scale.fromNatural(model.layout, start);
    information = LogitStatistics.of(model.rows, model.layout, beta).information();
    onPass.run();
    // A rare move may be absent from a fold's training rows. Its intercept must then stay finite.
    double[] precision =
        IntStream.range(0, beta.length)
            .mapToDouble(p -> model.layout.columnOf(p) == 0 ? INTERCEPT_PRECISION : 0)
            .toArray();
    intercepts =
        new Prior(
            IntStream.range(0, beta.length)
                .mapToDouble(p -> precision[p] > 0 ? beta[p] : 0)
                .toArray(),
            precision);
    Arrays.fill(latest, beta);
  }

  /**
   * Minus the log-likelihood of each fold under the fit to the others, summed.
   *
   * @param slopes a prior centred on zero, which leaves the intercepts free
   * @param onPass may throw to cancel
   */
  public double loss(Prior slopes, Runnable onPass) {
    Prior ridge =
        new Prior(intercepts.mean(), Kernels.moved(slopes.precision(), intercepts.precision(), 1));
    Information curvature;
    try {
      curvature =
          new Information(
              ridge.penalise(
                  Arrays.stream(information)
                      .map(
                          row ->
                              Arrays.stream(row)
                                  .map(value -> value * (FOLDS - 1) / FOLDS)
                                  .toArray())
                      .toArray(double[][]::new)));
    } catch (Information.Singular e) {
      return Double.POSITIVE_INFINITY;
    }
    double[][] trial = latest.clone();
    double[][] step = new double[FOLDS][];
    double[] length = new double[FOLDS];
    double[] best = new double[FOLDS];
    double[] loss = new double[FOLDS];
    double[] decrement = new double[FOLDS];
    for (int pass = 0;
        pass < MAX_PASSES
            && (pass == 0 || Arrays.stream(decrement).anyMatch(left -> left > CONVERGED));
        pass++) {
      onPass.run();
      Sums sums = Sums.of(model.rows, model.layout, foldOfCluster, trial);
      for (int fold = 0; fold < FOLDS; fold++) {
        double objective = ridge.penalise(sums.trainingLikelihood[fold], trial[fold]);
        if (pass == 0 || objective >= best[fold]) {
          best[fold] = objective;
          loss[fold] = -sums.heldOutLikelihood[fold];
          latest[fold] = trial[fold];
          double[] gradient = ridge.penalise(sums.gradient[fold], latest[fold]);
          step[fold] = curvature.solve(gradient);
          decrement[fold] = Kernels.dot(step[fold], gradient, gradient.length);
          length[fold] = pass == 0 ? 1 : Math.min(1, 1.25 * length[fold]);
        } else {
          length[fold] /= 2;
        }
        trial[fold] = Kernels.moved(latest[fold], step[fold], length[fold]);
      }
    }
    return Kernels.sum(loss, FOLDS);
  }

  /**
   * The folds' mean coefficients under the last prior, in natural units: a start for the full fit.
   */
  public double[] meanCoefficients() {
    double[] mean = new double[model.layout.parameters()];
    for (double[] beta : latest) {
      Kernels.addScaled(mean, 1.0 / FOLDS, beta, mean.length);
    }
    return model.scale.toNatural(model.layout, mean);
  }
}
