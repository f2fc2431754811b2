package io.rollcast.engine.book;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.model.TransitionModel;
import org.jspecify.annotations.Nullable;

/** A loan that is put on a book by itself, and must therefore be placed or refused. */
public sealed interface BookEntry permits GivenLoan, NamedLoan, BookEntry.Unreadable {

  @Nullable String loanId();

  /** Refuses a loan that is contradictory, or that the model cannot answer for. */
  Placement.InState place(TransitionModel model, Economy economy);

  /**
   * Holds the place of a loan that could not be read or found, so that the others are still scored.
   */
  record Unreadable(@Nullable String loanId, Refusal refusal) implements BookEntry {
    @Override
    public Placement.InState place(TransitionModel model, Economy economy) {
      throw refusal;
    }
  }
}
