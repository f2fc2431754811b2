package io.rollcast.engine.control.tape;

import io.rollcast.engine.Words;
import io.rollcast.engine.loan.ChargeOffs;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;

/**
 * Tests how a loan's status and balance moved since the record before. It is on the book in both.
 */
record MoveSigns(DerivedHistory derived, int index, Witness witness, Sheet sheet) {

  /** The agencies mask or round balances for six months; an age may be two months out. */
  private static final int YOUNG_MONTHS = 8;

  /** More than a month's interest added to the balance. */
  private static final double RISE = 1.02;

  private static final double LEAP = 5;

  /** Of the balance: a fall this far beyond twice the instalments' principal is not a usual one. */
  private static final double DROP = 0.05;

  /** A status of 90 days or more may stand for any number of months. */
  private static final int OPEN_ENDED = 3;

  void count() {
    int before = loan().monthsBehind(index - 1);
    int now = loan().monthsBehind(index);
    if (before >= 0 && now >= 0) {
      rolls(before, now);
    }
    if (balance(index - 1) > 0
        && balance(index) > 0
        && derived.modified(index) != 1
        && !RecordSigns.isLine(loan(), index - 1)) {
      balances(before < 0 || now < 0 ? 0 : elapsed() + before - now);
    }
  }

  private void rolls(int before, int now) {
    // Months have up to 31 days, so a count of days may cross two thirties in one.
    boolean byDays =
        days(index) - days(index - 1) <= 31 * elapsed() + 3
            || days(index) <= 31 * (before + elapsed()) + 3;
    roll(Sign.SKIPPED_AHEAD, now > before + elapsed() && !byDays);
    roll(Sign.LEAPT_AHEAD, now > before + elapsed() + OPEN_ENDED && before != OPEN_ENDED);
    if (before == 0) {
      roll(Sign.FELL_BEHIND, now > 0);
    } else if (derived.modified(index) != 1 || derived.modified(index - 1) == 1) {
      roll(before == 1 ? Sign.CURED : Sign.CAUGHT_UP, now < before);
    }
    if (before > 0 && before != OPEN_ENDED && balance(index) == balance(index - 1) && amortises()) {
      roll(Sign.DID_NOT_AGE, now == before && !(days(index) > days(index - 1)));
    }
  }

  private void roll(Sign sign, boolean shows) {
    sheet.test(sign, witness);
    if (shows) {
      sheet.show(
          sign,
          null,
          witness,
          () ->
              loan().monthsBehind(index - 1)
                  + " to "
                  + Words.count(loan().monthsBehind(index), "month")
                  + " behind");
    }
  }

  /** {@code paid} is the instalments that the statuses imply. */
  private void balances(int paid) {
    double before = balance(index - 1);
    double now = balance(index);
    double lent = loan().number(Field.ORIGINAL_BALANCE, index);
    boolean young = derived.age(index) <= YOUNG_MONTHS;
    boolean onHome = LoanClass.of(loan(), index).onHome();
    if (!young && onHome) {
      move(Sign.BALANCE_LEAPT, now > LEAP * before && !(now <= lent));
      move(Sign.BALANCE_ROSE, now > RISE * before);
    }
    double left = derived.instalmentsLeft(index);
    if (!(left <= elapsed())) {
      // No level instalment repays more than an equal share of the balance.
      double due = left > 0 ? Math.max(elapsed(), paid) / left : 0.01 * elapsed();
      double fall = before - now;
      move(
          Sign.BALANCE_DROPPED,
          fall > (2 * due + DROP) * before && !(ChargeOffs.chargedOff(loan(), index) > 0));
    }
    if (!young && !isInterestOnly()) {
      move(Sign.REPEATED, now == before);
      if (paid > 0 && amortises()) {
        move(Sign.NOT_PAID_DOWN, now >= before);
      }
    }
  }

  private void move(Sign sign, boolean shows) {
    sheet.test(sign, witness);
    if (shows) {
      sheet.show(
          sign,
          null,
          sign == Sign.NOT_PAID_DOWN ? witness.atRisk() : witness,
          () -> Words.money(balance(index - 1)) + " to " + Words.money(balance(index)));
    }
  }

  /** Whether payments have been seen to reduce the balance, and nothing says that they do not. */
  private boolean amortises() {
    double earlier = loan().number(Field.ORIGINAL_BALANCE, index - 1);
    return balance(index - 1) < DerivedHistory.orElse(earlier, balance(0))
        && !(derived.age(index) <= YOUNG_MONTHS)
        && !isInterestOnly()
        && !RecordSigns.isLine(loan(), index - 1);
  }

  /** Or has months with no instalment. */
  private boolean isInterestOnly() {
    LoanHistory loan = loan();
    return loan.number(Field.INTEREST_ONLY, index - 1) == 1
        || loan.number(Field.INTEREST_ONLY_UNTIL, index - 1) >= loan.month(index - 1)
        || loan.number(Field.INTEREST_ONLY_MONTHS, index - 1) >= derived.age(index - 1)
        || loan.number(Field.PAYMENTS_PER_YEAR, index - 1) < 12
        || "bullet".equals(loan.traits(index - 1).text(Field.REPAYMENT));
  }

  private int elapsed() {
    return loan().month(index) - loan().month(index - 1);
  }

  private double days(int at) {
    return loan().number(Field.DAYS_PAST_DUE, at);
  }

  private double balance(int at) {
    return loan().number(Field.BALANCE, at);
  }

  private LoanHistory loan() {
    return derived.history();
  }
}
