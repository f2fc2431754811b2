package io.rollcast.engine.model.matrix;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Words;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.fit.AdjacentMoves;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.model.fit.Trainer;
import io.rollcast.engine.model.fit.TrainingData;
import io.rollcast.engine.model.report.EquationReport;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Takes each move's share of the transitions out of its state. */
public record EmpiricalTrainer(StateScheme scheme, boolean adjacent) implements Trainer {
  /** Below this many transitions, a row's standard errors exceed 9 points at even odds. */
  public static final int THIN = 30;

  /** The warning for a state with fewer transitions than {@link #THIN}. */
  public static String thin(String state, long transitions) {
    return state + " is thin: its row rests on " + Words.count(transitions, "transition") + ".";
  }

  @Override
  public TrainedModel train(TrainingData data, Progress progress) {
    long[][] counts = data.counts(scheme, progress).pooled();
    long[] totals = Arrays.stream(counts).mapToLong(Multinomials::total).toArray();
    if (Multinomials.total(totals) == 0) {
      throw TrainingData.noTransitions();
    }
    List<EmptyState> emptyStates = EmptyState.find(scheme, from -> totals[from] > 0, adjacent);
    double[][] matrix = new double[scheme.size()][scheme.size()];
    List<EquationReport> equations = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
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
      if (total < THIN) {
        warnings.add(thin(scheme.state(from).name(), total));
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
