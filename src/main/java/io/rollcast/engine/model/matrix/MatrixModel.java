package io.rollcast.engine.model.matrix;

import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.CountMatrix;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.Uncertainty;
import io.rollcast.engine.model.WarnsOfStates;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The same transition matrix for every loan and month.
 *
 * @param matrix by from-state, then to-state; an empty state's row is not read
 * @param transitions the number behind each row; empty for a matrix that was given
 */
public record MatrixModel(
    StateScheme scheme,
    int stepMonths,
    double[][] matrix,
    long[] transitions,
    boolean adjacent,
    List<EmptyState> emptyStates)
    implements WarnsOfStates {
  @Override
  public void probabilities(int from, LoanBlock block, double[][] into) {
    EmptyState empty = EmptyState.at(emptyStates, from);
    if (empty != null) {
      empty.probabilities(this, block, into);
      return;
    }
    for (int to = 0; to < into.length; to++) {
      Arrays.fill(into[to], 0, block.size(), matrix[from][to]);
    }
  }

  @Override
  public int countedAs(int from, int to) {
    return adjacent ? StateScheme.adjacent(from, to) : to;
  }

  @Override
  public @Nullable Warning warning(int state) {
    EmptyState empty = EmptyState.at(emptyStates, state);
    return empty == null ? null : empty.caveat(scheme);
  }

  /** The matrix in force, with borrowed and absorbing rows filled in. */
  public double[][] effectiveMatrix() {
    return CountMatrix.filled(matrix, emptyStates);
  }

  @Override
  public @Nullable Uncertainty uncertainty() {
    return transitions.length == 0 ? null : new Multinomial(this);
  }

  /** Each row is a sample of its transitions. */
  private record Multinomial(MatrixModel model) implements Uncertainty {
    @Override
    public List<double[][]> directions(LoanBlock loan) {
      int size = model.scheme.size();
      List<double[][]> directions = new ArrayList<>();
      for (int from = 0; from < size; from++) {
        double[] row = model.matrix[from];
        for (int to = 0; to < size; to++) {
          if (row[to] > 0) {
            double[][] change = new double[size][size];
            double scale = Math.sqrt(row[to] / (double) model.transitions[from]);
            change[from][to] = scale;
            Kernels.addScaled(change[from], -scale, row, size);
            model.emptyStates.forEach(empty -> empty.follow(change));
            directions.add(change);
          }
        }
      }
      return directions;
    }

    /** A Dirichlet draw, which stays a probability where a normal one would not. */
    @Override
    public TransitionModel draw(RandomGenerator random) {
      double[][] rows = new double[model.matrix.length][];
      Arrays.setAll(
          rows,
          from -> {
            double[] gamma =
                Arrays.stream(model.matrix[from])
                    .map(
                        p ->
                            p == 0
                                ? 0
                                : new GammaDistribution(
                                        random, p * (double) model.transitions[from], 1)
                                    .sample())
                    .toArray();
            double total = Kernels.sum(gamma, gamma.length);
            return Arrays.stream(gamma).map(value -> value == 0 ? 0 : value / total).toArray();
          });
      return new MatrixModel(
          model.scheme,
          model.stepMonths,
          rows,
          model.transitions,
          model.adjacent,
          model.emptyStates);
    }
  }
}
