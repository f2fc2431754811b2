package io.rollcast.engine.loan;

import java.util.EnumSet;
import java.util.Set;

/**
 * Takes a loan's amounts to the lender's part of them, where the rest was sold. A tape gives the
 * borrower's side of the loan whole. The ledger's side is the lender's own already, unless it is
 * plainly too large for that.
 *
 * @param ledgerShare what the ledger's amounts are multiplied by: one figure for the whole history,
 *     so that a running total never falls
 */
record Participation(LoanHistory whole, double ledgerShare) {

  /** The property and the liens ahead are shared in proportion, so every LTV stays as it is. */
  private static final Set<Field> BORROWERS =
      EnumSet.of(
          Field.BALANCE,
          Field.DEFERRED_BALANCE,
          Field.ORIGINAL_BALANCE,
          Field.PAYMENT,
          Field.ESCROW,
          Field.CREDIT_LIMIT,
          Field.SENIOR_BALANCE,
          Field.COLLATERAL_VALUE);

  static Participation in(LoanHistory whole) {
    double lost = 0;
    double mostOwned = 0;
    double ledgerShare = 1;
    for (int i = 0; i < whole.size(); i++) {
      double share = share(whole, i);
      double balance = whole.number(Field.BALANCE, i);
      lost += DerivedHistory.orElse(NetLoss.of(whole, i), 0);
      mostOwned = Math.max(mostOwned, DerivedHistory.orElse(share * balance, 0));
      boolean costIsWhole = whole.number(Field.AMORTISED_COST, i) > balance * (1 + share) / 2;
      if (share < 1 && ((balance > 0 && costIsWhole) || (mostOwned > 0 && lost > mostOwned))) {
        ledgerShare = share;
      }
    }
    return new Participation(whole, ledgerShare);
  }

  /** A loan that was sold entirely is {@link Holding#SERVICED}, and stays whole. */
  private static double share(LoanHistory whole, int index) {
    double share = whole.number(Field.OWNED_SHARE, index);
    return share > 0 ? share : 1;
  }

  double share(int index) {
    return share(whole, index);
  }

  double number(Field field, int index) {
    double value = whole.number(field, index);
    if (field.kind() != Field.Kind.MONEY) {
      return value;
    }

    boolean standsNow = field == Field.AMORTISED_COST || field == Field.ACCRUED_INTEREST;
    return value
        * (BORROWERS.contains(field) || (standsNow && ledgerShare < 1)
            ? share(index)
            : ledgerShare);
  }
}
