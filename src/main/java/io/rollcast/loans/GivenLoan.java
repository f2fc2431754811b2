package io.rollcast.loans;

import io.rollcast.engine.book.NamedLoan;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.model.TransitionModel;
import java.util.List;

/** Goes once its callers place a {@link BookEntry} themselves. */
public record GivenLoan(LoanMonth position, int state, List<String> warnings) {
  public static GivenLoan of(LoanInput loan, TransitionModel model, Economy economy) {
    return of(GivenLoans.entry(loan).place(model, economy));
  }

  public static GivenLoan stored(
      LoanHistory history, int month, TransitionModel model, Economy economy) {
    return of(new NamedLoan(history, month).place(model, economy));
  }

  private static GivenLoan of(Placement.InState placed) {
    return new GivenLoan(placed.loan(), placed.state(), placed.warnings());
  }
}
