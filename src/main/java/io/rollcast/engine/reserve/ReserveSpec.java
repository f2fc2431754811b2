package io.rollcast.engine.reserve;

import io.rollcast.engine.Require;
import io.rollcast.engine.reserve.method.ReserveMethod;
import java.io.Serializable;
import java.util.List;

/** How to reserve for a book. Immutable; by default it has no adjustments and no segments. */
public final class ReserveSpec implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_ADJUSTMENTS = 100;

  private final ReserveMethod method;
  private final EconomicForecast forecast;
  final List<QualitativeAdjustment> adjustments;
  final List<String> groupBy;
  private final boolean accruedInterest;

  private ReserveSpec(
      ReserveMethod method,
      EconomicForecast forecast,
      List<QualitativeAdjustment> adjustments,
      List<String> groupBy,
      boolean accruedInterest) {
    this.accruedInterest = accruedInterest;
    this.method = method;
    this.forecast = forecast;
    this.adjustments = List.copyOf(adjustments);
    this.groupBy = List.copyOf(groupBy);
  }

  /** Refuses a forecast whose weights do not sum to 1. */
  public static ReserveSpec of(ReserveMethod method, EconomicForecast forecast) {
    forecast.requireWhole();
    return new ReserveSpec(method, forecast, List.of(), List.of(), false);
  }

  public ReserveSpec withAdjustments(List<QualitativeAdjustment> all) {
    Require.between("The number of adjustments", all.size(), 0, MAX_ADJUSTMENTS);
    return new ReserveSpec(method, forecast, all, groupBy, accruedInterest);
  }

  /** By {@code state}, covariates, attributes, or bands such as {@code band(currentLtv, 80)}. */
  public ReserveSpec groupedBy(String... fields) {
    return new ReserveSpec(method, forecast, adjustments, List.of(fields), accruedInterest);
  }

  /** Accrued interest is left out by default, as ASC 326-20-30-5A allows. */
  public ReserveSpec withAccruedInterest(boolean included) {
    return new ReserveSpec(method, forecast, adjustments, groupBy, included);
  }

  public boolean includesAccruedInterest() {
    return accruedInterest;
  }

  public ReserveMethod method() {
    return method;
  }

  public EconomicForecast forecast() {
    return forecast;
  }
}
