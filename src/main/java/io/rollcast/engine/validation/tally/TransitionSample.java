package io.rollcast.engine.validation.tally;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Some loans' transitions, in the from-months that count, and the economy that they met. */
public record TransitionSample(Loans loans, IntPredicate months, Economy economy) {

  /** Of loans that are in this process. */
  public static TransitionSample of(LoanData data, IntPredicate months) {
    return new TransitionSample(
        here(data, (partition, site) -> partition.loans()), months, data.economy());
  }

  /** The threads that work on loans in this process. */
  public static Workers workers(LoanData data) {
    return here(data, (partition, site) -> site.workers());
  }

  private static <T> T here(LoanData data, Partitions.Task<LoanPartition, T> part) {
    return data.partitions()
        .sum(
            part,
            (first, next) -> {
              throw new Refusal(
                  "inapplicable-field",
                  "A validation cannot run on a cluster. Give loans that are in this process.");
            });
  }

  public TransitionSample where(Predicate<LoanHistory> keep) {
    return new TransitionSample(loans.where(keep), months, economy);
  }
}
