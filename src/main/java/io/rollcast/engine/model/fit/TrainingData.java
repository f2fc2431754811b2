package io.rollcast.engine.model.fit;

import io.rollcast.engine.Progress;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.covariate.Covariate;
import io.rollcast.engine.covariate.LoanData;
import io.rollcast.engine.covariate.LoanPartition;
import io.rollcast.engine.covariate.design.Spill;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.StateScheme;
import java.io.Serializable;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What a model is trained on. Start with {@link #of}.
 *
 * @param months which from-months count; serializable, for loans on a cluster
 * @param memoryBytes the most that a trainer may hold
 * @param table uploaded counts, which stand in place of the loans
 * @param spill takes the rows that should not stay in memory; without one, too many are refused
 * @param byQuarter whether the tapes are mostly a quarter apart, whatever the loans' step
 */
public record TrainingData(
    LoanData loans,
    IntPredicate months,
    long memoryBytes,
    @Nullable MonthlyCounts table,
    @Nullable Spill spill,
    boolean byQuarter) {
  /** Scoring, and a second job, need room beside a training's rows. */
  private static final double HEAP_SHARE = 0.6;

  /** Every month of the loans. */
  public static TrainingData of(LoanData loans) {
    long memory = (long) (HEAP_SHARE * (double) Runtime.getRuntime().maxMemory());
    return new TrainingData(
        loans,
        (IntPredicate & Serializable) month -> true,
        memory,
        null,
        null,
        loans.stepMonths() > 1);
  }

  /** Only some from-months, numbered as {@link io.rollcast.engine.Months} does. */
  public TrainingData during(IntPredicate chosen) {
    return new TrainingData(loans, chosen, memoryBytes, table, spill, byQuarter);
  }

  /** With counts in place of the loans, for a family that has no covariates. */
  public TrainingData counted(MonthlyCounts counts) {
    return new TrainingData(loans, months, memoryBytes, counts, spill, byQuarter);
  }

  public TrainingData spilling(Spill room) {
    return new TrainingData(loans, months, memoryBytes, table, room, byQuarter);
  }

  /** For monthly loans of which there are mostly quarter-end tapes. */
  public TrainingData ofQuarterEnds() {
    return new TrainingData(loans, months, memoryBytes, table, spill, true);
  }

  /** With the loans on a cluster, whose cache takes the place of the memory limit and the spill. */
  public TrainingData on(Partitions<LoanPartition> cluster) {
    return new TrainingData(loans.on(cluster), months, Long.MAX_VALUE, null, null, byQuarter);
  }

  public int stepMonths() {
    return table != null ? table.stepMonths() : loans.stepMonths();
  }

  public Map<String, Covariate.Type> attributes() {
    return loans.attributes();
  }

  public Economy economy() {
    return loans.economy();
  }

  /** The transitions of the months that count. A table has its own scheme, checked beforehand. */
  public MonthlyCounts counts(StateScheme scheme, Progress progress) {
    return table != null
        ? table.only(months)
        : MonthlyCounts.of(
            loans.partitions().<Loans>map((partition, site) -> partition.loans()),
            scheme,
            stepMonths(),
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
