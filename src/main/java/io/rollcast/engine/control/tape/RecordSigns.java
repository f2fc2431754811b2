package io.rollcast.engine.control.tape;

import io.rollcast.engine.Months;
import io.rollcast.engine.Words;
import io.rollcast.engine.contract.LevelPayment;
import io.rollcast.engine.covariate.PaymentHistory;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.WriteDowns;
import java.util.List;

/** Tests one record against itself, and against what is plausible. */
record RecordSigns(DerivedHistory derived, int index, Witness witness, Sheet sheet) {

  /** Where nearly all first liens on homes lie. */
  private record Range(Field field, double least, double most) {
    boolean excludes(double value) {
      return value < least || value > most;
    }
  }

  private static final List<Range> RANGES =
      List.of(
          new Range(Field.BALANCE, 2000, 5e6),
          new Range(Field.INTEREST_RATE, 1, 18),
          new Range(Field.CURRENT_LTV, 3, 160),
          new Range(Field.CREDIT_SCORE, 540, 840),
          new Range(Field.ORIGINAL_LTV, 25, 105),
          new Range(Field.DTI, 5, 62),
          new Range(Field.MORTGAGE_INSURANCE, 0, 50));

  private static final List<Range> EXTREMES =
      List.of(new Range(Field.ORIGINAL_LTV, 0, 110), new Range(Field.CREDIT_SCORE, 450, 900));

  /** Those that differ from borrower to borrower, and drive the allowance. */
  private static final List<Field> VARIED =
      List.of(Field.CREDIT_SCORE, Field.ORIGINAL_LTV, Field.DTI);

  /** Of the amount lent: a balance this far from its schedule is not a few extra payments. */
  private static final double OFF_SCHEDULE = 0.1;

  /** Fees and arrears that are added to a loan stay within this multiple of it. */
  private static final double CAPITALISED = 1.05;

  /** Dates may be this many months out, as where a house is built before payments start. */
  private static final int SLACK_MONTHS = 18;

  private static final int SEASONED_MONTHS = 24;

  static boolean isLine(LoanHistory loan, int index) {
    return loan.number(Field.CREDIT_LIMIT, index) > 0
        || loan.number(Field.DRAW_END_MONTH, index) > 0
        || LoanClass.of(loan, index) == LoanClass.HOME_EQUITY_LINE;
  }

  void count() {
    status();
    agreement();
    balance();
    if (derived.hasTerms(index) && number(Field.PAYMENT) > 0) {
      sheet.test(Sign.PAYMENT_OFF, witness);
      if (derived.terms(index, Math.max(0, loan().monthsBehind(index))).paymentIsUnexplained()) {
        show(Sign.PAYMENT_OFF, Field.PAYMENT);
      }
    }
    if (LoanClass.of(loan(), index) == LoanClass.FIRST_LIEN) {
      ranges();
    }
  }

  /** A few such loans can carry much of an allowance, so they are counted as they come. */
  void countExtremes(boolean continues) {
    sheet.test(Sign.TURNED_EXTREME, witness);
    sheet.test(Sign.DOUBTED, witness);
    if (number(Field.NON_ACCRUAL) == 1
        && loan().monthsBehind(index) == 0
        && continues
        && loan().number(Field.NON_ACCRUAL, index - 1) != 1
        && !loan().hasEarlierRules(index - 1)
        && LoanClass.of(loan(), index).onHome()) {
      sheet.show(Sign.DOUBTED, null, witness.atRisk(), () -> "");
    }
    for (Range range : EXTREMES) {
      double value = number(range.field);
      if (range.excludes(value)
          && !(continues && range.excludes(loan().number(range.field, index - 1)))
          && LoanClass.of(loan(), index).onHome()) {
        sheet.show(
            Sign.TURNED_EXTREME, range.field, witness.atRisk(), () -> written(range.field, value));
      }
    }
  }

  private void status() {
    int behind = loan().monthsBehind(index);
    if (behind >= 0) {
      double byDays = number(Field.DAYS_PAST_DUE) / 30;
      // A count of days runs ahead of the months by one in 70, and a status may cover all from 90.
      boolean conflicts =
          behind > Math.max(0, derived.age(index)) + 2
              || Math.abs(Math.min(3, byDays) - Math.min(3, behind)) >= 2;
      sheet.test(Sign.STATUS_OFF, witness, conflicts && derived.modified(index) != 1);
      sheet.test(Sign.PAST_DUE, witness, behind > 0);
      if (derived.age(index) > SEASONED_MONTHS) {
        sheet.test(Sign.NEVER_LATE, witness, behind == 0);
      }
    }
  }

