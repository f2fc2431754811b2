package io.rollcast.engine.book;

import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Finds where each loan stands in a month, and accounts for those that cannot be projected. */
public final class Book {
  /** The reason for a loan that is past the default threshold now. */
  public static final String IN_DEFAULT = "is in default and not yet liquidated";

  private Book() {}

  /**
   * Hands a loan to one of two consumers, unless it starts after the month or has exited by then. A
   * loan that once passed the default threshold and has since cured is held, in its present state.
   *
   * @param left gets the reason, which completes "The loan ...", and the loan's latest record
   */
  public static void place(
      LoanHistory history,
      Economy economy,
      TransitionModel model,
      int month,
      Consumer<LiveLoan> held,
      BiConsumer<String, LoanMonth> left) {
    int found = history.indexOf(month);
    int index = history.indexUpTo(month);
    if (index < 0 || (found >= 0 ? !history.isOnBook(index) : history.exitBy(index) >= 0)) {
      return;
    }
    LoanMonth position = new LoanMonth(new LoanFacts(history, economy), index);
    int state = new StatePath(history, model.scheme()).state(index);
    String reason;
    if (found < 0) {
      reason = "has no record for the month, though it has an earlier one and no exit";
    } else if (state < 0) {
      reason =
          state == StateScheme.UNKNOWN
              ? "has no known status in the month"
              : "is in a state that the model does not have";
    } else {
      reason = model.scheme().state(state).absorbs() ? IN_DEFAULT : model.cannotAnswer(position);
    }
    if (reason == null) {
      held.accept(new LiveLoan(position, state));
    } else {
      left.accept(reason, position);
    }
  }
}
