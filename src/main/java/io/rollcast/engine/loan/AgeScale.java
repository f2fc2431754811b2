package io.rollcast.engine.loan;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;

/**
 * Loan age as the clock of a survival analysis, counted in a dataset's steps. A transition belongs
 * to the period in which it ends, so a monthly record of age 11 is at risk in period 12. Quarterly
 * ages round up to a whole quarter.
 */
public record AgeScale(int stepMonths) implements Serializable {
  /** A loan is on the book a month or two before its first payment; no term nears a century. */
  private static final int YOUNGEST = -12;

  private static final int OLDEST = 1200;

  /** Whether an age, in months, is known and possible. */
  public static boolean isUsable(double age) {
    return age >= YOUNGEST && age <= OLDEST;
  }

  /** The period of the transition from a record of this age. */
  public int period(double age) {
    double possible = age < YOUNGEST ? YOUNGEST : age > OLDEST ? OLDEST : age;
    return (int) Math.ceil(possible / stepMonths) + 1;
  }

  /** The age, in months, at which a period ends. */
  public int age(int period) {
    return period * stepMonths;
  }

  /** What to say of transitions that have no place on the scale. */
  public static Warning leftOut(long transitions) {
    return FitMessage.AGE_UNKNOWN.say(Words.count(transitions, "transition"));
  }

  /** The refusal for loans of which none has an age. */
  public static Refusal noAges() {
    return new Refusal(
        "missing-age",
        "Hazards are measured by loan age, and no transition has one. Import the loans with"
            + " loanAge, firstPaymentMonth or originationMonth.");
  }
}
