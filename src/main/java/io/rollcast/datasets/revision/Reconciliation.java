package io.rollcast.datasets.revision;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.web.Tabular;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the book moved, in loans and balances: opening + newLoans + returned + advanced - repaid -
 * writtenDown - paidOff - chargedOff - otherExits - missing = closing.
 */
@Schema(name = "BookReconciliation")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Reconciliation(
    @Schema(description = "The month at whose end the opening book stands") String from,
    @Schema(description = "The month at whose end the closing book stands") String to,
    LoansAndBalance opening,
    LoansAndBalance newLoans,
    @Schema(description = "Back after an exit, or after missing a tape") LoansAndBalance returned,
    @Schema(description = "Rises in the balances of loans that stayed") double advanced,
    @Schema(description = "Falls in those balances, other than by a charge-off") double repaid,
    @Schema(description = "Falls in those balances by a partial charge-off") double writtenDown,
    @Schema(description = "At what they last owed, as are all that left") LoansAndBalance paidOff,
    @Schema(description = "Left in default") LoansAndBalance chargedOff,
    @Schema(description = "Sold, repurchased or removed") LoansAndBalance otherExits,
    @Schema(description = "Not on the next tape, and given no exit") LoansAndBalance missing,
    LoansAndBalance closing,
    @Schema(description = "Of paidOff, those that reached maturity") LoansAndBalance matured,
    @Schema(description = "Of paidOff, those that no file reported")
        LoansAndBalance inferredPayoffs,
    @Schema(description = "Of chargedOff, the same") LoansAndBalance inferredDefaults,
    @Schema(description = "Of otherExits, the same") LoansAndBalance inferredSales,
    @Schema(
            description =
                "Of closing, those whose balance was not reported, and is derived or else 0")
        LoansAndBalance unreported,
    @Schema(description = "The amounts written off, whether or not the loan left")
        double chargeOffAmount,
    double recoveries,
    @Schema(description = "As given") @Nullable Double ledgerBalance,
    @Schema(description = "The closing balance less the ledger's") @Nullable Double difference,
    @Schema(description = "The same for each month") @Nullable List<Reconciliation> months)
    implements Tabular {

  /** Balances are to the cent. */
  public record LoansAndBalance(long loans, double balance) {}

  @Override
  public List<?> table() {
    return Objects.requireNonNullElse(months, List.of());
  }
}
