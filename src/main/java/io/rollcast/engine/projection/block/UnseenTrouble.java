package io.rollcast.engine.projection.block;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;

/** Signs that a loan will not be repaid, which its state in a model may not show. */
public final class UnseenTrouble {
  /** The Call Report's glossary puts a loan on non-accrual at 90 days past due. */
  public static final int NON_PERFORMING_MONTHS = 3;

  private UnseenTrouble() {}

  public static boolean isNonAccrual(LoanMonth at) {
    return at.number(Field.NON_ACCRUAL) == 1;
  }

  /** Whether the loan is behind, and the model has it in one state with loans that are not. */
  public static boolean hasUnseenArrears(TransitionModel model, State state, LoanMonth at) {
    return at.monthsBehind() > 0
        && state.covers(0)
        && state.covers(at.loan().history().daysPastDue(at.index()))
        && Input.indexOf(model.inputs(), Catalogue.MONTHS_DELINQUENT) < 0;
  }

  /**
   * The state in which a reserve measures a loan. One that is not performing is at least 90 days
   * behind, or in default where the model has no such state.
   */
  public static State measuredAs(TransitionModel model, State state, LoanMonth at) {
    boolean hidden =
        at.monthsBehind() >= NON_PERFORMING_MONTHS
            ? hasUnseenArrears(model, state, at)
            : isNonAccrual(at);
    if (!hidden || state.absorbs()) {
      return state;
    }
    int days = LoanHistory.daysOf(NON_PERFORMING_MONTHS);
    return model.scheme().states().stream()
        .filter(each -> each.covers(days) && !each.covers(0))
        .findFirst()
        .orElse(State.DEFAULT);
  }
}
