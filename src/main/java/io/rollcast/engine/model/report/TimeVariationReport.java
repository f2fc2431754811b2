package io.rollcast.engine.model.report;

import io.rollcast.engine.math.stats.Homogeneity;
import io.rollcast.engine.series.SeriesParameter;
import io.rollcast.engine.series.StaticTest;
import io.rollcast.engine.series.switching.SwitchingFit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a matrix was found to change over time. Months are from-months, and a matrix has a row for
 * each from-state. A list that belongs to another family is empty.
 *
 * @param emptyMonths those inside the span that had no transitions
 * @param rule which matrix answers for which month
 * @param equality the test that every period has the same matrix; for regime, every regime
 * @param pooled the matrix of all periods together, to which forecasts revert
 * @param fallbacks each place where the family's own forecast could not stand
 * @param againstStatic for a model with tvp or gas dynamics
 */
public record TimeVariationReport(
    String firstMonth,
    String lastMonth,
    int periods,
    List<String> emptyMonths,
    String rule,
    @Nullable Homogeneity equality,
    List<double[]> pooled,
    List<ForecastMatrix> forecasts,
    List<ForecastFallback> fallbacks,
    List<ArimaCell> arima,
    List<RegimeMatrix> regimes,
    @Nullable HiddenRegimes switching,
    List<ScoreDrivenMove> scoreDriven,
    @Nullable StaticTest againstStatic) {

  /**
   * The forecast for the step from one month.
   *
   * @param cumulative the product of the forecasts up to this one: on monthly data, the third is
   *     next quarter's matrix
   */
  public record ForecastMatrix(String month, List<double[]> matrix, List<double[]> cumulative) {}

  /**
   * The months, in training or forecast, in which one fault occurred.
   *
   * @param to null where the whole row fell back
   * @param used what stood in
   */
  public record ForecastFallback(
      String from, @Nullable String to, String reason, String used, List<String> months) {}

  /** The model of one move's share. A share that never changed has none. */
  public record ArimaCell(
      String from,
      String to,
      List<Integer> order,
      List<SeriesParameter> coefficients,
      double variance,
      double logLikelihood,
      double aicc) {}

  /**
   * One regime's matrix. A hidden regime counts each period by its smoothed probability.
   *
   * @param lower of an observed regime, which includes it; null if there is none
   * @param transitions behind each row; a row with less than one is the pooled row
   */
  public record RegimeMatrix(
      String name,
      @Nullable Double lower,
      @Nullable Double upper,
      double periods,
      List<Double> transitions,
      List<double[]> matrix) {}

  /**
   * A hidden chain and the series that it was fitted to.
   *
   * @param staticFit the same regimes with constant transitions, where the fit's move
   */
  public record HiddenRegimes(
      String series,
      SwitchingFit fit,
      @Nullable SwitchingFit staticFit,
      List<RegimeMonth> months) {}

  /**
   * Each regime's probability in a month.
   *
   * @param predicted from the months before
   * @param filtered from those and the month itself
   * @param smoothed from all months
   */
  public record RegimeMonth(
      String month,
      @Nullable Double value,
      List<Double> predicted,
      List<Double> filtered,
      List<Double> smoothed) {}

  /**
   * The recursion for one move.
   *
   * @param against the commoner outcomes, which its logit sets it against
   * @param stoppedSteps the months in which a step stopped at the month's own rate
   * @param test null for a move that is too rare to vary
   */
  public record ScoreDrivenMove(
      String from,
      String to,
      List<String> against,
      long events,
      List<SeriesParameter> parameters,
      int stoppedSteps,
      @Nullable StaticTest test) {}
}
