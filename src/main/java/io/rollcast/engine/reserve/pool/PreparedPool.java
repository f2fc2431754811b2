package io.rollcast.engine.reserve.pool;

import io.rollcast.engine.Words;
import io.rollcast.engine.reserve.method.CollateralDependent;
import io.rollcast.engine.reserve.method.CollateralShortfall;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.reserve.method.RemainingLife;
import io.rollcast.engine.reserve.method.ReserveMethod;
import io.rollcast.engine.reserve.method.RunOffLosses;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A pool as it is applied to one book. Not public API.
 *
 * @param method its own, or the run's
 * @param modelled null for a method that has no model
 * @param history null unless the loss rate is the pool's own, and has been worked out
 * @param ofHistory what to say of the loans that the rate was taken from
 */
public record PreparedPool(
    Pool pool,
    ReserveMethod method,
    @Nullable PreparedMethod modelled,
    @Nullable LossHistory history,
    List<Warning> ofHistory)
    implements Serializable {
  private static final double HIGH_LOSS_RATE = 0.05;

  public String name() {
    return pool.name();
  }

  public LoanMeasure measure(boolean withAccruedInterest) {
    if (method instanceof RemainingLife life) {
      return new RunOffLosses(lossRate(life), life.annualPrepayRate(), withAccruedInterest);
    }
    return method instanceof CollateralDependent collateral
        ? new CollateralShortfall(collateral.costToSell(), 1, withAccruedInterest)
        : Objects.requireNonNull(modelled).cashFlows();
  }

  /** Whether its model or its severity reads any macro series. */
  public boolean readsEconomy() {
    return modelled != null && !modelled.series().isEmpty();
  }

  PreparedPool with(PreparedMethod other) {
    return new PreparedPool(pool, method, other, null, List.of());
  }

  boolean awaitsFit() {
    return modelled != null && modelled.awaitsFit();
  }

  boolean takesOwnRate() {
    return method instanceof RemainingLife life && life.annualLossRate() == null;
  }

  /** An own rate is 0 until its history has been read. */
  private double lossRate(RemainingLife life) {
    return Objects.requireNonNullElse(
        life.annualLossRate(), history == null ? 0 : history.annualLossRate());
  }

  /** What a result as of a month should say of the pool's method. */
  public List<Warning> warnings(int asOf, boolean staged) {
    if (modelled != null) {
      return modelled.warnings(asOf);
    }
    List<Warning> warnings = new ArrayList<>(history == null ? List.of() : history.warnings());
    warnings.addAll(ofHistory);
    if (method instanceof RemainingLife life && lossRate(life) > HIGH_LOSS_RATE) {
      warnings.add(ReserveMessage.LOSS_RATE_HIGH.say(Words.number(100 * lossRate(life))));
    }
    if (staged && method instanceof RemainingLife) {
      warnings.add(ReserveMessage.LOSS_RATE_HAS_NO_RISK.say());
    }
    if (method instanceof CollateralDependent collateral && collateral.costToSell() == 0) {
      warnings.add(ReserveMessage.NO_COST_TO_SELL.say());
    }
    return warnings;
  }
}
