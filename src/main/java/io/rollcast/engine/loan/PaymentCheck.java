package io.rollcast.engine.loan;

import static io.rollcast.engine.loan.DerivedHistory.orElse;

import io.rollcast.engine.contract.Frequency;
import io.rollcast.engine.warning.LoanMessage;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tests a payment against the loan's own arithmetic. Three things each imply the instalment: the
 * balance and the months left, the original balance and the term, and last month's fall in the
 * balance. A payment that none bears out is read in the way that one does, or else is doubted.
 */
final class PaymentCheck {
  /** Interest by actual days over 360 is 1.4% more than by twelfths. */
  private static final double NEAR = 0.015;

  /** Too close for chance. */
  private static final double EXACT = 0.001;

  /** Less than this above the level payment is rounding up, and no escrow. */
  private static final double LEAST_ESCROW = 0.03;

  /** No escrow makes a payment this many times the level one. */
  private static final double MOST_WITH_ESCROW = 2.5;

  private static final int LONGEST_AMORTISATION = 480;

  private final DerivedHistory loan;
  private final int index;
  private final double bearing;
  private final int months;
  private final boolean interestOnly;
  private final double rate;
  private final Instalment stated;

  /**
   * Of one record.
   *
   * @param bearing the balance that bears interest, in currency units
   * @param months those that its instalments are sized for, arrears included
   */
  PaymentCheck(DerivedHistory loan, int index, double bearing, int months, boolean interestOnly) {
    this.loan = loan;
    this.index = index;
    this.bearing = bearing;
    this.months = months;
    this.interestOnly = interestOnly;
    rate = loan.rate(index);
    stated = Instalment.stated(loan.history(), index);
  }

  Instalment settle() {
    double whole = number(Field.PAYMENT);
    if (whole > stated.amount()
        && isBorneOut(whole)
        && (!isBorneOut(stated.amount())
            || Math.abs(whole - level()) < Math.abs(stated.amount() - level()))) {
      return stated.of(whole); // the escrow is collected on top of it
    } else if (isBorneOut(stated.amount())) {
      return stated;
    }
    Repayment implied = stated.repayment() == null ? impliedRepayment() : null;
    if (implied != null) {
      return stated.repaying(implied).saying(LoanMessage.REPAYMENT_INFERRED.say(implied.key()));
    }
    Frequency other = otherFrequency();
    if (other != null) {
      return other.perYear() <= 12 || cannotBeMonthly(other)
          ? stated.due(other).saying(LoanMessage.FREQUENCY_INFERRED.say(other.words()))
          : stated.saying(LoanMessage.FREQUENCY_IN_DOUBT.say(other.words()));
    }
    double proven = number(Field.ESCROW) == 0 ? Double.NaN : provenInstalment();
    // Half a monthly payment every two weeks is a twelfth more than the loan needs.
    double least = stated.frequency().perYear() > 12 ? ContractTerms.FAR : LEAST_ESCROW;
    if (stated.amount() > (1 + least) * proven) {
      return stated.of(proven).saying(LoanMessage.ESCROW_INFERRED.say());
    }
    return doubted();
  }

  private boolean isBorneOut(double amount) {
    Frequency frequency = stated.frequency();
    return fitsBalance(amount, frequency, NEAR)
        || fitsOriginal(amount, frequency, NEAR)
        || (frequency.perYear() == 12
            && (isWithin(NEAR, amount, lastPaid()) || isSizedForUsualBalloon(amount)));
  }

  private boolean fitsBalance(double amount, Frequency frequency, double tolerance) {
    // Round figures often make a payment some period's interest by chance.
    boolean mayBeInterest =
        interestOnly
            || frequency.equals(stated.frequency())
            || bearing == number(Field.ORIGINAL_BALANCE);
    return repays(bearing, months, amount, frequency, tolerance)
        || (mayBeInterest
            && isWithin(
                interestOnly ? ContractTerms.ABOUT_INTEREST - 1 : EXACT,
                amount,
                bearing * frequency.interest(rate)));
  }

  private boolean fitsOriginal(double amount, Frequency frequency, double tolerance) {
    return repays(number(Field.ORIGINAL_BALANCE), originalMonths(), amount, frequency, tolerance);
  }

  /** Dates that are kept by the month leave the term a month out either way. */
  private boolean repays(
      double principal, double term, double amount, Frequency frequency, double tolerance) {
    if (!(principal > 0 && term > 0)) {
      return false;
    }
    double least = principal * frequency.levelOver(rate, term + 1);
    double most = principal * frequency.levelOver(rate, term - 1);
    return isWithin(tolerance, amount, least)
        || isWithin(tolerance, amount, most)
        || (frequency.monthsApart() == 1 && amount > least && amount < most);
  }

