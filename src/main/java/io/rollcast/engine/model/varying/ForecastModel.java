package io.rollcast.engine.model.varying;

import io.rollcast.engine.Months;
import io.rollcast.engine.covariate.InputCautions;
import io.rollcast.engine.covariate.LoanBlock;
import io.rollcast.engine.covariate.LoanMonth;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.model.EmptyState;
import io.rollcast.engine.model.WarnsOfStates;
import io.rollcast.engine.state.StateScheme;
import io.rollcast.engine.warning.ProjectionMessage;
import io.rollcast.engine.warning.Warning;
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
    implements WarnsOfStates, Dated {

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
  public @Nullable Warning warning(int state) {
    return DatedRows.caveat(scheme, emptyStates, state);
  }

  @Override
  public void extrapolations(int from, LoanBlock block, InputCautions.Sink sink) {
    DatedRows.warn(block, sink, this::warnings);
  }

  private List<Warning> warnings(LoanMonth loan) {
    if (DatedRows.isUndated(loan)) {
      return List.of(ProjectionMessage.MATRIX_HELD_STILL.say(Months.format(nextMonth())));
    }
    if (loan.month() < firstMonth) {
      return List.of(ProjectionMessage.TRAINED_ON_LATER_MONTHS.say(Months.format(firstMonth)));
    }
    if (loan.month() < nextMonth()) {
      return List.of(
          ProjectionMessage.FORECAST_KNOWS_LATER_MONTHS.say(
              Months.format(nextMonth() - stepMonths)));
    }
    int lastForecast = firstMonth + (matrices.length - 1) * stepMonths;
    return loan.month() < lastForecast + stepMonths
        ? List.of()
        : List.of(ProjectionMessage.FORECAST_ENDED.say(Months.format(lastForecast)));
  }
}
