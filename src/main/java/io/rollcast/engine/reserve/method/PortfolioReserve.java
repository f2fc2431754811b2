package io.rollcast.engine.reserve.method;

import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.reserve.stage.StageCause;
import io.rollcast.engine.reserve.stage.Stager;
import io.rollcast.engine.severity.Exposure;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Measures any number of loans under weighted scenarios, a block at a time. Results are weighted,
 * not inputs. Not public API.
 */
public final class PortfolioReserve {
  /** A scenario and the reversion after it, with its probability. */
  public record EconomicPath(String name, Outlook outlook, double weight, int forecastMonths)
      implements Serializable {}

  /**
   * One loan's modelled allowance: under each scenario, and weighted.
   *
   * @param raised see {@link ExpectedCashFlows.Measured}
   * @param stage null under CECL
   */
  public record Valued(
      Assigned assigned,
      double[] byScenario,
      double modelled,
      Set<Warning> warnings,
      boolean raised,
      @Nullable StageCause stage) {
    public Exposure loan() {
      return assigned.loan();
    }
  }

  private record Block(List<Valued> loans, YearlyLosses byYear) {}

  private final List<LoanMeasure> measures;
  private final @Nullable Stager stager;
  private final List<EconomicPath> scenarios;
  private final Workers.Pipeline<Block> pipeline;
  private final YearlyLosses byYear = new YearlyLosses();
  private List<Assigned> pending = new ArrayList<>();

  /**
   * Starts with no loans.
   *
   * @param stager null under CECL
   * @param perLoan gets each loan, in the order added; may throw to cancel
   */
  public PortfolioReserve(
      List<LoanMeasure> measures,
      @Nullable Stager stager,
      List<EconomicPath> scenarios,
      Workers workers,
      Consumer<Valued> perLoan) {
    this.measures = measures;
    this.stager = stager;
    this.scenarios = scenarios;
    pipeline =
        workers.pipeline(
            block -> {
              block.loans.forEach(perLoan);
              byYear.merge(block.byYear);
            });
  }

  public void add(Assigned loan) {
    pending.add(loan);
    if (pending.size() == DesignBlock.ROWS) {
      flush();
    }
  }

  public void finish() {
    flush();
    pipeline.finish();
  }

  public YearlyLosses byYear() {
    return byYear;
  }

  private void flush() {
    List<Assigned> loans = pending;
    pending = new ArrayList<>();
    pipeline.submit(() -> measure(loans));
  }

  /** Each method takes its own loans together, and their order is then put back. */
  private Block measure(List<Assigned> loans) {
    YearlyLosses years = new YearlyLosses();
    Map<Integer, Iterator<Valued>> byMeasure = new HashMap<>();
    loans.stream()
        .collect(Collectors.groupingBy(Assigned::measure, TreeMap::new, Collectors.toList()))
        .forEach(
            (measure, own) ->
                byMeasure.put(measure, measure(measures.get(measure), own, years).iterator()));
    return new Block(
        loans.stream()
            .map(loan -> Objects.requireNonNull(byMeasure.get(loan.measure())).next())
            .toList(),
        years);
  }

  private List<Valued> measure(LoanMeasure method, List<Assigned> assigned, YearlyLosses years) {
    List<Exposure> loans = assigned.stream().map(Assigned::loan).toList();
    List<ExpectedCashFlows.Measured> results = new ArrayList<>();
    List<TimedLosses> timings = new ArrayList<>();
    YearlyLosses.Years[] pools =
        assigned.stream().map(each -> years.of(each.pool())).toArray(YearlyLosses.Years[]::new);
    for (EconomicPath scenario : scenarios) {
      TimedLosses timed = new TimedLosses(stager == null ? 0 : loans.size());
      timings.add(timed);
      results.add(
          method.measure(
              loans,
              scenario.outlook,
              (loan, month, principal, interest, defaulted, loss, recoveryMonth) -> {
                years.ofAll().post(month, scenario.weight * defaulted, scenario.weight * loss);
                pools[loan].post(month, scenario.weight * defaulted, scenario.weight * loss);
                if (stager != null) {
                  timed.post(loan, month, defaulted, loss);
                }
              }));
    }
    double[] weights = scenarios.stream().mapToDouble(EconomicPath::weight).toArray();
    BitSet untested = new BitSet();
    List<StageCause> stages =
        stager == null ? List.of() : stages(stager, method, assigned, results, untested);
    List<Valued> valued = new ArrayList<>();
    for (Assigned each : assigned) {
      int i = valued.size();
      StageCause stage = stages.isEmpty() ? null : stages.get(i);
      double[] byScenario =
          IntStream.range(0, weights.length)
              .mapToDouble(
                  s ->
                      stage == null
                          ? results.get(s).allowances()[i]
                          : timings.get(s).allowance(i, stage.stage(), method, results.get(s)))
              .toArray();
      Set<Warning> warnings = new LinkedHashSet<>();
      results.forEach(result -> warnings.addAll(result.warnings().get(i)));
      if (untested.get(i)) {
        warnings.add(LoanMessage.NO_RISK_AT_ORIGINATION.say());
      }
      valued.add(
          new Valued(
              each,
              byScenario,
              Kernels.dot(byScenario, weights, weights.length),
              warnings,
              results.stream().anyMatch(result -> result.raised().get(i)),
              stage));
    }
    return valued;
  }

  /** One stage holds under every scenario, judged on the weighted risk of default. */
  private List<StageCause> stages(
      Stager judge,
      LoanMeasure method,
      List<Assigned> loans,
      List<ExpectedCashFlows.Measured> results,
      BitSet untested) {
    List<StageCause> stages = new ArrayList<>();
    loans.forEach(
        each ->
            stages.add(each.heldStage() != null ? each.heldStage() : judge.byStatus(each.loan())));
    if (method instanceof ExpectedCashFlows modelled) {
      int[] open =
          IntStream.range(0, loans.size())
              .filter(
                  i -> loans.get(i).heldStage() == null && stages.get(i) == StageCause.PERFORMING)
              .toArray();
      double[] then =
          judge.riskAtOrigination(
              modelled.model(),
              Arrays.stream(open).mapToObj(i -> loans.get(i).loan()).toList(),
              scenarios.stream().map(EconomicPath::outlook).toList(),
              scenarios.stream().mapToDouble(EconomicPath::weight).toArray());
      for (int k = 0; k < open.length; k++) {
        int i = open[k];
        double risk =
            IntStream.range(0, results.size())
                .mapToDouble(s -> scenarios.get(s).weight * results.get(s).defaultRisks()[i])
                .sum();
        untested.set(i, risk > 0 && Double.isNaN(then[k]));
        if (judge.hasRisen(risk, then[k])) {
          stages.set(i, StageCause.RISK);
        }
      }
    }
    return stages;
  }
}
