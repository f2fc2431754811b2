package io.rollcast.engine.covariate;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.Loans;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Loan histories with their economy and the types of their own columns, in this process or on a
 * cluster.
 *
 * @param stepMonths from one record to the next: 1, or 3 for quarterly data
 */
public record LoanData(
    Partitions<LoanPartition> partitions,
    Economy economy,
    int stepMonths,
    Map<String, Covariate.Type> attributes) {

  /** Loans in memory, worked on by the calling thread. */
  public static LoanData of(List<LoanHistory> histories, Economy economy) {
    return of(histories, economy, Workers.CALLING_THREAD);
  }

  /** Loans in memory. No figure depends on the number of threads. */
  public static LoanData of(List<LoanHistory> histories, Economy economy, Workers workers) {
    Map<String, Covariate.Type> attributes = new TreeMap<>();
    int step = histories.isEmpty() ? 1 : histories.get(0).step();
    for (LoanHistory loan : histories) {
      if (loan.step() != step) {
        throw new Refusal(
            "step-mismatch", "Some of the loans are monthly and some quarterly. Give one kind.");
      }
      Catalogue.noteTypes(loan, attributes);
    }
    return streamed(Loans.of(List.copyOf(histories)), economy, step, attributes, workers);
  }

  /** Loans that this process reads afresh for each pass. */
  public static LoanData streamed(
      Loans loans,
      Economy economy,
      int stepMonths,
      Map<String, Covariate.Type> attributes,
      Workers workers) {
    return new LoanData(
        Partitions.of(new LoanPartition(loans, economy), workers), economy, stepMonths, attributes);
  }

  /** Refuses a model whose step is not that of these loans. */
  public void requireStep(int modelStepMonths) {
    if (modelStepMonths != stepMonths) {
      throw new Refusal(
          "step-mismatch",
          "One of the model and the loans is monthly, and the other quarterly. Use a model of the"
              + " same step.");
    }
  }

  /** The same loans, or some of them, wherever these partitions are. */
  public LoanData on(Partitions<LoanPartition> elsewhere) {
    return new LoanData(elsewhere, economy, stepMonths, attributes);
  }
}
