package io.rollcast.engine.validation.tally;

import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Which loans a refit does not see, by a lottery on their ids.
 *
 * @param share held out of the one fit; null if every loan is scored
 * @param fits more than 1 for cross-validation
 */
public record HoldOut(@Nullable Double share, int fits, long seed) implements Serializable {

  /** Which of the fits answers for a loan. */
  public Folds.Assignment assignment() {
    return this::fold;
  }

  public LoanPartition.Choice scored() {
    return loan -> share == null || lot(loan) < share;
  }

  /** The loans that any fit learns from. */
  public LoanPartition.Choice trained() {
    return loan -> share == null || lot(loan) >= share;
  }

  public LoanPartition.Choice trained(int fit) {
    return fits == 1 ? trained() : loan -> fold(loan) != fit;
  }

  private int fold(LoanHistory loan) {
    return fits == 1 ? 0 : (int) (lot(loan) * fits);
  }

  private double lot(LoanHistory loan) {
    return Loans.lot(loan.loanId(), seed);
  }
}
