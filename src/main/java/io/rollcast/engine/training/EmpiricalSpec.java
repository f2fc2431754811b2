package io.rollcast.engine.training;

import io.rollcast.engine.Progress;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.CountMatrix;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.fit.AdjacentMoves;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.matrix.MatrixModel;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Observed roll rates: each move's share of the transitions out of its state.
 *
 * @param adjacent whether any improvement or worsening counts as one step
 */
public record EmpiricalSpec(StateScheme scheme, boolean adjacent) implements ModelSpec {
  public EmpiricalSpec {
    if (adjacent) {
      AdjacentMoves.requireLadder(scheme, false);
    }
  }

  public static EmpiricalSpec of(StateScheme scheme) {
    return new EmpiricalSpec(scheme, false);
  }

  @Override
  public void check(TrainingData data) {
    if (adjacent) {
      AdjacentMoves.requireMonthly(data);
    }
  }

  @Override
  public TrainedModel train(TrainingData data, Progress progress) {
    check(data);
    long[][] counts = data.counts(scheme, progress).pooled();
    long[] totals = Arrays.stream(counts).mapToLong(Multinomials::total).toArray();
    if (Multinomials.total(totals) == 0) {
      throw TrainingData.noTransitions();
    }
    List<EmptyState> emptyStates = EmptyState.find(scheme, from -> totals[from] > 0, adjacent);
    double[][] matrix = new double[scheme.size()][scheme.size()];
    List<EquationReport> equations = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    if (adjacent) {
      AdjacentMoves.requireDelinquencies(scheme, from -> counts[from]);
      warnings.addAll(AdjacentMoves.warnings(scheme, from -> counts[from]));
    }
    for (int from : scheme.live()) {
      EmptyState empty = EmptyState.at(emptyStates, from);
      if (empty != null) {
        equations.add(empty.report(scheme));
        warnings.add(empty.caveat(scheme));
        continue;
      }
      long total = totals[from];
      long[] row = adjacent ? StateScheme.adjacent(from, counts[from]) : counts[from];
      matrix[from] = Multinomials.shares(row);
      equations.add(
          EquationReport.of(
              scheme,
              scheme.state(from).name(),
              row,
              null,
              new EquationReport.Quality(
                  Multinomials.logLikelihood(row),
                  Multinomials.seen(row).length - 1,
                  true,
                  0,
                  null),
              List.of()));
      if (total < CountMatrix.THIN) {
        warnings.add(CountMatrix.thin(scheme.state(from).name(), total));
      }
    }
    return new TrainedModel(
        new MatrixModel(scheme, data.stepMonths(), matrix, totals, adjacent, emptyStates),
        equations,
        null,
        Map.of(),
        warnings);
  }
}
