package io.rollcast.engine.projection.block;

import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.Uncertainty;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * One loan's Markov chain with its covariates held still, and the delta-method errors of what
 * follows from it.
 */
public final class Chain {
  /** Figures by from-state, with their standard errors where the model was estimated. */
  public record Estimate(double[][] values, double @Nullable [][] standardErrors) {}

  private final StateScheme scheme;
  private final RealMatrix matrix;
  private final @Nullable List<RealMatrix> directions;

  /**
   * Works out the matrix.
   *
   * @param loan a block of one
   */
  public Chain(TransitionModel model, @Nullable Uncertainty uncertainty, LoanBlock loan) {
    scheme = model.scheme();
    matrix = MatrixUtils.createRealIdentityMatrix(scheme.size());
    double[][] row = new double[scheme.size()][1];
    for (int from : scheme.live()) {
      loan.freezeIn(scheme.state(from));
      model.probabilities(from, loan, row);
      matrix.setRow(from, Arrays.stream(row).mapToDouble(to -> to[0]).toArray());
    }
    directions =
        uncertainty == null
            ? null
            : uncertainty.directions(loan).stream()
                .<RealMatrix>map(change -> new Array2DRowRealMatrix(change, false))
                .toList();
  }

  /** By from-state and to-state. */
  public Estimate after(int steps) {
    return estimate(
        matrix.power(steps),
        change -> {
          // The top right of [[P, dP], [0, P]] to the power n is the change in P to the power n.
          int size = scheme.size();
          RealMatrix joint = MatrixUtils.createRealMatrix(2 * size, 2 * size);
          joint.setSubMatrix(matrix.getData(), 0, 0);
          joint.setSubMatrix(matrix.getData(), size, size);
          joint.setSubMatrix(change.getData(), 0, size);
          return joint.power(steps).getSubMatrix(0, size - 1, size, 2 * size - 1);
        });
  }

  public Traps traps() {
    return new Traps(scheme, matrix.getData());
  }

  /** The live states from which some loans end. */
  public int[] ending() {
    return Arrays.stream(scheme.live()).filter(traps()::mayEnd).toArray();
  }

  /**
   * For each {@link #ending} state in order: the probability of ending in each state, then the
   * expected number of steps until it does, which holds only where every loan ends. Null if none
   * ends, or so slowly that rounding would decide the answer.
   */
  public @Nullable Estimate absorption() {
    int[] live = ending();
    if (live.length == 0) {
      return null;
    }
    DecompositionSolver fundamental =
        new LUDecomposition(
                MatrixUtils.createRealIdentityMatrix(live.length)
                    .subtract(matrix.getSubMatrix(live, live)),
                1e-13)
            .getSolver();
    if (!fundamental.isNonSingular()) {
      return null;
    }
    RealMatrix ends = fundamental.solve(exits(live, matrix, 1));
    return estimate(
        ends,
        change ->
            fundamental.solve(
                change.getSubMatrix(live, live).multiply(ends).add(exits(live, change, 0))));
  }

  private RealMatrix exits(int[] live, RealMatrix moves, double perStep) {
    return new Array2DRowRealMatrix(
        Arrays.stream(live)
            .mapToObj(
                from ->
                    IntStream.rangeClosed(0, scheme.size())
                        .mapToDouble(
                            to ->
                                to == scheme.size()
                                    ? perStep
                                    : scheme.state(to).absorbs() ? moves.getEntry(from, to) : 0)
                        .toArray())
            .toArray(double[][]::new),
        false);
  }

  private Estimate estimate(RealMatrix value, UnaryOperator<RealMatrix> derivative) {
    if (directions == null) {
      return new Estimate(value.getData(), null);
    }
    double[][] errors = new double[value.getRowDimension()][value.getColumnDimension()];
    for (RealMatrix direction : directions) {
      double[][] change = derivative.apply(direction).getData();
      for (int from = 0; from < errors.length; from++) {
        Kernels.addProduct(errors[from], change[from], change[from], errors[from].length);
      }
    }
    Arrays.stream(errors).forEach(row -> Arrays.setAll(row, to -> Math.sqrt(row[to])));
    return new Estimate(value.getData(), errors);
  }
}
