package io.rollcast.engine.validation.tally;

import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.loan.Period;
import java.io.Serializable;
import java.util.function.IntPredicate;

/** Some loans' transitions, in the from-months that count, and the economy that they met. */
public record TransitionSample(Loans loans, IntPredicate months, Economy economy) {

  /** Of some months' transitions, wherever the loans are. */
  public static Partitions<TransitionSample> of(Partitions<LoanPartition> loans, Period months) {
    return of(loans, (IntPredicate & Serializable) months::contains);
  }

  /** The same, for any choice of months that is serializable. */
  public static Partitions<TransitionSample> of(
      Partitions<LoanPartition> loans, IntPredicate months) {
    return loans.map((part, site) -> new TransitionSample(part.loans(), months, part.economy()));
  }
}
