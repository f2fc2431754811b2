package io.rollcast.projections;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.projection.ProjectionResult;
import io.rollcast.engine.projection.ProjectionResult.Amount;
import io.rollcast.engine.projection.ProjectionResult.Bound;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The portfolio at the end of one step. Cash flows are left out under a scheme that has none. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProjectedMonth(
    int step,
    @Nullable String month,
    @Schema(description = "Expected loans by state") Map<String, Double> loans,
    @Schema(
            description =
                "Expected balance by state. For an absorbing state, the balance that has left that"
                    + " way so far.")
        Map<String, Double> balance,
    @Nullable Amount newDefaults,
    @Nullable Amount cumulativeDefaults,
    @Schema(description = "Payoffs ahead of schedule") @Nullable Amount newPrepayments,
    @Nullable Amount cumulativePrepayments,
    @Schema(description = "Loans that paid their last instalment; they count as PREPAID")
        @Nullable Double maturedLoans,
    @Schema(description = "Annual, by balance, as a fraction") @Nullable Double cpr,
    @Schema(description = "Annual, by balance, as a fraction") @Nullable Double cdr,
    @Nullable Double scheduledPrincipal,
    @Schema(description = "With the balances it sums to the opening balance")
        @Nullable Double cumulativeScheduledPrincipal,
    @Nullable Double interest,
    @Schema(
            description =
                "What the contracts would have charged in this step on loans already prepaid")
        @Nullable Double interestLostToPrepayment,
    @Nullable Bound lower,
    @Nullable Bound upper) {

  static List<ProjectedMonth> of(List<ProjectionResult.Step> steps) {
    return steps.stream().map(ProjectedMonth::of).toList();
  }

  private static ProjectedMonth of(ProjectionResult.Step step) {
    ProjectionResult.Flows flows = step.flows();
    return new ProjectedMonth(
        step.step(),
        step.month(),
        step.loans(),
        step.balance(),
        flows == null ? null : flows.newDefaults(),
        flows == null ? null : flows.cumulativeDefaults(),
        flows == null ? null : flows.newPrepayments(),
        flows == null ? null : flows.cumulativePrepayments(),
        flows == null ? null : flows.maturedLoans(),
        flows == null ? null : flows.cpr(),
        flows == null ? null : flows.cdr(),
        flows == null ? null : flows.scheduledPrincipal(),
        flows == null ? null : flows.cumulativeScheduledPrincipal(),
        flows == null ? null : flows.interest(),
        flows == null ? null : flows.interestLostToPrepayment(),
        step.lower(),
        step.upper());
  }
}
