package io.rollcast.engine.projection;

import io.rollcast.engine.Months;
import io.rollcast.engine.math.stats.Quantiles;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.projection.ProjectionResult.Amount;
import io.rollcast.engine.projection.ProjectionResult.Bound;
import io.rollcast.engine.projection.ProjectionResult.Flows;
import io.rollcast.engine.projection.ProjectionResult.Step;
import io.rollcast.engine.projection.block.Flow;
import io.rollcast.engine.projection.block.Totals;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lays a projection's totals out step by step.
 *
 * @param asOf {@link Months#NONE} for shares that start in no month
 */
record Timeline(TransitionModel model, int asOf, int steps) {

  /**
   * The steps from 0 on. An interval runs between the draws' (1 - level) / 2 and (1 + level) / 2
   * quantiles.
   *
   * @param draws the totals under other parameters; empty for no intervals
   */
  List<Step> of(Totals totals, List<Totals> draws, double level) {
    StateScheme scheme = model.scheme();
    return IntStream.rangeClosed(0, steps)
        .mapToObj(
            step ->
                new Step(
                    step,
                    asOf == Months.NONE ? null : Months.format(asOf + step * model.stepMonths()),
                    scheme.byName(state -> totals.loans(step, state)),
                    scheme.byName(state -> totals.balance(step, state)),
                    scheme.kind().hasCashFlows() ? flows(totals, step) : null,
                    bound(draws, step, (1 - level) / 2),
                    bound(draws, step, (1 + level) / 2)))
        .toList();
  }

  private Flows flows(Totals totals, int step) {
    double opening =
        step == 0
            ? 0
            : Arrays.stream(model.scheme().live())
                .mapToDouble(state -> totals.balance(step - 1, state))
                .sum();
    return new Flows(
        new Amount(totals.flow(step, Flow.DEFAULTS), totals.flow(step, Flow.DEFAULTED)),
        new Amount(totals.flowSoFar(step, Flow.DEFAULTS), totals.flowSoFar(step, Flow.DEFAULTED)),
        new Amount(totals.flow(step, Flow.PREPAYMENTS), totals.flow(step, Flow.PREPAID)),
        new Amount(totals.flowSoFar(step, Flow.PREPAYMENTS), totals.flowSoFar(step, Flow.PREPAID)),
        totals.flow(step, Flow.MATURITIES),
        annual(totals.flow(step, Flow.PREPAID), totals.flow(step, Flow.PREPAYABLE)),
        annual(totals.flow(step, Flow.DEFAULTED), opening),
        totals.flow(step, Flow.SCHEDULED_PRINCIPAL),
        totals.flowSoFar(step, Flow.SCHEDULED_PRINCIPAL),
        totals.flow(step, Flow.INTEREST),
        totals.flow(step, Flow.INTEREST_LOST));
  }

  /**
   * A step's share as an annual fraction, as in CPR = 1 - (1 - SMM)^12; docs/methods.md defines
   * what is at risk. Null where nothing was.
   */
  private @Nullable Double annual(double left, double atRisk) {
    return atRisk > 0
        ? 1 - Math.pow(Math.max(0, 1 - left / atRisk), 12.0 / model.stepMonths())
        : null;
  }

  private @Nullable Bound bound(List<Totals> draws, int step, double share) {
    return draws.isEmpty()
        ? null
        : new Bound(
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
