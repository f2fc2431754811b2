package io.rollcast.data.loans;

import io.rollcast.data.datasets.TapeSpellings;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.book.BookEntry;
import io.rollcast.engine.book.GivenLoan;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StateScheme;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A request's loans as one portfolio. */
public final class GivenLoans {
  private GivenLoans() {}

  /** A loan with an impossible or wrongly scaled value is refused when it is placed. */
  public static BookEntry entry(LoanInput loan, StateScheme scheme) {
    try {
      return new GivenLoan(
          loan.loanId(),
          GivenFields.record(loan),
          loan.state() == null ? null : TapeSpellings.state(loan.state(), scheme),
          Objects.requireNonNullElse(loan.attributes(), Map.of()));
    } catch (Refusal refusal) {
      return new BookEntry.Unreadable(loan.loanId(), refusal);
    }
  }

  /**
   * The month that the loans share. Refuses the portfolio if any loan is faulty, naming it.
   *
   * @param asOf the month that they must have, or {@link Months#NONE}
   */
  public static int month(List<LoanInput> loans, int asOf, TransitionModel model, Economy economy) {
    if (loans.isEmpty()) {
      throw new Refusal("invalid-portfolio", "loans is empty. Give at least one.");
    }
    int month = asOf;
    for (int i = 0; i < loans.size(); i++) {
      try {
        int own = entry(loans.get(i), model.scheme()).place(model, economy).loan().month();
        month = month == Months.NONE ? own : month;
        if (own != month) {
          throw new Refusal(
              "invalid-portfolio",
              "month is "
                  + Months.format(own)
                  + ", and the portfolio is as of "
                  + Months.format(month)
                  + ". Give all loans in one month.");
        }
      } catch (Refusal refusal) {
        String id = loans.get(i).loanId();
        throw new Refusal(
            refusal.code(),
            "loans["
                + i
                + "]"
                + (id == null ? "" : ", " + Refusal.quote(id))
                + ": "
                + refusal.detail());
      }
    }
    return month;
  }
}
