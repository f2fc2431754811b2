package io.rollcast.engine.model.matrix;

import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.TransitionModel;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The same transition matrix for every loan and month.
 *
 * @param matrix by from-state, then to-state; an empty state's row is not read
 */
public record MatrixModel(
    StateScheme scheme,
    int stepMonths,
    double[][] matrix,
    boolean adjacent,
    List<EmptyState> emptyStates)
    implements TransitionModel {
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
  public @Nullable String caveat(int state) {
    EmptyState empty = EmptyState.at(emptyStates, state);
    return empty == null ? null : empty.caveat(scheme);
  }

  /** The matrix in force, with borrowed and absorbing rows filled in. */
  public double[][] effectiveMatrix() {
    int size = scheme.size();
    double[][] rows = new double[size][size];
    for (int from = 0; from < size; from++) {
      EmptyState empty = EmptyState.at(emptyStates, from);
      if (scheme.state(from).absorbs() || (empty != null && empty.donor() == from)) {
        rows[from][from] = 1;
      } else {
        for (int to = 0; to < size; to++) {
          rows[from][empty == null ? to : empty.targets()[to]] +=
              matrix[empty == null ? from : empty.donor()][to];
        }
      }
    }
    return rows;
  }
}
