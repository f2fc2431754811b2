package io.rollcast.engine.reserve.change;

import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.ContractTerms;
import io.rollcast.engine.loan.DerivedHistory;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.severity.Exposure;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A loan's contract as an earlier reserve had it, so that a change in it can be told from run-off.
 */
final class OpeningTerms implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Terms that no passing month changes. */
  private static final List<Field> AGREED =
      List.of(
          Field.AMORTISATION_MONTHS,
          Field.INTEREST_ONLY_UNTIL,
          Field.INTEREST_ONLY_MONTHS,
          Field.DEFERRED_BALANCE,
          Field.MARGIN,
          Field.RESET_EVERY_MONTHS,
          Field.PERIODIC_CAP,
          Field.RATE_CEILING,
          Field.RATE_FLOOR,
          Field.DRAW_END_MONTH);

  private static final List<Field> INSTALMENT =
      List.of(Field.PAYMENT, Field.ESCROW, Field.PAYMENTS_PER_YEAR);

  private final double[] agreed;
  private final double maturity;
  private final double rate;
  private final double[] instalment;
  private final double payment;
  private final double balance;
  private final boolean fixedRate;

  OpeningTerms(Exposure loan) {
    LoanMonth at = loan.position();
    agreed = AGREED.stream().mapToDouble(at::number).toArray();
    maturity = maturity(at);
    rate = at.loan().rate(at.index());
    instalment = INSTALMENT.stream().mapToDouble(at::number).toArray();
    payment = payment(at);
    balance = loan.balance();
    fixedRate = !ContractTerms.isAdjustable(at.loan().history(), at.index());
  }

  /** A reset is no change of terms. A further draw on a line is one. */
  boolean differIn(Exposure loan) {
    LoanMonth at = loan.position();
    return differ(maturity, maturity(at))
        || (fixedRate && differ(rate, at.loan().rate(at.index())))
        || (paymentIsFixed() && differ(payment, payment(at)))
        || (at.number(Field.CREDIT_LIMIT) > 0 && loan.balance() > balance)
        || IntStream.range(0, agreed.length)
            .anyMatch(i -> differ(agreed[i], at.number(AGREED.get(i))));
  }

  /** Puts these terms on a later record, and takes off any new money. */
  void restore(LoanRecord record) {
    IntStream.range(0, agreed.length).forEach(i -> record.number(AGREED.get(i), agreed[i]));
    record.number(Field.BALANCE, Math.min(balance, record.number(Field.BALANCE)));
    if (!Double.isNaN(maturity)) {
      record.number(Field.MATURITY_MONTH, maturity);
    }
    if (fixedRate && !Double.isNaN(rate)) {
      record.number(Field.INTEREST_RATE, rate).number(Field.NEXT_RESET_MONTH, Double.NaN);
    }
    if (paymentIsFixed()) {
      IntStream.range(0, instalment.length)
          .forEach(i -> record.number(INSTALMENT.get(i), instalment[i]));
    }
  }

  /** The end of an interest-only or draw period changes the payment under the same terms. */
  private boolean paymentIsFixed() {
    return fixedRate
        && Stream.of(Field.INTEREST_ONLY_UNTIL, Field.INTEREST_ONLY_MONTHS, Field.DRAW_END_MONTH)
            .noneMatch(period -> agreed[AGREED.indexOf(period)] > 0);
  }

  /** A new escrow is no change of terms. */
  private static double payment(LoanMonth at) {
    return at.number(Field.ESCROW) > 0
        ? Math.rint(100 * at.terms().monthlyPayment()) / 100
        : at.number(Field.PAYMENT);
  }

  private static double maturity(LoanMonth at) {
    return at.month() + at.loan().instalmentsLeft(at.index());
  }

  /** A blank is a 0. */
  private static boolean differ(double before, double after) {
    return DerivedHistory.orElse(before, 0) != DerivedHistory.orElse(after, 0);
  }
}
