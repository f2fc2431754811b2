package io.rollcast.engine.book;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Holding;
import io.rollcast.engine.loan.LoanClass;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.SimilarLoans;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.Warning;
import java.util.List;

/** Where a loan stands in a month, under one model. */
public sealed interface Placement {

  /** A loan that is in one of the model's states. */
  sealed interface InState extends Placement {
    LoanMonth loan();

    /** An index into the model's scheme. */
    int state();

    /** About what was given for the loan, beyond what the model itself will say. */
    List<Warning> warnings();

    /** Refuses a loan that {@link #within} would leave out. */
    default InState requireWithin(SimilarLoans measured) {
      if (within(measured) instanceof Excluded excluded) {
        throw new Refusal("not-scored", "The loan " + excluded.reason() + ".");
      }
      return this;
    }
  }

  /** Can be projected. */
  record Live(LoanMonth loan, int state, List<Warning> warnings) implements InState {
    public LiveLoan asLive() {
      return new LiveLoan(loan, state);
    }
  }

  /** Past the default threshold, and not yet liquidated. */
  record InDefault(LoanMonth loan, int state, List<Warning> warnings) implements InState {}

  /** Given, or asked for by its id, after it was paid off. A book's own such loans are off it. */
  record PaidOff(LoanMonth loan, int state, List<Warning> warnings) implements InState {}

  /**
   * On the book, and beyond the model.
   *
   * @param reason completes "The loan ..."; results are grouped and stored by it
   * @param loan its latest record
   */
  record Excluded(String reason, LoanMonth loan) implements Placement {}

  /** Starts after the month, or has exited by then. */
  record OffBook() implements Placement {}

  /**
   * A loan that once passed the default threshold and has since cured is live, in its present
   * state.
   */
  static Placement of(LoanHistory history, Economy economy, TransitionModel model, int month) {
    int found = history.indexOf(month);
    int index = history.indexUpTo(month);
    if (index < 0 || (found >= 0 ? !history.isOnBook(index) : history.exitBy(index) >= 0)) {
      return new OffBook();
    }
    LoanMonth loan = new LoanMonth(new LoanFacts(history, economy), index);
    if (found < 0) {
      return new Excluded(
          "has no record for the month, though it has an earlier one and no exit", loan);
    }
    int state = new StatePath(history, model.scheme()).state(index);
    if (state < 0) {
      return new Excluded(
          state == StateScheme.UNKNOWN
              ? "has no known status in the month"
              : "is in a state that the model does not have",
          loan);
    }
    String reason = model.scheme().state(state).absorbs() ? null : model.cannotAnswer(loan);
    return reason == null ? in(model.scheme(), state, loan, List.of()) : new Excluded(reason, loan);
  }

  /** The same, unless the row is foreclosed property or says that it is of another class. */
  default Placement within(SimilarLoans measured) {
    if (!(this instanceof InState placed)) {
      return this;
    }
    LoanHistory history = placed.loan().loan().history();
    int index = placed.loan().index();
    LoanClass stated = LoanClass.stated(history, index);
    if (stated != null && !measured.classes().contains(stated)) {
      return new Excluded(
          "is of the class "
              + stated.key()
              + (measured.equals(SimilarLoans.HOMES)
                  ? ", and the model is for loans on homes"
                  : ", which the model did not learn from"),
          placed.loan());
    }
    return history.isOnBook(index) && Holding.of(history, index) == Holding.FORECLOSED
        ? new Excluded("has been foreclosed, and is now property", placed.loan())
        : this;
  }

  static InState in(StateScheme scheme, int state, LoanMonth loan, List<Warning> warnings) {
    if (!scheme.state(state).absorbs()) {
      return new Live(loan, state, warnings);
    }
    return scheme.state(state).role() == State.Role.DEFAULT
        ? new InDefault(loan, state, warnings)
        : new PaidOff(loan, state, warnings);
  }
}
