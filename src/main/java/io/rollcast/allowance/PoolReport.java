package io.rollcast.allowance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.reserve.PoolReserve;
import io.rollcast.engine.reserve.ReserveResult;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.severity.SeverityFit;
import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.platform.web.LaterColumn;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pool's part of a run. The pools add up to the run's totals. */
@Schema(name = "ReservePool")
public record PoolReport(
    String name,
    @Schema(
            allowableValues = {
              "expected-loss",
              "discounted-cash-flow",
              RemainingLife.KEY,
              CollateralDependent.KEY
            })
        String method,
    @Nullable String model,
    @Nullable Integer version,
    long loans,
    double balance,
    double amortisedCost,
    double modelled,
    double adjustment,
    double allowance,
    @Nullable Double coverage,
    long excludedLoans,
    double excludedBalance,
    PoolReserve.NamedLoans individual,
    PoolReserve.Unfunded unfunded,
    List<Double> byScenario,
    PoolReserve.@Nullable WarmWorking warm,
    @LaterColumn("model.reference.sale.market") @Nullable SeverityFit severityFit,
    @Nullable Integer lagMonths,
    @LaterColumn @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable List<ReserveResult.FutureLoss> lossesByYear) {

  static PoolReport of(
      PoolReserve pool, LoadedModel.@Nullable Key model, @Nullable SeverityFit fit) {
    return new PoolReport(
        pool.name(),
        pool.method(),
        model == null ? null : model.model(),
        model == null ? null : model.version(),
        pool.loans(),
        pool.balance(),
        pool.amortisedCost(),
        pool.modelled(),
        pool.adjustment(),
        pool.allowance(),
        pool.coverage(),
        pool.excludedLoans(),
        pool.excludedBalance(),
        pool.individual(),
        pool.unfunded(),
        pool.byScenario(),
        pool.warm(),
        fit,
        pool.lagMonths(),
        pool.lossesByYear());
  }
}
