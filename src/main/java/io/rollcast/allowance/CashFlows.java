package io.rollcast.allowance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.reserve.LoanCashFlows;
import io.rollcast.platform.web.Tabular;
import java.util.List;
import java.util.UUID;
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
    List<LoanCashFlows.CashFlow> months)
    implements Tabular {

  @Override
  public List<?> table() {
    return months;
  }
}
