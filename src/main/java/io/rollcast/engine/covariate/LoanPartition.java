package io.rollcast.engine.covariate;

import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import java.util.function.Predicate;

/** A run of loans, in order of id, and the macro series that they are joined to. */
public record LoanPartition(Loans loans, Economy economy) {

  public LoanPartition where(Predicate<LoanHistory> keep) {
    return new LoanPartition(loans.where(keep), economy);
  }
}
