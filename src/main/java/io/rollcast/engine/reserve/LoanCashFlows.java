package io.rollcast.engine.reserve;

import io.rollcast.engine.Months;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.economy.SimulatedEconomies;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.method.Assigned;
import io.rollcast.engine.reserve.method.EffectiveRate;
import io.rollcast.engine.reserve.method.ExpectedCashFlows;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.reserve.stage.StageCause;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One loan's expected cash flows under each scenario, from which its allowance can be redone by
 * hand. Amounts are in currency units.
 *
 * @param method that of its pool, or individual
 * @param stage null under CECL
 * @param effectiveRate in percent a year, in the first month of the first scenario; null if unknown
 * @param modelled weighted over the scenarios, before adjustments
 * @param adjustedBy the places, among the run's adjustments, of those that it takes a share of
 */
public record LoanCashFlows(
    String pool,
    String method,
    @Nullable Integer stage,
    double amortisedCost,
    @Nullable Double effectiveRate,
    double modelled,
    List<CashFlow> months,
    double balance,
    List<Integer> adjustedBy,
    List<LoanAssumption> assumed)
    implements Serializable {

  /** One thing that was assumed about the loan, and the covariate that it names, if any. */
  public record LoanAssumption(String text, @Nullable String covariate) implements Serializable {}

  /**
   * One month. Principal includes prepayments; a recovery is of an earlier month's defaults.
   *
   * @param discountFactor at a fixed rate, (1 + effectiveRate / 1200)^-monthsAhead
   */
  public record CashFlow(
      String scenario,
      double weight,
      int monthsAhead,
      String month,
      double principal,
      double interest,
      double defaultedBalance,
      double loss,
      double recovery,
      @Nullable Double discountFactor)
      implements Serializable {}

  /** One path's months, or the weighted sums of several that are valued alike. */
  private static final class Path {
    final SortedMap<Integer, double[]> byMonth = new TreeMap<>();
    final EffectiveRate rate;
    double weight;

    Path(EffectiveRate rate) {
      this.rate = rate;
    }
  }

  static LoanCashFlows of(
      Assigned assigned,
      PreparedPools pools,
      ForecastPaths forecast,
      Adjustments adjustments,
      int asOf) {
    Exposure loan = assigned.loan();
    LoanMeasure expected = pools.measures().get(assigned.measure());
    List<PortfolioReserve.Valued> valued = new ArrayList<>();
    PortfolioReserve reserve =
        new PortfolioReserve(
            pools.measures(),
            pools.stager(),
            forecast.paths(),
            Workers.CALLING_THREAD,
            valued::add);
    reserve.add(assigned);
    reserve.finish();
    StageCause stage = valued.get(0).stage();
    double opening = 0;
    List<CashFlow> rows = new ArrayList<>();
    for (PortfolioReserve.EconomicPath scenario : forecast.paths()) {
      List<Path> paths = paths(loan, expected, scenario, stage);
      opening = rows.isEmpty() ? paths.get(0).rate.annual() : opening;
      for (int p = 0; p < paths.size(); p++) {
        Path path = paths.get(p);
        String name = scenario.name() + (paths.size() > 1 ? " #" + (p + 1) : "");
        path.byMonth
            .values()
            .removeIf(amounts -> Arrays.stream(amounts).allMatch(amount -> amount == 0));
        path.byMonth.forEach(
            (ahead, amounts) ->
                rows.add(
                    new CashFlow(
                        name,
                        scenario.weight() * path.weight,
                        ahead,
                        Months.format(asOf + ahead),
                        amounts[0] / path.weight,
                        amounts[1] / path.weight,
                        amounts[2] / path.weight,
                        amounts[3] / path.weight,
                        amounts[4] / path.weight,
                        Double.isNaN(path.rate.annual())
                            ? null
                            : path.rate.discountFactor(ahead))));
      }
    }
    return new LoanCashFlows(
        pools.pools().get(assigned.pool()).name(),
        expected.key(),
        stage == null ? null : stage.stage(),
        expected.amortisedCost(loan),
        Double.isNaN(opening) ? null : opening,
        valued.get(0).modelled(),
        rows,
        loan.balance(),
        adjustments.covering(assigned).boxed().toList(),
        assumed(valued.get(0), expected, pools));
  }

  private static List<LoanAssumption> assumed(
      PortfolioReserve.Valued valued, LoanMeasure measure, PreparedPools pools) {
    Assigned assigned = valued.assigned();
    PreparedMethod method =
        assigned.hasOwnAllowance() ? null : pools.pools().get(assigned.pool()).modelled();
    Set<Warning> warnings =
        new LoanWarnings(pools).of(valued, method, new LoanNotes(valued, measure, method));
    LoanWarnings.noteDerivedBalance(valued.loan(), warnings);
    return warnings.stream()
        .map(
            each ->
                new LoanAssumption(
                    each.text(), each.slot("covariate").stream().findFirst().orElse(null)))
        .toList();
  }

  /**
   * Simulated economies are averaged wherever the allowance is a straight sum of their amounts.
   * They stay apart where they differ in their discounting, or in meeting the least allowance.
   */
  private static List<Path> paths(
      Exposure loan,
      LoanMeasure expected,
      PortfolioReserve.EconomicPath scenario,
      @Nullable StageCause stage) {
    SimulatedEconomies drawn = scenario.drawnFor(expected);
    Map<List<?>, Path> alike = new LinkedHashMap<>();
    for (int k = 0; k < (drawn == null ? 1 : drawn.draws().size()); k++) {
      double weight = drawn == null ? 1 : drawn.draws().get(k).weight();
      SortedMap<Integer, double[]> byMonth = new TreeMap<>();
      ExpectedCashFlows.Measured measured =
          expected.measure(
              List.of(loan),
              drawn == null
                  ? scenario.outlook()
                  : drawn.around(scenario.outlook(), drawn.draws().get(k)),
              (row, month, principal, interest, defaulted, loss, recoveryMonth) -> {
                Kernels.add(
                    byMonth.computeIfAbsent(month, absent -> new double[5]),
                    new double[] {principal, interest, defaulted, loss, 0});
                byMonth.computeIfAbsent(recoveryMonth, absent -> new double[5])[4] +=
                    defaulted - loss;
              });
      EffectiveRate rate = measured.rates().apply(0);
      List<?> key =
          !expected.discounts() && stage == null
              ? List.of()
              : List.of(
                  byMonth.isEmpty() ? 1 : rate.discountFactor(byMonth.lastKey()),
                  measured.raised().get(0),
                  expected.discounts() && stage != null && stage.stage() == 1 ? k : 0);
      Path path = alike.computeIfAbsent(key, absent -> new Path(rate));
      path.weight += weight;
      byMonth.forEach(
          (month, amounts) ->
              Kernels.addScaled(
                  path.byMonth.computeIfAbsent(month, absent -> new double[5]),
                  weight,
                  amounts,
                  5));
    }
    return List.copyOf(alike.values());
  }
}
