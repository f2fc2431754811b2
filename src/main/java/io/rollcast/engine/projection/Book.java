package io.rollcast.engine.projection;

import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.Position;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.StatePath;
import io.rollcast.engine.loan.StateScheme;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Finds where each loan stands in a month, and accounts for those that cannot be projected. */
public final class Book {
  /** Why a loan that has not left the book cannot be projected. */
  public enum Gap {
    /** Past the default threshold now, and not yet liquidated. */
    IN_DEFAULT("is in default and not yet liquidated"),
    UNKNOWN_STATUS("has no known status in the month"),
    UNLISTED_STATE("is in a state that the model does not have"),
    NO_RECORD("has no record for the month, though it has an earlier one and no exit");

    private final String reason;

    Gap(String reason) {
      this.reason = reason;
    }

    /** Completes "The loan ...". */
    public String reason() {
      return reason;
    }
  }

  private Book() {}

  /**
   * Hands a loan to one of two consumers, unless it starts after the month or has exited by then. A
   * loan that once passed the default threshold and has since cured is held, in its present state.
   *
   * @param left also gets the loan's latest record up to the month
   */
  public static void place(
      LoanHistory history,
      Economy economy,
      StateScheme scheme,
      int month,
      Consumer<Holding> held,
      BiConsumer<Gap, Position> left) {
    int found = history.indexOf(month);
    int index = found >= 0 ? found : -found - 2;
    if (index < 0 || hasExited(history, index, found >= 0)) {
      return;
    }
    Position position = new Position(new LoanFacts(history, economy), index);
    int state = new StatePath(history, scheme).state(index);
    if (found < 0) {
      left.accept(Gap.NO_RECORD, position);
    } else if (state == StateScheme.UNKNOWN) {
      left.accept(Gap.UNKNOWN_STATUS, position);
    } else if (state < 0) {
      left.accept(Gap.UNLISTED_STATE, position);
    } else if (scheme.state(state).absorbs()) {
      left.accept(Gap.IN_DEFAULT, position);
    } else {
      held.accept(new Holding(position, state));
    }
  }

  private static boolean hasExited(LoanHistory history, int index, boolean inMonth) {
    for (int i = 0; i <= index; i++) {
      boolean stillToCome = inMonth && i == index && history.isEventRow(i);
      if (history.ending(i) != null && !stillToCome) {
        return true;
      }
    }
    return false;
  }
}
