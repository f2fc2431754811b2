package io.rollcast.engine.loan;

import io.rollcast.engine.contract.LevelPayment;
import io.rollcast.engine.contract.LoanContract;

/**
 * A loan's history with the blanks filled that can be derived. Each record's values rest only on
 * that record and earlier ones. Unknown values are NaN.
 */
public class DerivedHistory {
  /** A US mortgage's first instalment falls due in the second month after closing. */
  private static final int FIRST_PAYMENT_LAG = 2;

  /** The agencies mask a loan's balance up to this age, in months. */
  static final int MASKED_MONTHS = 6;

  /** The usual balloon loan's term, at most, in months. */
  private static final int LONGEST_BALLOON = 122;

  private final LoanHistory history;
  private final double[] age;
  private final double[] rate;
  private final double[] balance;
  private final double[] modified;
  private final boolean[] everDelinquent;

  /** By record, the index of its loan's first: an id may have gone to another loan. */
  private final int[] first;

  public DerivedHistory(LoanHistory history) {
    this.history = history;
    int size = history.size();
    age = new double[size];
    rate = new double[size];
    balance = new double[size];
    modified = new double[size];
    everDelinquent = new boolean[size];
    first = new int[size];
    int lastReported = -1;
    for (int i = 0; i < size; i++) {
      boolean follows = i > 0 && !history.isNewLoan(i);
      first[i] = follows ? first[i - 1] : i;
      lastReported = follows ? lastReported : -1;
      age[i] = deriveAge(i);
      rate[i] =
          orElse(
              history.number(Field.INTEREST_RATE, i),
              orElse(follows ? rate[i - 1] : Double.NaN, history.number(Field.ORIGINAL_RATE, i)));
      // Freddie Mac's older files flag only the month of a modification.
      double before = follows ? modified[i - 1] : Double.NaN;
      modified[i] = before == 1 ? 1 : orElse(history.number(Field.MODIFIED, i), before);
      double reported = history.number(Field.BALANCE, i);
      // The agencies mask the first months' balances as blank or 0.
      if (reported > 0
          || (reported == 0
              && (lastReported >= 0
                  || (history.isOnTape(i) && age[i] > MASKED_MONTHS)
                  || TapeRules.mayBeLineOfCredit(history, i)))) {
        balance[i] = reported;
        lastReported = i;
      } else {
        balance[i] =
            lastReported < 0
                ? orElse(scheduledBalance(i), reported)
                : balance[lastReported] * orElse(shareLeft(lastReported, i, rate[lastReported]), 1);
      }
      everDelinquent[i] =
          (follows && everDelinquent[i - 1])
              || history.monthsBehind(i) >= 2
              || history.number(Field.EVER_DELINQUENT, i) == 1;
    }
  }

  public final LoanHistory history() {
    return history;
  }

  /** In months; 1 in the month of the first payment. */
  public final double age(int index) {
    return age[index];
  }

  /** The note rate, in percent. */
  public final double rate(int index) {
    return rate[index];
  }

  /** As reported, or else the first note rate seen. */
  public final double originalRate(int index) {
    return orElse(history.number(Field.ORIGINAL_RATE, index), rate[first[index]]);
  }

  public final double balance(int index) {
    return balance[index];
  }

  public final double modified(int index) {
    return modified[index];
  }

  public final boolean everDelinquent(int index) {
    return everDelinquent[index];
  }

  public final double originationMonth(int index) {
    return orElse(
        history.number(Field.ORIGINATION_MONTH, index),
        history.month(index) - age[index] + 1 - FIRST_PAYMENT_LAG);
  }

  /** Instalments that fall due after the record's month. */
  public final double instalmentsLeft(int index) {
    double left = history.number(Field.MATURITY_MONTH, index) - history.month(index);
    if (!Double.isNaN(left) && !(left < 0 && maturesBeforeItIsMade(index))) {
      return left;
    }
    left =
        orElse(
            history.number(Field.REMAINING_MONTHS, index),
            history.number(Field.TERM_MONTHS, index) - age[index]);
    return Double.isNaN(left) ? instalmentsToRepay(index) : left;
  }

