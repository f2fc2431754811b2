package io.rollcast.engine.model.varying;

import io.rollcast.engine.Months;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A matrix for each calendar month, the same for every loan.
 *
 * @param matrices from {@code firstMonth} on: the one-step-ahead matrix of each trained period, and
 *     then the forecasts
 * @param reversionPeriods after the last forecast, over which it gives way to the pooled matrix
 */
public record ForecastModel(
    StateScheme scheme,
    int stepMonths,
    int firstMonth,
    int trainedPeriods,
    double[][][] matrices,
    int reversionPeriods,
    double[][] pooled,
    List<EmptyState> emptyStates)
    implements TransitionModel, Dated {

  @Override
  public int nextMonth() {
    return firstMonth + trainedPeriods * stepMonths;
  }

  @Override
  public void probabilities(int from, LoanBlock block, double[][] into) {
    DatedRows.fill(
        block, into, loan -> row(DatedRows.asOf(this, loan) + block.monthsAhead(), from));
  }

  /** The probabilities of the step from a month. The array may be the model's own: do not write. */
  double[] row(int month, int from) {
    int period = Math.floorDiv(month - firstMonth, stepMonths);
    int past = period - (matrices.length - 1);
    if (period < 0 || past >= Math.max(1, reversionPeriods)) {
      return pooled[from];
    }
    if (past <= 0) {
      return matrices[period][from];
    }
    double[] last = matrices[matrices.length - 1][from];
    double[] row = new double[last.length];
    Arrays.setAll(row, to -> last[to] + (pooled[from][to] - last[to]) * past / reversionPeriods);
    return row;
  }

  @Override
  public @Nullable String caveat(int state) {
    return DatedRows.caveat(scheme, emptyStates, state);
  }

  @Override
  public void extrapolations(int from, LoanBlock block, InputCautions.Sink sink) {
    DatedRows.warn(block, sink, this::warnings);
  }

  private List<String> warnings(LoanMonth loan) {
    if (DatedRows.isUndated(loan)) {
      return List.of(
          "This is the matrix forecast for "
              + Months.format(nextMonth())
              + ", and a power of it holds it still. The version's timeVariation.forecasts follow"
              + " it through time.");
    }
    if (loan.month() < firstMonth) {
      return List.of(
          "The model was trained on later months. Until "
              + Months.format(firstMonth)
              + " it gives their pooled matrix, and then follows what happened in them.");
    }
    if (loan.month() < nextMonth()) {
      return List.of(
          "The model was trained on later months. Up to "
              + Months.format(nextMonth() - stepMonths)
              + " each month's matrix is forecast from the months before it, so a projection from"
              + " here knows what followed its start. For a backtest, train with an earlier to.");
    }
    int lastForecast = firstMonth + (matrices.length - 1) * stepMonths;
    return loan.month() < lastForecast + stepMonths
        ? List.of()
        : List.of(
            "The model's forecast ends in "
                + Months.format(lastForecast)
                + ", after which it reverts to the pooled matrix. Train it again on newer months.");
  }
}
