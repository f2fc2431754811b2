package io.rollcast.data.datasets.revision;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.platform.web.Tabular;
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
    String from,
    String to,
    LoansAndBalance opening,
    LoansAndBalance newLoans,
    LoansAndBalance returned,
    double advanced,
    double repaid,
    double writtenDown,
    LoansAndBalance paidOff,
    LoansAndBalance chargedOff,
    LoansAndBalance otherExits,
    LoansAndBalance missing,
    LoansAndBalance closing,
    LoansAndBalance matured,
    LoansAndBalance inferredPayoffs,
    LoansAndBalance inferredDefaults,
    LoansAndBalance inferredSales,
    LoansAndBalance unreported,
    double chargeOffAmount,
    double recoveries,
    @Nullable Double ledgerBalance,
    @Nullable Double difference,
    @Nullable List<Reconciliation> months)
    implements Tabular {

  /** Balances are to the cent. */
  public record LoansAndBalance(long loans, double balance) {}

  @Override
  public List<?> table() {
    return Objects.requireNonNullElse(months, List.of());
  }
}
