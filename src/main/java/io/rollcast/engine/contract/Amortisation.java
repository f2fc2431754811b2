package io.rollcast.engine.contract;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Works a contract through, month by month. Each {@link Amendment} sets its own part of the plan.
 */
final class Amortisation {
  double statedPayment = Double.NaN;
  int interestOnlyFor;
  int drawFor;
  int amortisesOver;
  double deferred;
  @Nullable Adjustable adjustable;

  private final LevelPayment level;

  Amortisation(LoanContract contract) {
    LoanContract layer = contract;
    while (layer instanceof Amendment amendment) {
      amendment.amend(this);
      layer = amendment.base();
    }
    level = (LevelPayment) layer;
  }

  PaymentSchedule run(IntToDoubleFunction indexMove) {
    int last = Math.max(1, level.instalments());
    int term = Math.max(last, amortisesOver);
    double[] rates = new double[last + 1];
    double[] interest = new double[last + 1];
    double[] owed = new double[last + 1];
    owed[0] = 1;
    double bearing = 1 - deferred;
    double rate = level.rate();
    // NaN until it is needed, and again whenever it must be recast.
    double payment = statedPayment;
    int k = 0;
    while (k < last && owed[k] > 0) {
      k++;
      if (adjustable != null && adjustable.resetsAt(k)) {
        rate = adjustable.reset(rate, indexMove.applyAsDouble(k));
        payment = Double.NaN;
      }
      if (drawFor > 0 && k == drawFor + 1) {
        payment = Double.NaN;
      }
      if (k > Math.max(interestOnlyFor, drawFor) && Double.isNaN(payment)) {
        payment = bearing * new LevelPayment(rate, term - k + 1).payment(1);
      }
      rates[k] = rate;
      interest[k] = bearing * rate / 1200;
      if (k > interestOnlyFor && payment > interest[k]) {
        bearing = Math.max(0, bearing + interest[k] - payment);
      }
      owed[k] = k == last ? 0 : bearing + deferred;
    }
    return new AmortisationTable(k, rates, interest, owed);
  }
}
