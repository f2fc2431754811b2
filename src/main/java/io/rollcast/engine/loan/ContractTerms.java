package io.rollcast.engine.loan;

import static io.rollcast.engine.loan.DerivedHistory.orElse;

import io.rollcast.engine.contract.Adjustable;
import io.rollcast.engine.contract.Balloon;
import io.rollcast.engine.contract.DeferredPrincipal;
import io.rollcast.engine.contract.EqualPrincipal;
import io.rollcast.engine.contract.Frequency;
import io.rollcast.engine.contract.InterestOnly;
import io.rollcast.engine.contract.LevelPayment;
import io.rollcast.engine.contract.LineOfCredit;
import io.rollcast.engine.contract.LoanContract;
import io.rollcast.engine.contract.Spaced;
import io.rollcast.engine.contract.StatedPayment;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A loan's contract as one of its records gives it, and what had to be assumed. docs/methods.md has
 * the rules.
 */
public final class ContractTerms {
  /** A stated payment this close to the level one is that one, rounded. */
  private static final double ROUNDING = 0.001;

  /** A payment this close to the month's interest is interest alone: months differ in days. */
  static final double ABOUT_INTEREST = 1.035;

  /** A payment this far from the level one leaves a balloon, or has something else in it. */
  static final double FAR = 0.1;

  private static final int USUAL_RESET_MONTHS = 12;

  /** In months left. */
  private static final int LONGEST_UNSAID_BALLOON = 180;

  private static final Field[] AMOUNTS_AND_DATES = {
    Field.PAYMENT,
    Field.AMORTISATION_MONTHS,
    Field.INTEREST_ONLY,
    Field.INTEREST_ONLY_UNTIL,
    Field.INTEREST_ONLY_MONTHS,
    Field.DEFERRED_BALANCE,
    Field.CREDIT_LIMIT,
    Field.DRAW_END_MONTH
  };

  private final DerivedHistory loan;
  private final int index;
  private final int behind;
  private final int instalments;
  private final double rate;
  private final Set<ContractKind> kinds = EnumSet.noneOf(ContractKind.class);
  private final List<Warning> assumed = new ArrayList<>();
  private LoanContract contract;
  private Instalment instalment;

  /**
   * Reads a record's terms.
   *
   * @param behind the missed instalments, which come first in the schedule
   */
  ContractTerms(DerivedHistory loan, int index, int behind) {
    this.loan = loan;
    this.index = index;
    this.behind = behind;
    rate = loan.rate(index);
    double left = Math.max(1, loan.instalmentsLeft(index)) + behind;
    instalments = (int) left;
    contract = new LevelPayment(rate, left);
    instalment = Instalment.stated(loan.history(), index);
    if (hasAny(loan.history(), index) && !Double.isNaN(rate + left)) {
      read();
    }
  }

  /** Whether a record has any term that could make its contract other than level. */
  static boolean hasAny(LoanHistory history, int index) {
    for (Field field : AMOUNTS_AND_DATES) {
      if (history.number(field, index) > 0) {
        return true;
      }
    }
    Repayment repayment = Repayment.stated(history, index);
    return isAdjustable(history, index)
        || history.number(Field.PAYMENTS_PER_YEAR, index) < 12
        || (repayment != null && repayment != Repayment.LEVEL);
  }

  public static boolean isAdjustable(LoanHistory history, int index) {
    return history.number(Field.NEXT_RESET_MONTH, index) > 0
        || history.number(Field.RESET_EVERY_MONTHS, index) > 0
        || (Math.abs(history.number(Field.MARGIN, index)) > 0
            && history.number(Field.INDEX_VALUE, index) > 0);
  }

  public LoanContract contract() {
    return contract;
  }

  /**
   * The stated payment's principal and interest in an average month, in currency units. NaN without
   * one, or where it says nothing of a month's instalment.
   */
  public double monthlyPayment() {
    return kinds.contains(ContractKind.BULLET) || kinds.contains(ContractKind.EQUAL_PRINCIPAL)
        ? Double.NaN
        : instalment.aMonth();
  }

  /**
   * Whether no reading of the payment fits the balance, rate and term. A short loan may leave a
   * balloon unsaid, and a long one seldom does.
   */
  public boolean paymentIsUnexplained() {
    boolean unsaidBalloon =
        kinds.equals(Set.of(ContractKind.BALLOON))
            && !(number(Field.AMORTISATION_MONTHS) > 0)
            && instalments > LONGEST_UNSAID_BALLOON;
    return unsaidBalloon
        || assumed.contains(LoanMessage.PAYMENT_BELOW_INTEREST.say())
        || assumed.stream().anyMatch(note -> note.kind() == Kind.PAYMENT_IN_DOUBT);
  }

