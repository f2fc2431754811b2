package io.rollcast.engine.loan;

/**
 * A month's charge-off and recovery, in currency units, however the ledger keeps them. NaN is not
 * known.
 */
public final class ChargeOffs {
  private ChargeOffs() {}

  /** The principal written off in a record's month. */
  public static double chargedOff(LoanHistory loan, int index) {
    double amount = loan.number(Field.CHARGE_OFF, index);
    if (amount > 0 && isRunningTotal(loan)) {
      return rise(loan, Field.CHARGE_OFF, index);
    }
    return DerivedHistory.orElse(amount, rise(loan, Field.CUMULATIVE_CHARGE_OFF, index));
  }

  /** The charge-off less the recovery. */
  static double net(LoanHistory loan, int index) {
    double chargedOff = chargedOff(loan, index);
    double recovered = DerivedHistory.orElse(loan.number(Field.RECOVERY, index), 0);
    if (recovered != 0) {
      return cents(DerivedHistory.orElse(chargedOff, 0) - recovered);
    }
    return chargedOff;
  }

  /**
   * Whether a column named as the month's is really life to date for this loan: no ledger writes
   * off the same amount, to the cent, in two months running.
   */
  public static boolean isRunningTotal(LoanHistory loan) {
    boolean repeats = false;
    for (int i = 1; i < loan.size(); i++) {
      double before = loan.number(Field.CHARGE_OFF, i - 1);
      if (before > 0 && !loan.isNewLoan(i) && !loan.isInferredRecord(i)) {
        if (!(loan.number(Field.CHARGE_OFF, i) > 0)) {
          return false;
        }
        repeats |= loan.number(Field.CHARGE_OFF, i) == before;
      }
    }
    return repeats;
  }

  /** What was written off before a loan's first record belongs to no month of its history. */
  private static double rise(LoanHistory loan, Field total, int index) {
    double now = loan.number(total, index);
    if (!(now > 0)) {
      return now;
    }
    if (index == 0 || loan.isNewLoan(index)) {
      return Double.NaN;
    }
    // A total that goes blank or to 0 was cleared from the row, not recovered.
    int before = index - 1;
    while (before > 0 && !(loan.number(total, before) > 0) && !loan.isNewLoan(before)) {
      before--;
    }
    return cents(now - DerivedHistory.orElse(loan.number(total, before), 0));
  }

  private static double cents(double amount) {
    return Math.rint(amount * 100) / 100;
  }
}
