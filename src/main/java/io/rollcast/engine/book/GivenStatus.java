package io.rollcast.engine.book;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Words;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places a given loan in a state, from whichever of its three status fields it gives. */
final class GivenStatus {
  private GivenStatus() {}

  static int state(GivenLoan loan, StateScheme scheme) {
    Integer months = loan.whole(Field.MONTHS_DELINQUENT);
    Integer days = loan.whole(Field.DAYS_PAST_DUE);
    if (months != null && days != null && Math.abs(days / 30 - months) > 1) {
      throw new Refusal(
          "conflicting-status",
          "monthsDelinquent is " + months + " and daysPastDue is " + days + ". Give one of them.");
    }
    Integer behind = months != null ? months : days != null ? Integer.valueOf(days / 30) : null;
    int late =
        behind == null
            ? -1
            : days != null && days / 30 == behind ? days : LoanHistory.daysOf(behind);
    int ofStatus = behind == null ? StateScheme.UNKNOWN : scheme.ofDaysPastDue(late);
    if (loan.state() != null) {
      boolean translated =
          !scheme.names().contains(loan.state())
              && daysOf(loan.state()) >= 0
              && scheme.ofDaysPastDue(daysOf(loan.state())) >= 0;
      int named =
          translated ? scheme.ofDaysPastDue(daysOf(loan.state())) : scheme.require(loan.state());
      if (behind != null && !scheme.state(named).covers(late) && !scheme.state(named).absorbs()) {
        throw new Refusal(
            "conflicting-status",
            "state is "
                + loan.state()
                + ", and the loan is "
                + Words.count(behind, "month")
                + " behind. Give one of them.");
      }
      return named;
    }
    if (behind == null) {
      throw new Refusal(
          "missing-field", "One of state, monthsDelinquent and daysPastDue is required.");
    }
    if (ofStatus < 0) {
      throw new Refusal(
          "unknown-state",
          "The model has no state for a loan "
              + Words.count(behind, "month")
              + " behind. Its states are "
              + scheme.names()
              + ".");
    }
    return ofStatus;
  }

  /** The days past due that CURRENT, D30 and so on stand for under any scheme; else -1. */
  static int daysOf(@Nullable String state) {
    return IntStream.rangeClosed(0, 24)
        .filter(behind -> State.behind(behind).name().equals(state))
        .map(LoanHistory::daysOf)
        .findFirst()
        .orElse(-1);
  }
}