  /** Whether every month has an instalment. */
  public boolean fallsDueMonthly() {
    return instalment.frequency().monthsApart() == 1;
  }

  /**
   * The share of the amount lent that these terms leave owing by now; 1 where they do not show it.
   * A loan that still owes after maturity was not repaid by its instalments.
   */
  double shareOwing() {
    double gone = Math.min(instalmentsGone() - behind, loan.term(index) - 1);
    double free =
        Math.max(
            0,
            orElse(
                number(Field.INTEREST_ONLY_UNTIL) - loan.history().month(index) + instalmentsGone(),
                positive(Field.INTEREST_ONLY_MONTHS, 0)));
    double paid = gone - free;
    if (!(paid > 0)
        || kinds.contains(ContractKind.BULLET)
        || kinds.contains(ContractKind.INTEREST_ONLY)
        || kinds.contains(ContractKind.LINE_OF_CREDIT)) {
      return 1;
    }
    double over = positive(Field.AMORTISATION_MONTHS, Double.NaN) - free;
    boolean matured = loan.instalmentsLeft(index) <= 0;
    if (Double.isNaN(over) && (matured || kinds.contains(ContractKind.BALLOON))) {
      over =
          paid + Frequency.MONTHLY.instalmentsToRepay(loan.balance(index), monthlyPayment(), rate);
    } else if (Double.isNaN(over)) {
      over = loan.term(index) - free;
    }
    double share =
        new LevelPayment(kinds.contains(ContractKind.EQUAL_PRINCIPAL) ? 0 : rate, over)
            .owedAfter((int) paid);
    return share > 0 ? share : 1;
  }

  /** Such as "level-payment", or "adjustable + interest-only". */
  public String kind() {
    return kinds.isEmpty()
        ? "level-payment"
        : kinds.stream().map(ContractKind::key).collect(Collectors.joining(" + "));
  }

  /** A sentence for each term that the record lacks or leaves in doubt. None names the loan. */
  public List<Warning> assumed() {
    List<Warning> all = new ArrayList<>(assumed);
    if (loan.maturesBeforeItIsMade(index)) {
      all.add(LoanMessage.MATURITY_BEFORE_ORIGINATION.say());
    }
    Attributes attributes = loan.history().attributes(index);
    Set<ContractKind> named = ContractKind.namedIn(attributes);
    for (ContractKind kind :
        List.of(
            ContractKind.LINE_OF_CREDIT,
            ContractKind.ADJUSTABLE,
            ContractKind.INTEREST_ONLY,
            ContractKind.BALLOON,
            ContractKind.BULLET,
            ContractKind.EQUAL_PRINCIPAL)) {
      if (named.contains(kind) && !hasTermsOf(kind)) {
        all.add(LoanMessage.KIND_WITHOUT_TERMS.say(kind.key()));
      }
    }
    return all;
  }

  private boolean hasTermsOf(ContractKind kind) {
    return kinds.contains(kind)
        || switch (kind) {
          case BULLET, EQUAL_PRINCIPAL ->
              instalment.repayment() != null || loan.history().hasEarlierRules(index);
          case INTEREST_ONLY ->
              kinds.contains(ContractKind.BULLET)
                  || !Double.isNaN(interestOnlyLeft())
                  || number(Field.PAYMENT) > 0;
          case BALLOON ->
              kinds.contains(ContractKind.BULLET)
                  || number(Field.AMORTISATION_MONTHS) > 0
                  || number(Field.PAYMENT) > 0;
          default -> false;
        };
  }

