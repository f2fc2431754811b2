package io.rollcast.engine.covariate;

import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Region;
import io.rollcast.engine.loan.Amortisation;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Traits;

/**
 * A loan's history with the blanks filled that can be derived. Each record's facts rest only on
 * that record and earlier ones. Unknown values are NaN.
 */
public final class LoanFacts {
  /** A US mortgage's first instalment falls due in the second month after closing. */
  private static final int FIRST_PAYMENT_LAG = 2;

  private final LoanHistory history;
  private final Region[] region;
  private final double[] age;
  private final double[] rate;
  private final double[] balance;
  private final double[] modified;
  private final int firstSerious;

  public LoanFacts(LoanHistory history, Economy economy) {
    this.history = history;
    int size = history.size();
    region = new Region[size];
    age = new double[size];
    rate = new double[size];
    balance = new double[size];
    modified = new double[size];
    int serious = size;
    int lastReported = -1;
    for (int i = 0; i < size; i++) {
      Traits traits = history.traits(i);
      region[i] =
          i > 0 && traits.equals(history.traits(i - 1))
              ? region[i - 1]
              : economy.region(traits.text(Field.MSA), traits.text(Field.PROPERTY_STATE));
      age[i] = deriveAge(i);
      rate[i] =
          orElse(
              history.number(Field.INTEREST_RATE, i),
              orElse(i > 0 ? rate[i - 1] : Double.NaN, traits.number(Field.ORIGINAL_RATE)));
      modified[i] = orElse(history.number(Field.MODIFIED, i), i > 0 ? modified[i - 1] : Double.NaN);
      double reported = history.number(Field.BALANCE, i);
      // The agencies mask the first months' balances as blank or 0.
      if (reported > 0 || (reported == 0 && lastReported >= 0)) {
        balance[i] = reported;
        lastReported = i;
      } else {
        balance[i] =
            lastReported < 0
                ? orElse(scheduledBalance(i), reported)
                : rolledForward(lastReported, i);
      }
      if (serious == size
          && (history.monthsBehind(i) >= 2 || history.number(Field.EVER_DELINQUENT, i) == 1)) {
        serious = i;
      }
    }
    firstSerious = serious;
  }

  public LoanHistory history() {
    return history;
  }

  public Region region(int index) {
    return region[index];
  }

  /** In months; 1 in the month of the first payment. */
  public double age(int index) {
    return age[index];
  }

  /** The note rate, in percent. */
  public double rate(int index) {
    return rate[index];
  }

  public double balance(int index) {
    return balance[index];
  }

  double modified(int index) {
    return modified[index];
  }

  public boolean everDelinquent(int index) {
    return index >= firstSerious;
  }

  public double originationMonth(int index) {
    return orElse(
        history.number(Field.ORIGINATION_MONTH, index),
        history.month(index) - age[index] + 1 - FIRST_PAYMENT_LAG);
  }

  /** Instalments that fall due after the record's month. */
  public double instalmentsLeft(int index) {
    return orElse(
        history.number(Field.MATURITY_MONTH, index) - history.month(index),
        history.number(Field.TERM_MONTHS, index) - age[index]);
  }

  /** As reported, or else from the original LTV, the balance paid down and house prices since. */
  double currentLtv(int index) {
    double reported = history.number(Field.CURRENT_LTV, index);
    double origination = originationMonth(index);
    if (!Double.isNaN(reported) || Double.isNaN(origination)) {
      return reported;
    }
    return history.number(Field.ORIGINAL_LTV, index)
        * (balance[index] / history.number(Field.ORIGINAL_BALANCE, index))
        / region[index].housePrices().ratio((int) origination, history.month(index));
  }

  private double deriveAge(int index) {
    int month = history.month(index);
    double firstPayment = history.number(Field.FIRST_PAYMENT_MONTH, index);
    if (!Double.isNaN(firstPayment)) {
      return month - firstPayment + 1;
    }
    double dated = month - history.number(Field.ORIGINATION_MONTH, index) - FIRST_PAYMENT_LAG + 1;
    double reported = history.number(Field.LOAN_AGE, index);
    // An origination month fixes the age only to within the lag; further off, the age has
    // restarted.
    if (Math.abs(reported - dated) <= FIRST_PAYMENT_LAG) {
      return reported;
    }
    return orElse(
        dated,
        orElse(
            reported, index > 0 ? age[index - 1] + month - history.month(index - 1) : Double.NaN));
  }

  private double scheduledBalance(int index) {
    double paid = Math.max(0, age[index] - Math.max(0, history.monthsBehind(index)));
    double term =
        orElse(history.number(Field.TERM_MONTHS, index), age[index] + instalmentsLeft(index));
    return history.number(Field.ORIGINAL_BALANCE, index)
        * Amortisation.shareLeft(
            orElse(history.number(Field.ORIGINAL_RATE, index), rate[index]), term, paid);
  }

  private double rolledForward(int from, int index) {
    int behindThen = Math.max(0, history.monthsBehind(from));
    int paid =
        history.month(index)
            - history.month(from)
            + behindThen
            - Math.max(0, history.monthsBehind(index));
    double shareLeft =
        Amortisation.shareLeft(rate[from], instalmentsLeft(from) + behindThen, Math.max(0, paid));
    return balance[from] * orElse(shareLeft, 1);
  }

  static double orElse(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }
}