  private void agreement() {
    sheet.test(Sign.OUT_OF_LINE, witness);
    double made = number(Field.ORIGINATION_MONTH);
    double first = number(Field.FIRST_PAYMENT_MONTH);
    double maturity = number(Field.MATURITY_MONTH);
    int month = loan().month(index);
    conflict(Field.ORIGINATION_MONTH, made > month + 1);
    conflict(
        Field.MONTHS_SINCE_LATE,
        PaymentHistory.conflict(number(Field.TIMES_LATE_12M), number(Field.MONTHS_SINCE_LATE)));
    conflict(Field.CLTV, number(Field.CLTV) < number(Field.ORIGINAL_LTV) - 1);
    if (derived.modified(index) != 1) {
      double start = DerivedHistory.orElse(first, made);
      conflict(
          Field.FIRST_PAYMENT_MONTH,
          first < made - 1 || first > made + SLACK_MONTHS || first > month + SLACK_MONTHS);
      // A term may be the one that payments are sized for, so a maturity before its end is none.
      conflict(
          Field.MATURITY_MONTH,
          maturity < start - 1
              || (LoanClass.of(loan(), index) == LoanClass.FIRST_LIEN
                  && maturity - start > number(Field.TERM_MONTHS) + SLACK_MONTHS));
    }
  }

  private void conflict(Field field, boolean conflicts) {
    if (conflicts) {
      show(Sign.OUT_OF_LINE, field);
    }
  }

  private void balance() {
    double balance = number(Field.BALANCE);
    double lent = number(Field.ORIGINAL_BALANCE);
    if (!(balance > 0 && lent > 0) || isLine(loan(), index)) {
      return;
    }
    compare(Sign.FAR_ABOVE_ORIGINAL, balance > 2 * lent, lent);
    if (derived.modified(index) == 1) {
      return;
    }
    compare(Sign.ABOVE_ORIGINAL, balance > CAPITALISED * lent, lent);
    double share = derived.shareOwingByTerms(index);
    double paid = Math.max(0, derived.age(index) - Math.max(0, loan().monthsBehind(index)));
    double rate = derived.originalRate(index);
    if (Double.isNaN(share) && paid < derived.term(index) && rate >= 0) {
      share = new LevelPayment(rate, derived.term(index)).owedAfter((int) paid);
    }
    if (share >= 0) {
      double owed = balance + WriteDowns.of(loan(), index).offBalance();
      compare(Sign.BEHIND_SCHEDULE, owed > (share + OFF_SCHEDULE) * lent, share * lent);
      compare(Sign.AHEAD_OF_SCHEDULE, owed < (share - 2 * OFF_SCHEDULE) * lent, share * lent);
    }
  }

  private void compare(Sign sign, boolean shows, double expected) {
    sheet.test(sign, witness);
    if (shows) {
      sheet.show(
          sign,
          null,
          witness,
          () -> Words.money(number(Field.BALANCE)) + " against " + Words.money(expected));
    }
  }

  private void ranges() {
    sheet.test(Sign.OUT_OF_RANGE, witness);
    for (Range range : RANGES) {
      if (range.excludes(number(range.field))) {
        show(Sign.OUT_OF_RANGE, range.field);
      }
    }
    sheet.test(Sign.FILLER, witness);
    for (Field field : VARIED) {
      if (number(field) >= 0) {
        sheet.showValue(field, (int) number(field), witness);
      }
    }
  }

  private void show(Sign sign, Field field) {
    sheet.show(sign, field, witness, () -> written(field, number(field)));
  }

  static String written(Field field, double value) {
    if (Double.isNaN(value)) {
      return "blank";
    }
    return switch (field.kind()) {
      case MONTH -> Months.format((int) value);
      case MONEY -> Words.money(value);
      case FLAG -> value == 1 ? "yes" : "no";
      default -> Words.number(value);
    };
  }

  private LoanHistory loan() {
    return derived.history();
  }

  private double number(Field field) {
    return loan().number(field, index);
  }
}
