package io.rollcast.projections;

import io.rollcast.engine.Months;
import io.rollcast.engine.math.stats.Quantiles;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.block.Flow;
import io.rollcast.engine.projection.block.Totals;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lays a projection's totals out month by month.
 *
 * @param asOf {@link Months#NONE} for a start distribution with no month
 */
record Timeline(TransitionModel model, int asOf, int steps) {
  /**
   * The months from 0 on.
   *
   * @param draws the totals under other parameters; empty for no intervals
   * @param level of the intervals
   */
  List<ProjectedMonth> of(Totals totals, List<Totals> draws, double level) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(
            step ->
                month(
                    totals,
                    step,
                    bound(draws, step, (1 - level) / 2),
                    bound(draws, step, (1 + level) / 2)))
        .toList();
  }

  private ProjectedMonth month(
      Totals totals,
      int step,
      ProjectedMonth.@Nullable Bound lower,
      ProjectedMonth.@Nullable Bound upper) {
    StateScheme scheme = model.scheme();
    String month = asOf == Months.NONE ? null : Months.format(asOf + step * model.stepMonths());
    Map<String, Double> loans = scheme.byName(state -> totals.loans(step, state));
    Map<String, Double> balance = scheme.byName(state -> totals.balance(step, state));
    if (!scheme.kind().hasCashFlows()) {
      return new ProjectedMonth(
          step, month, loans, balance, null, null, null, null, null, null, null, null, null, null,
          null, lower, upper);
    }
    double opening =
        step == 0
            ? 0
            : Arrays.stream(scheme.live())
                .mapToDouble(state -> totals.balance(step - 1, state))
                .sum();
    return new ProjectedMonth(
        step,
        month,
        loans,
        balance,
        new ProjectedMonth.Amount(
            totals.flow(step, Flow.DEFAULTS), totals.flow(step, Flow.DEFAULTED)),
        new ProjectedMonth.Amount(
            totals.flowSoFar(step, Flow.DEFAULTS), totals.flowSoFar(step, Flow.DEFAULTED)),
        new ProjectedMonth.Amount(
            totals.flow(step, Flow.PREPAYMENTS), totals.flow(step, Flow.PREPAID)),
        new ProjectedMonth.Amount(
            totals.flowSoFar(step, Flow.PREPAYMENTS), totals.flowSoFar(step, Flow.PREPAID)),
        totals.flow(step, Flow.MATURITIES),
        annual(totals.flow(step, Flow.PREPAID), totals.flow(step, Flow.PREPAYABLE)),
        annual(totals.flow(step, Flow.DEFAULTED), opening),
        totals.flow(step, Flow.SCHEDULED_PRINCIPAL),
        totals.flowSoFar(step, Flow.SCHEDULED_PRINCIPAL),
        totals.flow(step, Flow.INTEREST),
        totals.flow(step, Flow.INTEREST_LOST),
        lower,
        upper);
  }

  /** Null where nothing was at risk. */
  private @Nullable Double annual(double left, double atRisk) {
    return atRisk > 0
        ? 1 - Math.pow(Math.max(0, 1 - left / atRisk), 12.0 / model.stepMonths())
        : null;
  }

  private ProjectedMonth.@Nullable Bound bound(List<Totals> draws, int step, double share) {
    return draws.isEmpty()
        ? null
        : new ProjectedMonth.Bound(
            model.scheme().byName(state -> quantile(draws, draw -> draw.loans(step, state), share)),
            model
                .scheme()
                .byName(state -> quantile(draws, draw -> draw.balance(step, state), share)));
  }

  private static double quantile(
      List<Totals> draws, ToDoubleFunction<Totals> figure, double share) {
    return new Quantiles(draws.stream().mapToDouble(figure).sorted().toArray()).at(share);
  }
}