  private boolean isSizedForUsualBalloon(double amount) {
    double original = number(Field.ORIGINAL_BALANCE);
    return original > 0
        && IntStream.of(120, 180, 240, 300, 360, LONGEST_AMORTISATION)
            .filter(term -> term > originalMonths())
            .anyMatch(
                term -> isWithin(EXACT, amount, original * Frequency.MONTHLY.level(rate, term)));
  }

  private @Nullable Repayment impliedRepayment() {
    double amount = stated.amount();
    double life = orElse(loan.term(index), months) + 1;
    if (amount >= bearing
        && amount <= (1 + NEAR) * bearing * (1 + life * rate / 1200)
        && !(bearing < (1 - NEAR) * number(Field.ORIGINAL_BALANCE))) {
      return Repayment.BULLET;
    }
    double principal = bearing * stated.frequency().levelOver(0, months);
    double interest = bearing * stated.frequency().interest(rate);
    return isWithin(EXACT / 10, amount, principal)
            || isWithin(EXACT / 10, amount, principal + interest)
        ? Repayment.EQUAL_PRINCIPAL
        : null;
  }

  /** A frequency that the record states gives way only to an exact fit, at a very different one. */
  private @Nullable Frequency otherFrequency() {
    double tolerance = number(Field.PAYMENTS_PER_YEAR) > 0 ? EXACT : NEAR;
    for (Frequency other : Frequency.USUAL) {
      double times = other.perYear() / (double) stated.frequency().perYear();
      if ((times <= 0.5 || times >= 2)
          && (fitsBalance(stated.amount(), other, tolerance)
              || fitsOriginal(stated.amount(), other, tolerance))) {
        return other;
      }
    }
    return null;
  }

  /** A small payment may as well be a monthly one that leaves a balloon. */
  private boolean cannotBeMonthly(Frequency other) {
    double amount = stated.amount();
    return (amount < bearing * Frequency.MONTHLY.level(rate, LONGEST_AMORTISATION)
            && !isWithin(ContractTerms.ABOUT_INTEREST - 1, amount, bearing * rate / 1200))
        || lastPaid() > 1.5 * amount
        || (loan.age(index) >= 12
            && fitsBalance(amount, other, NEAR)
            && fitsOriginal(amount, other, NEAR));
  }

  /** The instalment that two of the three sources agree on; NaN if no two do. */
  private double provenInstalment() {
    if (interestOnly) {
      // Had the payment held principal, the balance would have fallen by now.
      return loan.age(index) > 2 && bearing == number(Field.ORIGINAL_BALANCE)
          ? bearing * stated.frequency().interest(rate)
          : Double.NaN;
    }
    double paid = stated.frequency().perYear() == 12 ? lastPaid() : Double.NaN;
    if (fitsOriginal(level(), stated.frequency(), NEAR) || isWithin(NEAR, paid, level())) {
      return level();
    }
    return original() > level() && isWithin(NEAR, paid, original()) ? original() : Double.NaN;
  }

  /** Without the original terms, a loan that has been partly prepaid looks the same. */
  private Instalment doubted() {
    double amount = stated.amount();
    double far = 1 + ContractTerms.FAR;
    if (amount > far * level()
        && (amount > far * original()
            || (Double.isNaN(original())
                && (Double.isNaN(number(Field.ESCROW)) || amount > MOST_WITH_ESCROW * level())))) {
      return stated.saying(LoanMessage.PAYMENT_ABOVE_TERMS.say());
    }
    return amount < number(Field.PAYMENT) && far * amount < level()
        ? stated.saying(LoanMessage.ESCROW_LEAVES_BALLOON.say())
        : stated;
  }

  private double level() {
    return bearing * stated.frequency().levelOver(rate, months);
  }

  private double original() {
    return number(Field.ORIGINAL_BALANCE) * stated.frequency().levelOver(rate, originalMonths());
  }

  private double originalMonths() {
    double sizedFor = number(Field.AMORTISATION_MONTHS);
    return sizedFor > 0 ? sizedFor : loan.term(index);
  }

  /** The principal and interest that the fall in the balance since last month shows. */
  private double lastPaid() {
    LoanHistory history = loan.history();
    if (index == 0
        || history.isNewLoan(index)
        || history.month(index - 1) != history.month(index) - 1) {
      return Double.NaN;
    }
    double fall = history.number(Field.BALANCE, index - 1) - number(Field.BALANCE);
    return fall > 0 ? fall + (bearing + fall) * rate / 1200 : Double.NaN;
  }

  private static boolean isWithin(double share, double value, double target) {
    return Math.abs(value - target) <= share * target;
  }

  private double number(Field field) {
    return loan.history().number(field, index);
  }
}
