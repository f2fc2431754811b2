package io.rollcast.forecasting.projections;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.projection.ProjectionResult;
import io.rollcast.engine.projection.ProjectionResult.Amount;
import io.rollcast.engine.projection.ProjectionResult.Bound;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The portfolio at the end of one step. Cash flows are left out under a scheme that has none. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProjectedMonth(
    int step,
    @Nullable String month,
    Map<String, Double> loans,
    Map<String, Double> balance,
    @Nullable Amount newDefaults,
    @Nullable Amount cumulativeDefaults,
    @Nullable Amount newPrepayments,
    @Nullable Amount cumulativePrepayments,
    @Nullable Double maturedLoans,
    @Nullable Double cpr,
    @Nullable Double cdr,
    @Nullable Double scheduledPrincipal,
    @Nullable Double cumulativeScheduledPrincipal,
    @Nullable Double interest,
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