  private void read() {
    double balance = loan.balance(index);
    double deferred =
        balance > 0 ? Math.min(1, orElse(number(Field.DEFERRED_BALANCE), 0) / balance) : 0;
    if (deferred > 0) {
      lay(ContractKind.DEFERRED_PRINCIPAL, new DeferredPrincipal(contract, deferred));
    }
    if (isAdjustable(loan.history(), index)) {
      lay(ContractKind.ADJUSTABLE, adjustable());
    }
    // The borrower pays on all that is owed, whatever the ledger has written off.
    double owed =
        instalment.amount() > 0 && balance > 0
            ? balance + WriteDowns.of(loan.history(), index).offBalance()
            : Double.NaN;
    boolean line = number(Field.CREDIT_LIMIT) > 0 || number(Field.DRAW_END_MONTH) > 0;
    if (!line) {
      checkPayment(owed * (1 - deferred));
    }
    if (instalment.repayment() == Repayment.BULLET) {
      lay(ContractKind.BULLET, new InterestOnly(contract, instalments));
      if (line) {
        kinds.add(ContractKind.LINE_OF_CREDIT);
      }
      return;
    }
    Frequency frequency = instalment.frequency();
    if (!fallsDueMonthly()) {
      lay(ContractKind.PERIODIC, new Spaced(contract, frequency.monthsApart()));
      assumed.add(LoanMessage.NOT_DUE_MONTHLY.say(frequency.words()));
    }
    double payment = instalment.aMonth() / owed;
    double interest = (1 - deferred) * rate / 1200;
    boolean repays = payment > ABOUT_INTEREST * interest;
    if (line && readLine(payment, repays)) {
      return;
    }
    int interestOnly = readInterestOnly(repays);
    int term = readBalloon();
    if (instalment.repayment() == Repayment.EQUAL_PRINCIPAL) {
      readEqualPrincipal(interestOnly > 0 ? Double.NaN : payment / (1 - deferred), term);
    } else if (!Double.isNaN(payment) && (interestOnly == 0 || repays)) {
      double level = (1 - deferred) * frequency.aMonth(frequency.levelOver(rate, term));
      if (Math.abs(payment - level) > ROUNDING * level && instalments > behind + 1) {
        readPayment(payment, level, interest);
      }
    }
  }

  private void checkPayment(double bearing) {
    Repayment stated = instalment.repayment();
    if (bearing > 0
        && instalments > behind + 1
        && (stated == null || stated == Repayment.LEVEL)
        && !loan.history().hasEarlierRules(index)) {
      boolean interestOnly = orElse(interestOnlyLeft(), number(Field.INTEREST_ONLY)) > 0;
      instalment = new PaymentCheck(loan, index, bearing, sizedFor(), interestOnly).settle();
      if (instalment.note() != null) {
        assumed.add(instalment.note());
      }
    }
  }

  private void readPayment(double payment, double level, double interest) {
    boolean leavesBalloon = payment < (1 - FAR) * level && !kinds.contains(ContractKind.ADJUSTABLE);
    contract = new StatedPayment(contract, payment);
    if (leavesBalloon || kinds.isEmpty()) {
      kinds.add(leavesBalloon ? ContractKind.BALLOON : ContractKind.STATED_PAYMENT);
    }
    if (payment < interest / ABOUT_INTEREST) {
      assumed.add(LoanMessage.PAYMENT_BELOW_INTEREST.say());
    } else if (loan.history().hasEarlierRules(index)
        && payment > (1 + FAR) * level
        && kinds.equals(Set.of(ContractKind.STATED_PAYMENT))) {
      double original =
          number(Field.ORIGINAL_BALANCE) * new LevelPayment(rate, loan.term(index)).payment(1);
      if (number(Field.PAYMENT) > (1 + FAR) * original) {
        assumed.add(LoanMessage.PAYMENT_MAY_HOLD_ESCROW.say());
      }
    }
  }

  /**
   * Lenders state such a loan's payment with its interest or without. One that is too small on both
   * readings leaves a balloon.
   */
  private void readEqualPrincipal(double payment, int term) {
    lay(ContractKind.EQUAL_PRINCIPAL, new EqualPrincipal(contract));
    Frequency frequency = instalment.frequency();
    if (payment < (1 - FAR) * frequency.aMonth(frequency.levelOver(0, term))
        && instalments > behind + 1) {
      double months = Math.min(Field.AMORTISATION_MONTHS.max(), 1 / payment);
      lay(ContractKind.BALLOON, new Balloon(contract, (int) Math.round(months)));
      assumed.add(LoanMessage.PAYMENT_IS_PRINCIPAL.say());
    }
  }

  /** Whether the line can still be drawn on. After that it is like any other loan. */
  private boolean readLine(double payment, boolean repays) {
    double draw = dueBy(Field.DRAW_END_MONTH);
    if (Double.isNaN(draw)) {
      assumed.add(LoanMessage.NO_DRAW_END.say());
    }
    lay(ContractKind.LINE_OF_CREDIT, new LineOfCredit(contract, (int) orElse(draw, instalments)));
    if (draw != 0 && repays) {
      contract = new StatedPayment(contract, payment);
    }
    return draw != 0;
  }

