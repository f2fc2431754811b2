package io.rollcast.forecasting.scoring;

import io.rollcast.engine.scoring.LoanAnalysis;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.web.Tabular;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One loan's transition matrix, and what follows from it if its covariates stay as they are. */
record LoanMatrix(
    String model,
    int version,
    String economy,
    int macroRevision,
    List<Warning> warnings,
    List<String> states,
    double[][] matrix,
    double @Nullable [][] standardErrors,
    @Nullable Power horizon,
    List<LoanAnalysis.Absorption> absorption,
    LoanAnalysis.@Nullable Lifetime lifetime)
    implements Tabular {

  /** The matrix to the power of the horizon's steps. */
  record Power(int months, double[][] matrix, double @Nullable [][] standardErrors) {}

  private record Cell(
      String from,
      String to,
      double probability,
      @Nullable Double standardError,
      @Nullable Double atHorizon) {}

  @Override
  public List<?> table() {
    List<Cell> cells = new ArrayList<>();
    for (int from = 0; from < states.size(); from++) {
      for (int to = 0; to < states.size(); to++) {
        cells.add(
            new Cell(
                states.get(from),
                states.get(to),
                matrix[from][to],
                standardErrors == null ? null : standardErrors[from][to],
                horizon == null ? null : horizon.matrix()[from][to]));
      }
    }
    return cells;
  }
}
