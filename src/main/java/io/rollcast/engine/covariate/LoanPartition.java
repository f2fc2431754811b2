package io.rollcast.engine.covariate;

import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import java.io.Serializable;
import java.util.function.Predicate;

/** A run of loans, in order of id, and the macro series that they are joined to. */
public record LoanPartition(Loans loans, Economy economy) {

  /** A choice of loans that can go with a task. */
  @FunctionalInterface
  public interface Choice extends Predicate<LoanHistory>, Serializable {
    Choice ALL = loan -> true;
  }

  /** Some of the loans, wherever they are. */
  public static Partitions<LoanPartition> where(Partitions<LoanPartition> loans, Choice keep) {
    return loans.map((partition, site) -> partition.where(keep));
  }

  public LoanPartition where(Predicate<LoanHistory> keep) {
    return new LoanPartition(loans.where(keep), economy);
  }
}