  /** Gives the instalments still to come that are interest alone. */
  private int readInterestOnly(boolean repays) {
    double count = interestOnlyLeft();
    boolean said = number(Field.INTEREST_ONLY) == 1 || number(Field.INTEREST_ONLY_MONTHS) > 0;
    if (Double.isNaN(count) && said && !repays) {
      assumed.add(LoanMessage.NO_INTEREST_ONLY_END.say());
      count = instalments;
    }
    if (count > 0) {
      lay(ContractKind.INTEREST_ONLY, new InterestOnly(contract, (int) count));
    }
    return count > 0 ? (int) count : 0;
  }

  /** NaN where the period's end is not known. */
  private double interestOnlyLeft() {
    return orElse(
        dueBy(Field.INTEREST_ONLY_UNTIL),
        Math.max(0, positive(Field.INTEREST_ONLY_MONTHS, Double.NaN) - instalmentsGone() + behind));
  }

  /** Those that have fallen due so far. */
  private double instalmentsGone() {
    return orElse(loan.age(index), loan.term(index) - loan.instalmentsLeft(index));
  }

  /** The instalments that payments are sized for. */
  private int sizedFor() {
    double whole = number(Field.AMORTISATION_MONTHS);
    double left = whole - orElse(instalmentsGone(), 0) + behind;
    // An age that is derived from the origination month can be a month or two out.
    return whole > 0 && left > instalments + 2 ? (int) left : instalments;
  }

  /** Gives {@link #sizedFor}. */
  private int readBalloon() {
    int term = sizedFor();
    if (term > instalments) {
      if (Double.isNaN(instalmentsGone()) && !(number(Field.PAYMENT) > 0)) {
        assumed.add(LoanMessage.NO_AGE_FOR_AMORTISATION.say());
      }
      lay(ContractKind.BALLOON, new Balloon(contract, term));
    }
    return term;
  }

  private Adjustable adjustable() {
    int every = (int) positive(Field.RESET_EVERY_MONTHS, USUAL_RESET_MONTHS);
    double ahead = number(Field.NEXT_RESET_MONTH) - loan.history().month(index);
    double fullyIndexed =
        orElse(number(Field.INDEX_VALUE), loan.publishedIndex(index)) + number(Field.MARGIN);
    double ceiling = positive(Field.RATE_CEILING, Double.POSITIVE_INFINITY);
    if (!(number(Field.RESET_EVERY_MONTHS) > 0)) {
      assumed.add(LoanMessage.NO_RESET_PERIOD.say());
    }
    if (Double.isNaN(ahead) && every > 1) {
      assumed.add(LoanMessage.NO_NEXT_RESET.say());
    }
    if (Double.isNaN(fullyIndexed)) {
      assumed.add(LoanMessage.NO_INDEX_OR_MARGIN.say());
    }
    if (Double.isNaN(number(Field.PERIODIC_CAP) + number(Field.RATE_CEILING))) {
      assumed.add(LoanMessage.NO_CAPS.say());
    }
    if (ceiling < rate) {
      assumed.add(LoanMessage.CEILING_BELOW_RATE.say());
      ceiling = Math.max(rate, ceiling + loan.originalRate(index));
    }
    // Interest is paid in arrears, so a new rate is first paid in the month after its reset.
    int next = ahead < 0 ? Math.floorMod((int) ahead, every) : (int) orElse(ahead, 0);
    return new Adjustable(
        contract,
        behind + next + 1,
        every,
        orElse(fullyIndexed, rate),
        positive(Field.PERIODIC_CAP, Double.POSITIVE_INFINITY),
        positive(Field.RATE_FLOOR, 0),
        ceiling);
  }

  /** The unpaid instalments that fall due up to a field's month; NaN without one. */
  private double dueBy(Field month) {
    return Math.max(0, number(month) - loan.history().month(index) + behind);
  }

  private void lay(ContractKind kind, LoanContract amended) {
    kinds.add(kind);
    contract = amended;
  }

  private double number(Field field) {
    return loan.history().number(field, index);
  }

  private double positive(Field field, double otherwise) {
    return number(field) > 0 ? number(field) : otherwise;
  }
}
