package io.rollcast.engine.loan;

import io.rollcast.engine.contract.Frequency;
import io.rollcast.engine.warning.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What a record's payment means.
 *
 * @param amount the principal and interest in it, in currency units; NaN without a payment
 * @param repayment null where nothing shows it
 * @param note what was inferred, or is in doubt
 */
record Instalment(
    double amount, Frequency frequency, @Nullable Repayment repayment, @Nullable Warning note) {

  /** Taking each field at its word. An escrow that is as large as the payment is no part of it. */
  static Instalment stated(LoanHistory loan, int index) {
    double payment = loan.number(Field.PAYMENT, index);
    double escrow = loan.number(Field.ESCROW, index);
    return new Instalment(
        payment > 0 ? payment - (escrow < payment ? escrow : 0) : Double.NaN,
        Frequency.of(loan.number(Field.PAYMENTS_PER_YEAR, index)),
        Repayment.stated(loan, index),
        null);
  }

  double aMonth() {
    return frequency.aMonth(amount);
  }

  Instalment of(double other) {
    return new Instalment(other, frequency, repayment, note);
  }

  Instalment due(Frequency other) {
    return new Instalment(amount, other, repayment, note);
  }

  Instalment repaying(Repayment other) {
    return new Instalment(amount, frequency, other, note);
  }

  Instalment saying(Warning other) {
    return new Instalment(amount, frequency, repayment, other);
  }
}
