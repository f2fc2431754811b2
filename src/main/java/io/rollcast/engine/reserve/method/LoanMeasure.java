package io.rollcast.engine.reserve.method;

import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A method, ready to measure a block of loans. Not public API. */
public interface LoanMeasure {
  /** The method's name in requests and tables. */
  String key();

  /** Why no allowance can be measured, completing "The loan ..."; null if one can. */
  @Nullable String obstacle(Exposure loan);

  /** Values the loans under one path of the economy, and posts each step to the ledger too. */
  ExpectedCashFlows.Measured measure(
      List<Exposure> loans, Outlook outlook, ExpectedCashFlows.Ledger ledger);

  /** This with one assumption changed; null if it does not rest on that one. */
  default @Nullable LoanMeasure shifted(Shift shift) {
    return null;
  }

  /** Whether its allowances are present values already. */
  default boolean discounts() {
    return false;
  }

  /** Whether the interest accrued by the start can be lost too. */
  boolean withAccruedInterest();

  /** In currency units; 0 unless it was asked for. */
  default double accruedInterest(Exposure loan) {
    double accrued = loan.position().number(Field.ACCRUED_INTEREST);
    return withAccruedInterest() && accrued > 0 ? accrued : 0;
  }

  /** What the ledger carries a loan at, with that interest. */
  default double amortisedCost(Exposure loan) {
    return loan.basis().cost() + accruedInterest(loan);
  }

  /** What a result should say of a loan for being measured so. None names the loan. */
  default List<Warning> cautions(Exposure loan) {
    return List.of();
  }
}
