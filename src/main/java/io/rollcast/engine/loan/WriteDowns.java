package io.rollcast.engine.loan;

/**
 * What has been charged off a loan that is still on the book, net of recoveries, in currency units.
 * A charge-off forgives nothing, so the borrower still owes it.
 *
 * @param offBalance the part that the tape's balance is already net of
 * @param inBalance the part that the tape's balance still includes
 * @param assumed whether the tape does not show which of the two some of it is
 */
public record WriteDowns(double offBalance, double inBalance, boolean assumed) {
  private static final WriteDowns NONE = new WriteDowns(0, 0, false);

  /** Up to a record, since the loan was made or last came back on the book. */
  public static WriteDowns of(LoanHistory loan, int index) {
    double off = 0;
    double in = 0;
    double unseen = 0;
    double recovered = 0;
    for (int i = index; i >= 0; i--) {
      boolean first = i == 0 || loan.isNewLoan(i) || loan.returnsAt(i);
      double net = loan.isEventRow(i) ? 0 : DerivedHistory.orElse(NetLoss.of(loan, i), 0);
      if (net < 0) {
        recovered -= net;
      } else if (net > 0) {
        double fall =
            first ? Double.NaN : loan.number(Field.BALANCE, i - 1) - loan.number(Field.BALANCE, i);
        unseen += Double.isNaN(fall) ? net : 0;
        // A ledger posts to the cent, and an instalment is seldom as large as a charge-off.
        off += fall >= 0.99 * net ? net : 0;
        in += fall < 0.99 * net ? net : 0;
      }
      if (first) {
        unseen += i == 0 ? ChargeOffs.beforeHistory(loan) : 0;
        break;
      }
    }
    double gross = off + in + unseen;
    if (gross <= recovered) {
      return NONE;
    }
    double carried = loan.number(Field.BALANCE, index) - loan.number(Field.AMORTISED_COST, index);
    boolean stillIn = carried > in + unseen / 2;
    double left = 1 - recovered / gross;
    return new WriteDowns(
        left * (off + (stillIn ? 0 : unseen)),
        left * (in + (stillIn ? unseen : 0)),
        unseen > 0 && Double.isNaN(carried));
  }

  public double total() {
    return offBalance + inBalance;
  }
}
