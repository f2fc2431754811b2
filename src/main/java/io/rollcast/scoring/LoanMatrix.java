package io.rollcast.scoring;

import io.rollcast.engine.Words;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Chain;
import io.rollcast.engine.projection.block.Traps;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One loan's transition matrix, and what follows from it if its covariates stay as they are. */
record LoanMatrix(
    String model,
    int version,
    String economy,
    int macroRevision,
    List<String> warnings,
    List<String> states,
    @Schema(description = "A row for each from-state") double[][] matrix,
    @Schema(description = "By the delta method; null for a model that was given")
        double @Nullable [][] standardErrors,
    @Nullable Power horizon,
    @Schema(
            description =
                "For each live state from which every loan ends, with covariates held still and no"
                    + " maturity; a warning explains any other")
        List<Absorption> absorption,
    @Schema(
            description =
                "From the loan's own state to its maturity, with moving covariates; null if its"
                    + " term or rate is unknown")
        @Nullable Lifetime lifetime)
    implements Tabular {

  /** The matrix to the power of the horizon's steps. */
  record Power(int months, double[][] matrix, double @Nullable [][] standardErrors) {}

  record Absorption(
      String from,
      Map<String, Double> probabilities,
      @Nullable Map<String, Double> standardErrors,
      double expectedMonths,
      @Nullable Double expectedMonthsStandardError) {}

  record Lifetime(Map<String, Double> probabilities, double expectedMonths) {}

  private record Cell(
      String from,
      String to,
      double probability,
      @Nullable Double standardError,
      @Nullable Double atHorizon) {}

  /** A state from which some loans never end has no expected time, and gets a warning instead. */
  static List<Absorption> absorption(Chain chain, TransitionModel model, Set<String> warnings) {
    Chain.Estimate ends = chain.absorption();
    StateScheme scheme = model.scheme();
    int[] live = chain.ending();
    Traps traps = chain.traps();
    traps.classes().forEach(states -> warnings.add(trapped(states)));
    if (ends == null && live.length > 0) {
      warnings.add("Loans end too slowly for absorption to be worked out, so it is empty.");
    }
    List<Absorption> rows = new ArrayList<>();
    for (int i = 0; ends != null && i < live.length; i++) {
      if (!traps.mustEnd(live[i])) {
        warnings.add(partly(scheme.state(live[i]).name(), absorbing(scheme, ends.values()[i])));
        continue;
      }
      double[] errors = ends.standardErrors() == null ? null : ends.standardErrors()[i];
      rows.add(
          new Absorption(
              scheme.state(live[i]).name(),
              absorbing(scheme, ends.values()[i]),
              errors == null ? null : absorbing(scheme, errors),
              ends.values()[i][scheme.size()] * model.stepMonths(),
              errors == null ? null : errors[scheme.size()] * model.stepMonths()));
    }
    return rows;
  }

  private static String trapped(List<String> states) {
    return "Loans that reach "
        + String.join(" or ", states)
        + (states.size() == 1 ? " stay there" : " move only among those states")
        + ", and never pay off or default. Absorption has no row for a state that can lead there.";
  }

  private static String partly(String from, Map<String, Double> ends) {
    double never = 1 - ends.values().stream().mapToDouble(share -> share).sum();
    return ends.entrySet().stream()
        .map(end -> end.getKey() + " is " + Words.number(end.getValue()))
        .collect(
            Collectors.joining(
                ", in ",
                "From " + from + ", the chance of ending in ",
                ", and of never ending " + Words.number(Math.max(0, never)) + "."));
  }

  static Map<String, Double> absorbing(StateScheme scheme, double[] byState) {
    Map<String, Double> values = scheme.byName(state -> byState[state]);
    Arrays.stream(scheme.live()).forEach(state -> values.remove(scheme.state(state).name()));
    return values;
  }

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
