package io.rollcast.engine.model.matrix;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.loan.TransitionCounts;
import io.rollcast.engine.model.AdjacentMoves;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.EquationReport;
import io.rollcast.engine.model.Trained;
import io.rollcast.engine.model.Trainer;
import io.rollcast.engine.model.TrainingData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Takes each move's share of the transitions out of its state. */
public record EmpiricalTrainer(StateScheme scheme, boolean adjacent) implements Trainer {
  /** Below this many transitions, a row's standard errors exceed 9 points at even odds. */
  private static final int THIN = 30;

  @Override
  public Trained train(TrainingData data, Progress progress) {
    TransitionCounts counts = new TransitionCounts(scheme);
    data.loans().forEach(progress, loan -> counts.add(loan, data.months()));
    if (Arrays.stream(scheme.live()).allMatch(from -> counts.total(from) == 0)) {
      throw TrainingData.noTransitions();
    }
    List<EmptyState> emptyStates =
        EmptyState.find(scheme, from -> counts.total(from) > 0, adjacent);
    double[][] matrix = new double[scheme.size()][scheme.size()];
    List<EquationReport> equations = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    if (adjacent) {
      AdjacentMoves.requireDelinquencies(scheme, counts::row);
      warnings.addAll(AdjacentMoves.warnings(scheme, counts::row));
    }
    for (int from : scheme.live()) {
      EmptyState empty = EmptyState.at(emptyStates, from);
      if (empty != null) {
        equations.add(empty.report(scheme));
        warnings.add(empty.caveat(scheme));
        continue;
      }
      long total = counts.total(from);
      long[] row = adjacent ? StateScheme.adjacent(from, counts.row(from)) : counts.row(from);
      double logLikelihood = 0;
      int seen = 0;
      for (int to = 0; to < row.length; to++) {
        if (row[to] > 0) {
          matrix[from][to] = row[to] / (double) total;
          logLikelihood += (double) row[to] * Math.log(matrix[from][to]);
          seen++;
        }
      }
      equations.add(
          EquationReport.of(
              scheme,
              scheme.state(from).name(),
              row,
              null,
              new EquationReport.Quality(logLikelihood, seen - 1, true, 0, null),
              List.of()));
      if (total < THIN) {
        warnings.add(
            scheme.state(from).name()
                + " is thin: its row rests on "
                + Words.count(total, "transition")
                + ".");
      }
    }
    return new Trained(
        new MatrixModel(
            scheme,
            data.stepMonths(),
            matrix,
            IntStream.range(0, scheme.size()).mapToLong(counts::total).toArray(),
            adjacent,
            emptyStates),
        equations,
        null,
        Map.of(),
        warnings);
  }
}