  /** Such a maturity is a filler or a slip, and is passed over. */
  final boolean maturesBeforeItIsMade(int index) {
    return history.number(Field.MATURITY_MONTH, index)
            < history.number(Field.ORIGINATION_MONTH, index)
        && !history.hasEarlierRules(index);
  }

  /** In months at the stated payment, less any arrears. NaN if it never does. */
  private double instalmentsToRepay(int index) {
    Instalment stated = Instalment.stated(history, index);
    double count =
        stated
            .frequency()
            .instalmentsToRepay(history.number(Field.BALANCE, index), stated.amount(), rate[index]);
    // A payment is rounded to the cent, so a small remainder goes with the last one.
    return count > 0 && stated.frequency().months(count) <= Field.TERM_MONTHS.max()
        ? Math.ceil(stated.frequency().months(Math.ceil(count - 0.05)))
            - Math.max(0, history.monthsBehind(index))
        : Double.NaN;
  }

  /** The whole months for which a balance has stayed unpaid since maturity; 0 if none has. */
  public final int monthsPastMaturity(int index) {
    double left = instalmentsLeft(index);
    return left < 0 && balance[index] > 0 && !history.hasEarlierRules(index) ? (int) -left : 0;
  }

  /**
   * The share of the amount lent that the contract leaves owing at a record. NaN where it is a
   * level one that is still running, for which the term and the age say it all.
   */
  public final double shareOwingByTerms(int index) {
    if (history.hasEarlierRules(index)) {
      return Double.NaN;
    } else if (!(hasTerms(index) || instalmentsLeft(index) <= 0)) {
      // A label without its terms still shows that a short loan has not been repaid at that pace.
      return term(index) <= LONGEST_BALLOON
              && ContractKind.namedIn(history.attributes(index)).contains(ContractKind.BALLOON)
          ? 1
          : Double.NaN;
    }
    return terms(index, Math.max(0, history.monthsBehind(index))).shareOwing();
  }

  /** The original term, in months. */
  public final double term(int index) {
    return orElse(history.number(Field.TERM_MONTHS, index), age[index] + instalmentsLeft(index));
  }

  /** The contract at a record, for a loan that has missed so many instalments. */
  public final ContractTerms terms(int index, int monthsBehind) {
    return new ContractTerms(this, index, monthsBehind);
  }

  /** False where the contract is sure to be a {@link LevelPayment}. Quicker than {@link #terms}. */
  public final boolean hasTerms(int index) {
    return ContractTerms.hasAny(history, index);
  }

  /** An adjustable rate's index in a record's month, in percent, where a macro series has it. */
  protected double publishedIndex(int index) {
    return Double.NaN;
  }

  /** The share of one record's balance that its schedule leaves owing at a later one. */
  public final double shareLeft(int from, int to, double atRate) {
    int behindThen = Math.max(0, history.monthsBehind(from));
    int paid =
        history.month(to)
            - history.month(from)
            + behindThen
            - Math.max(0, history.monthsBehind(to));
    LoanContract contract =
        hasTerms(from)
            ? terms(from, behindThen).contract()
            : new LevelPayment(atRate, instalmentsLeft(from) + behindThen);
    return contract.schedule(LoanContract.STILL_INDEX).owedAfter(Math.max(0, paid));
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
    if (hasTerms(index) && !history.hasEarlierRules(index) && age[index] < term(index)) {
      return history.number(Field.ORIGINAL_BALANCE, index) * shareOwingByTerms(index);
    }
    double paid = Math.max(0, age[index] - Math.max(0, history.monthsBehind(index)));
    LoanContract original =
        new LevelPayment(
            orElse(history.number(Field.ORIGINAL_RATE, index), rate[index]), term(index));
    return Double.isNaN(paid)
        ? Double.NaN
        : history.number(Field.ORIGINAL_BALANCE, index)
            * original.schedule(LoanContract.STILL_INDEX).owedAfter((int) paid);
  }

  public static double orElse(double value, double fallback) {
    return Double.isNaN(value) ? fallback : value;
  }
}
