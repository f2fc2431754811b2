package io.rollcast.loans;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.LoanFacts;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Ending;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StatePath;
import io.rollcast.engine.state.StateScheme;
import java.util.ArrayList;
import java.util.List;

/**
 * A request's loan, checked and placed in a model's state.
 *
 * @param warnings about what was given, beyond what the model itself will say
 */
public record GivenLoan(LoanMonth position, int state, List<String> warnings) {

  /** Refuses a loan with an impossible, contradictory or wrongly scaled value. */
  public static GivenLoan of(LoanInput loan, TransitionModel model, Economy economy) {
    LoanRecord record = GivenFields.record(loan);
    record.attributes(GivenAttributes.of(loan, model));
    int state = GivenStatus.state(loan, model.scheme());
    if (loan.monthsDelinquent() == null && loan.daysPastDue() == null) {
      record.number(
          Field.DAYS_PAST_DUE,
          model.scheme().names().contains(loan.state())
              ? model.scheme().state(state).fromDays()
              : GivenStatus.daysOf(loan.state()));
    }
    LoanFacts facts = new LoanFacts(LoanHistory.of(List.of(record)), economy);
    if (facts.originationMonth(0) > record.month() + 1) {
      throw new Refusal(
          "invalid-value",
          "month is "
              + loan.month()
              + ", before the loan was made. Check originationMonth, firstPaymentMonth and"
              + " loanAge.");
    }
    List<String> warnings = new ArrayList<>(GivenAttributes.ignored(loan, model));
    if (loan.everDelinquent() == null
        && !facts.everDelinquent(0)
        && model.inputs().stream()
            .anyMatch(input -> input.name().equals(Catalogue.EVER_DELINQUENT))) {
      warnings.add("everDelinquent was not given, and was taken to be false.");
    }
    if (record.number(Field.BALANCE) == 0 && facts.balance(0) > 0) {
      warnings.add("A balance of 0 was taken to be masked, and the scheduled balance was used.");
    }
    if (loan.state() == null
        && model.scheme().curtailment() != null
        && state == model.scheme().ofDaysPastDue(0)) {
      warnings.add(
          "One record cannot show a partial prepayment, so none was assumed. Give state to say"
              + " otherwise.");
    }
    return answerable(new GivenLoan(new LoanMonth(facts, 0), state, warnings), model);
  }

  /**
   * A stored loan in a month, or at its last record. A loan that has exited by then is in the state
   * that it left by.
   */
  public static GivenLoan stored(
      LoanHistory history, int month, TransitionModel model, Economy economy) {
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
    return answerable(
        new GivenLoan(new LoanMonth(new LoanFacts(history, economy), index), state, List.of()),
        model);
  }

  private static GivenLoan answerable(GivenLoan loan, TransitionModel model) {
    String reason =
        model.scheme().state(loan.state).absorbs() ? null : model.cannotAnswer(loan.position);
    if (reason != null) {
      throw new Refusal("missing-field", "The loan " + reason + ".");
    }
    return loan;
  }
}
