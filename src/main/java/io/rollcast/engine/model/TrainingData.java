package io.rollcast.engine.model;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.Spill;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.loan.MonthlyCounts;
import io.rollcast.engine.loan.StateScheme;
import io.rollcast.engine.math.Workers;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a trainer works on.
 *
 * @param attributes the loans' own columns, with their types
 * @param months which from-months count
 * @param memoryBytes the most that a trainer may hold
 * @param table uploaded counts, which stand in place of the loans
 * @param spill takes the rows that should not stay in memory; without one, too many are refused
 */
public record TrainingData(
    Loans loans,
    int stepMonths,
    Map<String, Covariate.Type> attributes,
    IntPredicate months,
    Economy economy,
    Workers workers,
    long memoryBytes,
    @Nullable MonthlyCounts table,
    @Nullable Spill spill) {

  /** Loans, with no table of counts. */
  public TrainingData(
      Loans loans,
      int stepMonths,
      Map<String, Covariate.Type> attributes,
      IntPredicate months,
      Economy economy,
      Workers workers,
      long memoryBytes) {
    this(loans, stepMonths, attributes, months, economy, workers, memoryBytes, null, null);
  }

  public TrainingData spilling(Spill room) {
    return new TrainingData(
        loans, stepMonths, attributes, months, economy, workers, memoryBytes, table, room);
  }

  /** The transitions of the months that count. A table has its own scheme, checked beforehand. */
  public MonthlyCounts counts(StateScheme scheme, Progress progress) {
    return table != null
        ? table.only(months)
        : MonthlyCounts.of(loans, scheme, stepMonths, months, progress);
  }

  /** The refusal for loans that hold nothing to learn from. */
  public static Refusal noTransitions() {
    return new Refusal(
        "no-transitions",
        "The loans have no transitions to use. A transition needs two records of a loan in adjacent"
            + " months, both with a known status; import the monthly performance data, or widen the"
            + " period.");
  }
}
