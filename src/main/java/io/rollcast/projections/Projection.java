package io.rollcast.projections;

import io.rollcast.engine.Months;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.Totals;
import io.rollcast.platform.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A portfolio's expected state, month by month. */
public record Projection(
    UUID id,
    String model,
    int version,
    @Nullable String dataset,
    @Nullable Integer datasetRevision,
    String economy,
    int macroRevision,
    @Nullable String scenario,
    @Nullable Integer scenarioRevision,
    boolean shiftScenario,
    @Nullable String asOf,
    String covariates,
    List<String> states,
    List<String> warnings,
    @Schema(description = "Loans on the book at asOf that are not in the projection, by reason")
        List<Exclusion> excluded,
    @Schema(description = "From month 0 on") List<ProjectedMonth> months)
    implements Tabular {

  /** Loans left out for one reason, with their last known balance. */
  public record Exclusion(String reason, long loans, double balance, List<String> exampleLoans) {}

  /** The portfolio at the end of one step. */
  public record ProjectedMonth(
      int step,
      @Nullable String month,
      @Schema(description = "Expected loans by state") Map<String, Double> loans,
      @Schema(
              description =
                  "Expected balance by state. For PREPAID and DEFAULT, the balance that has left"
                      + " that way so far.")
          Map<String, Double> balance,
      @Schema(
              description =
                  "Principal repaid on schedule so far. With the balances it sums to the opening"
                      + " balance.")
          double cumulativeScheduledPrincipal) {}

  static List<ProjectedMonth> months(Totals totals, TransitionModel model, int asOf) {
    List<ProjectedMonth> months = new ArrayList<>();
    double repaid = 0;
    for (int step = 0; step <= totals.steps(); step++) {
      double[] loans = totals.loans(step);
      double[] balance = totals.balance(step);
      repaid += totals.flow(step, Totals.Flow.SCHEDULED_PRINCIPAL);
      months.add(
          new ProjectedMonth(
              step,
              asOf == Months.NONE ? null : Months.format(asOf + step * model.stepMonths()),
              model.scheme().byName(state -> loans[state]),
              model.scheme().byName(state -> balance[state]),
              repaid));
    }
    return months;
  }

  @Override
  public List<?> table() {
    return months;
  }
}
