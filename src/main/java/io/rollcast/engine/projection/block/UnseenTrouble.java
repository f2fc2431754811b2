package io.rollcast.engine.projection.block;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.State;

/** Signs that a loan will not be repaid, which its state in a model may not show. */
public final class UnseenTrouble {

  private UnseenTrouble() {}

  /** Whether the loan is behind, and the model has it in one state with loans that are not. */
  public static boolean hasUnseenArrears(TransitionModel model, State state, LoanMonth at) {
    return at.monthsBehind() > 0
        && state.covers(0)
        && state.covers(at.loan().history().daysPastDue(at.index()))
        && Input.indexOf(model.inputs(), Catalogue.MONTHS_DELINQUENT) < 0;
  }

  /**
   * The state in which a reserve measures a loan. One that is not performing is at least 90 days
   * behind, or in default where the model has no such state. One in foreclosure or past maturity is
   * as far behind as that shows.
   */
  public static State measuredAs(TransitionModel model, State state, LoanMonth at) {
    boolean hidden =
        at.monthsBehind() >= LoanMonth.NINETY_DAYS
            ? hasUnseenArrears(model, state, at)
            : at.isNonAccrual();
    int least = at.leastMonthsBehind();
    int behind =
        Math.max(hidden ? LoanMonth.NINETY_DAYS : 0, least > at.monthsBehind() ? least : 0);
    if (behind == 0 || state.absorbs()) {
      return state;
    }
    int days = LoanHistory.daysOf(behind);
    return model.scheme().states().stream()
        .filter(each -> each.covers(days) && !each.covers(0))
        .findFirst()
        .orElse(behind < LoanMonth.NINETY_DAYS ? state : State.DEFAULT);
  }
}
