package io.rollcast.engine.model.fit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.covariate.design.Spill;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.StateScheme;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a trainer works on.
 *
 * @param attributes the loans' own columns, with their types
 * @param months which from-months count; serializable, for loans on a cluster
 * @param memoryBytes the most that a trainer may hold
 * @param table uploaded counts, which stand in place of the loans
 * @param spill takes the rows that should not stay in memory; without one, too many are refused
 */
public record TrainingData(
    Partitions<LoanPartition> loans,
    int stepMonths,
    Map<String, Covariate.Type> attributes,
    IntPredicate months,
    Economy economy,
    long memoryBytes,
    @Nullable MonthlyCounts table,
    @Nullable Spill spill) {

  /** Loans in this process, with no table of counts. */
  public TrainingData(
      Loans loans,
      int stepMonths,
      Map<String, Covariate.Type> attributes,
      IntPredicate months,
      Economy economy,
      Workers workers,
      long memoryBytes) {
    this(
        Partitions.of(new LoanPartition(loans, economy), workers),
        stepMonths,
        attributes,
        months,
        economy,
        memoryBytes,
        null,
        null);
  }

  public TrainingData spilling(Spill room) {
    return new TrainingData(
        loans, stepMonths, attributes, months, economy, memoryBytes, table, room);
  }

  /** With the loans on a cluster, whose cache takes the place of the memory limit and the spill. */
  public TrainingData on(Partitions<LoanPartition> cluster) {
    return new TrainingData(
        cluster, stepMonths, attributes, months, economy, Long.MAX_VALUE, null, null);
  }

  /** The transitions of the months that count. A table has its own scheme, checked beforehand. */
  public MonthlyCounts counts(StateScheme scheme, Progress progress) {
    return table != null
        ? table.only(months)
        : MonthlyCounts.of(
            loans.<Loans>map((partition, site) -> partition.loans()),
            scheme,
            stepMonths,
            months,
            progress);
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
