package io.rollcast.allowance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.Require;
import io.rollcast.engine.book.LoanFilter;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.reserve.pool.Pool;
import io.rollcast.engine.severity.LossBasis;
import io.rollcast.modelling.models.TrainingRequest;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Loans that are measured together. It takes the run's method, model and severity by default. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PoolRequest(
    @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable String name,
    @Nullable Map<String, TrainingRequest.Condition> filter,
    @Schema(
            allowableValues = {
              "expected-loss",
              "discounted-cash-flow",
              RemainingLife.KEY,
              CollateralDependent.KEY
            })
        @Nullable String method,
    @Nullable String model,
    ReserveRequest.@Nullable SeverityChoice severity,
    @Nullable Double annualLossRate,
    @Nullable Double annualPrepayRate,
    @Nullable Integer lookBackMonths,
    @Nullable Double costToSell,
    @Nullable Double fundingRate) {

  /** What a run with no pools has. */
  static final PoolRequest WHOLE_BOOK =
      new PoolRequest(Pool.WHOLE_BOOK.name(), null, null, null, null, null, null, null, null, null);

  /** Whether a transition model and a severity measure it. */
  public boolean hasModel() {
    return !RemainingLife.KEY.equals(method) && !CollateralDependent.KEY.equals(method);
  }

  /** Refuses a field that the pool's method would ignore. */
  void check() {
    Require.oneOf(
        "method",
        method,
        LossBasis.EXPECTED_LOSS.key(),
        LossBasis.DISCOUNTED_CASH_FLOW.key(),
        RemainingLife.KEY,
        CollateralDependent.KEY);
    if (!hasModel()) {
      Require.absent("model", model, "to the method " + method);
      Require.absent("severity", severity, "to the method " + method);
    }
    if (!RemainingLife.KEY.equals(method)) {
      Require.absent("annualLossRate", annualLossRate, "unless method is warm");
      Require.absent("annualPrepayRate", annualPrepayRate, "unless method is warm");
      Require.absent("lookBackMonths", lookBackMonths, "unless method is warm");
    }
    if (!CollateralDependent.KEY.equals(method)) {
      Require.absent("costToSell", costToSell, "unless method is collateral");
    }
  }

  public LoanFilter conditions() {
    return conditions(filter);
  }

  static LoanFilter conditions(@Nullable Map<String, TrainingRequest.Condition> filter) {
    LoanFilter all = LoanFilter.ALL;
    for (var each :
        Objects.requireNonNullElse(filter, Map.<String, TrainingRequest.Condition>of())
            .entrySet()) {
      TrainingRequest.Condition condition = each.getValue();
      if (condition.in() != null) {
        all = all.in(each.getKey(), condition.in());
      }
      if (condition.in() == null || condition.min() != null || condition.max() != null) {
        all = all.between(each.getKey(), condition.min(), condition.max());
      }
    }
    return all;
  }
}
