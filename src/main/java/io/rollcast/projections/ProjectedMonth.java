package io.rollcast.projections;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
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

  /** An expected number of loans, and their balance. */
  public record Amount(double loans, double balance) {}

  /** One end of each state's interval. */
  public record Bound(Map<String, Double> loans, Map<String, Double> balance) {}
}
