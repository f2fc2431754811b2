package io.rollcast.engine.reserve;

import io.rollcast.engine.reserve.pool.LossHistory;
import io.rollcast.engine.severity.SeverityFit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pool's part of a reserve, in currency units. Its named loans are in every figure but the
 * rates.
 *
 * @param modelled weighted over the scenarios
 * @param coverage the allowance over the balance; null where there is no balance
 * @param excludedLoans those in the pool that could not be measured, and are in no other figure
 * @param individual the part that is named loans with their own allowances
 * @param byScenario the modelled allowance if each scenario were certain
 * @param warm null for any other method
 * @param severityFit null where the severity was given, or the method has none
 * @param lagMonths from a default to its recovery; null for a method with no model
 */
public record PoolReserve(
    String name,
    String method,
    long loans,
    double balance,
    double amortisedCost,
    double modelled,
    double adjustment,
    double allowance,
    @Nullable Double coverage,
    long excludedLoans,
    double excludedBalance,
    NamedLoans individual,
    Unfunded unfunded,
    List<Double> byScenario,
    @Nullable WarmWorking warm,
    @Nullable SeverityFit severityFit,
    @Nullable Integer lagMonths,
    List<ReserveResult.FutureLoss> lossesByYear) {

  /** Loans with allowances of their own. */
  public record NamedLoans(long loans, double amortisedCost, double allowance) {}

  /**
   * Undrawn credit that the lender cannot cancel, and its expected losses. Those are a liability,
   * and no part of the allowance (ASC 326-20-45-2).
   */
  public record Unfunded(double commitment, double expectedFunding, double liability) {}

  /**
   * The modelled allowance is the cost times the loss rate times the years.
   *
   * @param remainingYears weighted by amortised cost
   * @param history null where the rate was given
   */
  public record WarmWorking(
      double annualLossRate,
      double annualPrepayRate,
      double remainingYears,
      @Nullable LossHistory history) {}
}
