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
  int monthsApart = 1;
  boolean equalPrincipal;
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
      boolean due = monthsApart == 1 || (last - k) % monthsApart == 0;
      if (due
          && k > Math.max(interestOnlyFor, drawFor)
          && (equalPrincipal || Double.isNaN(payment))) {
        int left = (term - k) / monthsApart + 1;
        payment =
            equalPrincipal
                ? bearing * (rate / 1200 + 1.0 / (left * monthsApart))
                : bearing * new LevelPayment(rate * monthsApart, left).payment(1) / monthsApart;
      }
      rates[k] = rate;
      interest[k] = bearing * rate / 1200;
      if (due && k > interestOnlyFor && payment > interest[k]) {
        bearing = Math.max(0, bearing + monthsApart * interest[k] - monthsApart * payment);
      }
      owed[k] = k == last ? 0 : bearing + deferred;
    }
    return new AmortisationTable(k, rates, interest, owed);
  }
}
