package io.rollcast.engine.model.hazard;

import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.linear.Symmetric;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.Uncertainty;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * All the parameters, the baseline's and the classes' too, are jointly normal about their
 * estimates.
 */
final class HazardUncertainty implements Uncertainty {
  private static final double NUDGE = 1e-5;

  private final HazardModel model;
  private final double[][] covariance;
  private double @Nullable [][] root;

  HazardUncertainty(HazardModel model) {
    this.model = model;
    covariance = model.covariance().toArrays();
  }

  /**
   * By central differences, since class weights depend on the parameters through a loan's whole
   * history.
   */
  @Override
  public List<double[][]> directions(LoanBlock loan) {
    int live = model.scheme().live()[0];
    int size = model.scheme().size();
    int[] causes = model.causes();
    loan.freezeIn(model.scheme().state(live));
    double[][] gradients = new double[causes.length][covariance.length];
    double[][] probability = new double[size][1];
    double[] nudged = model.parameters().clone();
    HazardModel near = model.with(nudged);
    for (int p = 0; p < nudged.length; p++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        nudged[p] = model.parameters()[p] + sign * NUDGE;
        near.probabilities(live, loan, probability);
        for (int k = 0; k < causes.length; k++) {
          gradients[k][p] += sign * probability[causes[k]][0] / (2 * NUDGE);
        }
      }
      nudged[p] = model.parameters()[p];
    }
    double[][] factor = Symmetric.root(Symmetric.sandwich(gradients, covariance));
    List<double[][]> directions = new ArrayList<>();
    for (int direction = 0; direction < causes.length; direction++) {
      double[][] change = new double[size][size];
      for (int k = direction; k < causes.length; k++) {
        change[live][causes[k]] = factor[k][direction];
        change[live][live] -= factor[k][direction];
      }
      directions.add(change);
    }
    return directions;
  }

  @Override
  public TransitionModel draw(RandomGenerator random) {
    if (root == null) {
      root = Symmetric.root(covariance);
    }
    double[] noise = DoubleStream.generate(random::nextGaussian).limit(root.length).toArray();
    double[] drawn = model.parameters().clone();
    for (int p = 0; p < drawn.length; p++) {
      drawn[p] += Kernels.dot(root[p], noise, p + 1);
    }
    return model.with(drawn);
  }
}
