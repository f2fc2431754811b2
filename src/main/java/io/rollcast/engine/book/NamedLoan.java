package io.rollcast.engine.book;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.util.List;

/**
 * A stored loan, asked for by its id. One that has exited by the month is in the state that it left
 * by.
 *
 * @param month {@link Months#NONE} for its last record
 */
public record NamedLoan(LoanHistory history, int month) implements BookEntry {

  @Override
  public String loanId() {
    return history.loanId();
  }

  @Override
  public Placement.InState place(TransitionModel model, Economy economy) {
    StateScheme scheme = model.scheme();
    int found = month == Months.NONE ? history.size() - 1 : history.indexOf(month);
    int upTo = month == Months.NONE ? found : history.indexUpTo(month);
    int index = upTo >= 0 && history.exitBy(upTo) >= 0 ? history.exitBy(upTo) : found;
    if (index < 0) {
      throw new Refusal(
          "no-record",
          "The loan has no record"
              + (month == Months.NONE ? " of any month." : " for " + Months.format(month) + "."));
    }
    StatePath path = new StatePath(history, scheme);
    Ending ending = history.ending(index);
    int state = ending != null && index != found ? scheme.ofExit(ending.exit()) : path.state(index);
    String when = Months.format(history.month(index));
    boolean stillToCome = index == found && history.isEventRow(index);
    if (ending != null && !stillToCome && (state < 0 || !scheme.state(state).absorbs())) {
      throw new Refusal(
          "left-the-book",
          "The loan left the book in "
              + when
              + " ("
              + ending.exit().key()
              + "), by no state of the model.");
    }
    if (state < 0) {
      throw new Refusal(
          "unknown-state",
          "The loan's status in "
              + when
              + " is "
              + (state == StateScheme.UNKNOWN ? "unknown." : "not one of the model's states."));
    }
    return GivenLoan.answerable(
        Placement.in(
            scheme, state, new LoanMonth(new LoanFacts(history, economy), index), List.of()),
        model);
  }
}
