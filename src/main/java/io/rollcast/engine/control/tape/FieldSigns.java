package io.rollcast.engine.control.tape;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.ContractTerms;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Compares each field of a record with the record before. A field should stand still unless it is
 * listed here, so a new one needs no rule.
 */
record FieldSigns(DerivedHistory derived, int index, Witness witness, Sheet sheet) {

  /** Any value may follow any other, or other signs test them. */
  private static final Set<Field> FREE =
      EnumSet.of(
          Field.MONTHS_DELINQUENT,
          Field.DAYS_PAST_DUE,
          Field.BALANCE,
          Field.LOSS,
          Field.CHARGE_OFF,
          Field.RECOVERY,
          Field.CUMULATIVE_CHARGE_OFF,
          Field.CUMULATIVE_RECOVERY,
          Field.YEAR_TO_DATE_CHARGE_OFF,
          Field.YEAR_TO_DATE_RECOVERY,
          Field.ACCRUED_INTEREST,
          Field.VALUATION_MONTH,
          Field.EARLIER_RULES);

  /** They move, but not sharply and all one way. */
  private static final Set<Field> DRIFTING =
      EnumSet.of(
          Field.DEFERRED_BALANCE,
          Field.CURRENT_LTV,
          Field.AMORTISED_COST,
          Field.SENIOR_BALANCE,
          Field.COLLATERAL_VALUE,
          Field.ESCROW);

  private static final List<Sign> SIGNS =
      List.of(
          Sign.CHANGED,
          Sign.REPRICED,
          Sign.BLANKED,
          Sign.APPEARED,
          Sign.SHIFTED_UP,
          Sign.SHIFTED_DOWN);

  /** Relative changes: within the first two a value is the same, rounded or recalculated. */
  private static final double ROUNDING = 0.01;

  private static final double MONEY_ROUNDING = 0.04;
  private static final double SHARP = 0.1;

  /** A market rate seldom moves by more percentage points than this in a quarter. */
  private static final double INDEX_POINTS = 2.5;

  /** A score has no true zero: 25 points change the odds of default by about a third. */
  private static final double SHARP_POINTS = 25;

  @SuppressWarnings("ReferenceEquality") // records that share their traits need no comparing
  void count() {
    SIGNS.forEach(sign -> sheet.test(sign, witness));
    LoanHistory loan = loan();
    if (loan.monthsBehind(index - 1) >= 0 && loan.monthsBehind(index) < 0) {
      sheet.show(Sign.BLANKED, Field.MONTHS_DELINQUENT, witness, () -> "");
    }
    boolean sameTraits = loan.traits(index - 1) == loan.traits(index);
    if (!sameTraits && isReadAlike()) {
      LoanClass before = LoanClass.of(loan, index - 1);
      LoanClass now = LoanClass.of(loan, index);
      if (before != now) {
        sheet.show(
            Sign.CHANGED, Field.LOAN_CLASS, witness, () -> before.key() + " to " + now.key());
      }
    }
    for (Field field : sameTraits ? Field.MONTHLY : Field.ALL) {
      if (!loan.mayHave(field) || field == Field.LOAN_CLASS) {
        continue;
      }
      if (field.kind() == Field.Kind.TEXT) {
        text(field);
      } else {
        number(field, loan.number(field, index - 1), loan.number(field, index));
      }
    }
  }

  private void text(Field field) {
    String before = loan().traits(index - 1).text(field);
    String now = loan().traits(index).text(field);
    if (before != null && now != null && !before.equalsIgnoreCase(now)) {
      sheet.show(
          Sign.CHANGED, field, witness, () -> Refusal.quote(before) + " to " + Refusal.quote(now));
    }
  }

  private void number(Field field, double before, double now) {
    if (before == now || field == Field.MONTHS_DELINQUENT || field == Field.DAYS_PAST_DUE) {
      return;
    }
    if (field.kind() == Field.Kind.FLAG) {
      // A blank is a no.
      if ((before == 1) != (now == 1) && isReadAlike()) {
        show(Sign.CHANGED, field);
      }
    } else if (Double.isNaN(before)) {
      // A blank share meant that the whole loan, and the whole of any loss, was the lender's.
      boolean says = field == Field.OWNED_SHARE ? now < 1 : Math.abs(now) > 0;
      if (says && !FREE.contains(field) && isReadAlike()) {
        show(field.kind() == Field.Kind.FRACTION ? Sign.CHANGED : Sign.APPEARED, field);
      }
    } else if (Double.isNaN(now) && Math.abs(before) > 0) {
      show(Sign.BLANKED, field);
    } else if (!Double.isNaN(now) && !FREE.contains(field) && derived.modified(index) != 1) {
      moved(field, before, now);
    }
  }

  private void moved(Field field, double before, double now) {
    boolean priced = field == Field.INTEREST_RATE || field == Field.PAYMENT;
    if ((priced || field == Field.NEXT_RESET_MONTH) && mayReprice()) {
      return;
    }
    int elapsed = loan().month(index) - loan().month(index - 1);
    boolean clock = field == Field.LOAN_AGE || field == Field.REMAINING_MONTHS;
    double change = now - before - (field == Field.LOAN_AGE ? elapsed : clock ? -elapsed : 0);
    double size = Math.abs(before);
    double same =
        switch (field.kind()) {
          case MONTH -> 1;
          case MONEY -> MONEY_ROUNDING * size;
          case PERCENT -> field == Field.INDEX_VALUE ? INDEX_POINTS : ROUNDING * size;
          default -> clock ? 3 + SHARP * size : ROUNDING * size;
        };
    if (Math.abs(change) > same && !DRIFTING.contains(field)) {
      show(priced ? Sign.REPRICED : Sign.CHANGED, field);
    }
    // A score is often refreshed, which a book's past then excuses.
    if (field == Field.CREDIT_SCORE
        ? Math.abs(change) > SHARP_POINTS
        : DRIFTING.contains(field) && Math.abs(change) > SHARP * size) {
      show(change > 0 ? Sign.SHIFTED_UP : Sign.SHIFTED_DOWN, field);
    }
  }

  /** Releases up to 0.2.0 read fewer fields from the same columns. */
  private boolean isReadAlike() {
    return loan().hasEarlierRules(index - 1) == loan().hasEarlierRules(index);
  }

  /** Business loans float whether or not the tape says so. */
  private boolean mayReprice() {
    LoanClass loanClass = LoanClass.of(loan(), index - 1);
    boolean notDue = loan().number(Field.NEXT_RESET_MONTH, index - 1) > loan().month(index) + 2;
    return (ContractTerms.isAdjustable(loan(), index - 1) && !notDue)
        || RecordSigns.isLine(loan(), index - 1)
        || loanClass == LoanClass.COMMERCIAL
        || loanClass == LoanClass.OTHER_REAL_ESTATE;
  }

  private void show(Sign sign, Field field) {
    sheet.show(
        sign,
        field,
        witness,
        () ->
            RecordSigns.written(field, loan().number(field, index - 1))
                + " to "
                + RecordSigns.written(field, loan().number(field, index)));
  }

  private LoanHistory loan() {
    return derived.history();
  }
}
