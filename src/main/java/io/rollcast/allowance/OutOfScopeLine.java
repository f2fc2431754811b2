package io.rollcast.allowance;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.reserve.ScopeLine;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.reserve.pool.OutOfScope;
import io.rollcast.engine.reserve.pool.PeerLossRate;
import io.rollcast.platform.StoredJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The part of a tape that is outside a run's allowance for one reason. */
public record OutOfScopeLine(
    String reason,
    long loans,
    double balance,
    @Schema(
            allowableValues = {
              "serviced",
              "share-sold",
              "foreclosed",
              "held-for-sale",
              "excluded",
              "no-loss-rate"
            })
        String cause,
    List<String> exampleLoans,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable PoolRequest pool) {

  static OutOfScopeLine of(ScopeLine line) {
    LoanClass loanClass = line.why().loanClass();
    return new OutOfScopeLine(
        line.why().reason(),
        line.loans(),
        line.balance(),
        line.why().cause().key(),
        line.exampleLoans(),
        loanClass == null ? null : atPeersRate(loanClass));
  }

  private static PoolRequest atPeersRate(LoanClass loanClass) {
    PeerLossRate peers = PeerLossRate.of(loanClass);
    return StoredJson.merge(
        PoolRequest.WHOLE_BOOK,
        Map.of(
            "name",
            peers.loans(),
            "filter",
            Map.of(Field.LOAN_CLASS.key(), Map.of("in", List.of(loanClass.key()))),
            "method",
            RemainingLife.KEY,
            "annualLossRate",
            peers.annualLossRate()),
        PoolRequest.class);
  }

  /** Its loans, unless it takes only a share of each. */
  public long wholeLoans() {
    return cause.equals(OutOfScope.Cause.SHARE_SOLD.key()) ? 0 : loans;
  }
}
