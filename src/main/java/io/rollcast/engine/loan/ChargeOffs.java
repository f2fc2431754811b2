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
    return orTotals(
        amount, loan, Field.CUMULATIVE_CHARGE_OFF, Field.YEAR_TO_DATE_CHARGE_OFF, index);
  }

  /** What was recovered in a record's month; 0 if nothing is reported. */
  public static double recovered(LoanHistory loan, int index) {
    double amount = loan.number(Field.RECOVERY, index);
    return DerivedHistory.orElse(
        amount > 0 && recoveriesAreTotal(loan, index)
            ? rise(loan, Field.RECOVERY, index)
            : orTotals(amount, loan, Field.CUMULATIVE_RECOVERY, Field.YEAR_TO_DATE_RECOVERY, index),
        0);
  }

  /** The month's own amount; or else the rise of the total for life, or else of the year's. */
  private static double orTotals(
      double amount, LoanHistory loan, Field forLife, Field forYear, int index) {
    if (!Double.isNaN(amount)) {
      return amount;
    }
    double rise = rise(loan, forLife, index);
    return Double.isNaN(rise) ? riseInYear(loan, forYear, index) : rise;
  }

  /**
   * Whether a column named as the month's recovery is life to date. A payment plan repeats too, so
   * the charge-offs must be a total as well, or be less than the recoveries would come to.
   */
  private static boolean recoveriesAreTotal(LoanHistory loan, int index) {
    if (!repeats(loan, Field.RECOVERY)) {
      return false;
    } else if (isRunningTotal(loan) || loan.hasEarlierRules(index)) {
      return isRunningTotal(loan);
    }
    double sum = 0;
    double most = 0;
    double chargedOff = 0;
    for (int i = 0; i < loan.size(); i++) {
      double amount = DerivedHistory.orElse(loan.number(Field.RECOVERY, i), most);
      if (amount < most) {
        return false;
      }
      sum += amount;
      most = amount;
      chargedOff =
          Math.max(
              chargedOff + DerivedHistory.orElse(chargedOff(loan, i), 0),
              DerivedHistory.orElse(loan.number(Field.CUMULATIVE_CHARGE_OFF, i), 0));
    }
    return most <= chargedOff && sum > chargedOff + 0.005;
  }

  /** The reported loss that belongs to a record's month. */
  static double loss(LoanHistory loan, int index) {
    double amount = loan.number(Field.LOSS, index);
    // Where a total starts with the history, nothing dates it, and it counts in the first month.
    return amount > 0 && index > 0 && !loan.isNewLoan(index) && repeats(loan, Field.LOSS)
        ? rise(loan, Field.LOSS, index)
        : amount;
  }

  /** What totals show to have been written off before the first record, and not recovered. */
  static double beforeHistory(LoanHistory loan) {
    double total =
        DerivedHistory.orElse(
            loan.number(Field.CUMULATIVE_CHARGE_OFF, 0),
            isRunningTotal(loan)
                ? loan.number(Field.CHARGE_OFF, 0)
                : loan.number(Field.YEAR_TO_DATE_CHARGE_OFF, 0));
    double recovered =
        DerivedHistory.orElse(
            loan.number(Field.CUMULATIVE_RECOVERY, 0),
            DerivedHistory.orElse(loan.number(Field.YEAR_TO_DATE_RECOVERY, 0), 0));
    return total > 0
        ? Math.max(0, total - recovered - DerivedHistory.orElse(NetLoss.of(loan, 0), 0))
        : 0;
  }

  /** Whether the loss column is life to date for this loan; see {@link #isRunningTotal}. */
  public static boolean lossIsRunningTotal(LoanHistory loan) {
    return repeats(loan, Field.LOSS);
  }

  /** The charge-off less the recovery. */
  static double net(LoanHistory loan, int index) {
    double chargedOff = chargedOff(loan, index);
    double recovered = recovered(loan, index);
    return recovered == 0 ? chargedOff : cents(DerivedHistory.orElse(chargedOff, 0) - recovered);
  }

  /** Whether a record shows a charge-off, of whatever month. */
  public static boolean anyOn(LoanHistory loan, int index) {
    return loan.number(Field.CHARGE_OFF, index) > 0
        || loan.number(Field.CUMULATIVE_CHARGE_OFF, index) > 0
        || loan.number(Field.YEAR_TO_DATE_CHARGE_OFF, index) > 0;
  }

  /**
   * Whether a column named as the month's is really life to date for this loan: no ledger writes
   * off the same amount, to the cent, in two months running.
   */
  public static boolean isRunningTotal(LoanHistory loan) {
    return repeats(loan, Field.CHARGE_OFF);
  }

  /** Whether the recoveries repeat as a payment plan's do, but so would a total's. */
  public static boolean recoveriesMayBeTotal(LoanHistory loan) {
    return repeats(loan, Field.RECOVERY) && !recoveriesAreTotal(loan, loan.size() - 1);
  }

  /** Whether an amount, once there, stays, and is at some time the same in two records running. */
  private static boolean repeats(LoanHistory loan, Field field) {
    boolean repeats = false;
    for (int i = 1; i < loan.size() && loan.mayHave(field); i++) {
      double before = loan.number(field, i - 1);
      if (before > 0 && !loan.isNewLoan(i) && !loan.isInferredRecord(i)) {
        if (!(loan.number(field, i) > 0)) {
          return false;
        }
        repeats |= loan.number(field, i) == before;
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
    if (index == 0
        || loan.isNewLoan(index)
        || (total == Field.CUMULATIVE_RECOVERY && loan.hasEarlierRules(index - 1))) {
      return Double.NaN;
    }
    // Records that release 0.1.0 stored have no total, so its first sight dates nothing.
    if (loan.isOnTape(index)
        && !loan.isOnTape(index - 1)
        && Double.isNaN(loan.number(total, index - 1))
        && loan.exitBy(index) != index
        && !(loan.number(Field.BALANCE, index) == 0 && loan.number(Field.BALANCE, index - 1) > 0)) {
      return Double.NaN;
    }
    // A total that goes blank or to 0 was cleared from the row, not recovered.
    int before = index - 1;
    while (before > 0 && !(loan.number(total, before) > 0) && !loan.isNewLoan(before)) {
      before--;
    }
    return cents(now - DerivedHistory.orElse(loan.number(total, before), 0));
  }

  /** The same for a total that starts again each year. One that is net may be below 0. */
  private static double riseInYear(LoanHistory loan, Field total, int index) {
    double now = loan.number(total, index);
    if (Double.isNaN(now) || now == 0 || loan.startsYear(index)) {
      return now;
    }
    // Earlier releases stored no such total, so its first sight dates nothing.
    if (index == 0 || loan.isNewLoan(index) || loan.hasEarlierRules(index - 1)) {
      return Double.NaN;
    }
    int before = index - 1;
    while (before > 0
        && !(Math.abs(loan.number(total, before)) > 0)
        && !loan.startsYear(before)
        && !loan.isNewLoan(before)) {
      before--;
    }
    return cents(now - DerivedHistory.orElse(loan.number(total, before), 0));
  }

  private static double cents(double amount) {
    return Math.rint(amount * 100) / 100;
  }
}
