package io.rollcast.allowance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.reserve.LoanCashFlows;
import io.rollcast.engine.reserve.ReserveResult;
import io.rollcast.engine.reserve.method.GivenAllowances;
import io.rollcast.engine.reserve.scorecard.PoolScore;
import io.rollcast.platform.web.Tabular;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The engine's {@link LoanCashFlows} for one loan of a run, as they are served. */
record CashFlows(
    UUID reserve,
    String loanId,
    String pool,
    String method,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer stage,
    double amortisedCost,
    @Nullable Double effectiveRate,
    double modelled,
    List<LoanCashFlows.CashFlow> months,
    List<LoanAdjustment> adjustments,
    List<LoanCashFlows.LoanAssumption> assumed)
    implements Tabular {

  /** A loan's share of one Q factor, or with no factor, of one adjustment. */
  record LoanAdjustment(@Nullable String factor, String reason, double amount) {}

  /**
   * {@code pooledBalance} is that of the loans in its pool which have no allowance of their own.
   */
  static CashFlows of(
      ReserveReport run, String loanId, LoanCashFlows flows, DoubleSupplier pooledBalance) {
    return new CashFlows(
        run.id(),
        loanId,
        flows.pool(),
        flows.method(),
        flows.stage(),
        flows.amortisedCost(),
        flows.effectiveRate(),
        flows.modelled(),
        flows.months(),
        adjustments(run, flows, pooledBalance),
        flows.assumed());
  }

  /** A Q factor is spread by modelled allowance, or by balance in a pool that has none. */
  private static List<LoanAdjustment> adjustments(
      ReserveReport run, LoanCashFlows flows, DoubleSupplier pooledBalance) {
    List<LoanAdjustment> parts = new ArrayList<>();
    for (PoolScore score : Objects.requireNonNullElse(run.scorecard(), List.<PoolScore>of())) {
      if (score.pool().equals(flows.pool()) && !flows.method().equals(GivenAllowances.KEY)) {
        double share =
            score.modelled() > 0
                ? flows.modelled() / score.modelled()
                : flows.balance() / pooledBalance.getAsDouble();
        score.factors().stream()
            .filter(each -> each.amount() != 0)
            .forEach(
                each ->
                    parts.add(
                        new LoanAdjustment(each.factor(), each.reason(), share * each.amount())));
      }
    }
    for (int place : flows.adjustedBy()) {
      ReserveResult.AppliedAdjustment each = run.adjustments().get(place);
      parts.add(
          new LoanAdjustment(
              null, each.reason(), each.amount() * flows.balance() / each.balance()));
    }
    return parts;
  }

  @Override
  public List<?> table() {
    return months;
  }
}
