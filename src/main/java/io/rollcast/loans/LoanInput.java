package io.rollcast.loans;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A loan in one month, as a request gives it. What can be derived is derived. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@Schema(
    name = "Loan",
    description =
        "Give month, one of state, monthsDelinquent and daysPastDue, and whatever the model needs."
            + " Rates, LTV and DTI are in percent.")
public record LoanInput(
    @Nullable String loanId,
    @Schema(example = "2019-12") @Nullable String month,
    @Nullable String state,
    @Nullable Integer monthsDelinquent,
    @Nullable Integer daysPastDue,
    @Nullable Double balance,
    @Nullable Double interestRate,
    @Nullable Double originalBalance,
    @Nullable Double originalRate,
    @Nullable String originationMonth,
    @Nullable String firstPaymentMonth,
    @Nullable String maturityMonth,
    @Nullable Integer termMonths,
    @Nullable Integer loanAge,
    @Schema(description = "The lower of the borrowers' scores") @Nullable Integer creditScore,
    @Nullable Double originalLtv,
    @Nullable Double currentLtv,
    @Nullable Double cltv,
    @Nullable Double dti,
    @Nullable Double mortgageInsurance,
    @Schema(description = "The two-letter postal code") @Nullable String propertyState,
    @Schema(description = "The five-digit code of the metro area or division") @Nullable String msa,
    @Nullable Boolean modified,
    @Schema(description = "Has been 2 or more months behind") @Nullable Boolean everDelinquent,
    @Nullable Boolean forbearance,
    @Nullable String purpose,
    @Nullable String occupancy,
    @Nullable String propertyType,
    @Nullable String channel,
    @Nullable Integer units,
    @Nullable Integer borrowers,
    @Nullable Boolean firstTimeBuyer,
    @Nullable Boolean prepaymentPenalty,
    @Schema(description = "The part of the balance that bears no interest")
        @Nullable Double deferredBalance,
    @Nullable Boolean interestOnly,
    @Nullable Double chargeOff,
    @Nullable Double recovery,
    @Nullable Double cumulativeChargeOff,
    @Schema(description = "Before accrued interest") @Nullable Double amortisedCost,
    @Nullable Double accruedInterest,
    @Nullable Boolean nonAccrual,
    @Nullable Integer remainingMonths,
    @Nullable Double indexValue,
    @Schema(description = "Principal and interest, a month") @Nullable Double payment,
    @Nullable Integer amortisationMonths,
    @Schema(description = "The month of the last instalment with no principal")
        @Nullable String interestOnlyUntil,
    @Schema(description = "Or how many have none, from the first")
        @Nullable Integer interestOnlyMonths,
    @Schema(description = "The macro series that moves the index") @Nullable String rateIndex,
    @Nullable Double margin,
    @Nullable String nextResetMonth,
    @Nullable Integer resetEveryMonths,
    @Nullable Double periodicCap,
    @Nullable Double rateCeiling,
    @Nullable Double rateFloor,
    @Nullable Double creditLimit,
    @Nullable String drawEndMonth,
    @Nullable Boolean cancellable,
    @Nullable Integer lien,
    @Nullable Double seniorBalance,
    @Nullable Double collateralValue,
    @Nullable String valuationMonth,
    @Schema(description = "A fraction") @Nullable Double guaranteedShare,
    @Schema(description = "The user's own columns: numbers or text")
        @JsonSetter(contentNulls = Nulls.SKIP)
        @Nullable Map<String, Object> attributes) {}
