package io.rollcast.engine.reserve.method;

import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.SimulatedEconomies;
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
  /**
   * A scenario and the reversion after it, with its probability.
   *
   * @param drawn the economies around it over which its allowance is the mean; null for it alone
   */
  public record EconomicPath(
      String name,
      Outlook outlook,
      double weight,
      int forecastMonths,
      @Nullable SimulatedEconomies drawn)
      implements Serializable {
    public EconomicPath(String name, Outlook outlook, double weight, int forecastMonths) {
      this(name, outlook, weight, forecastMonths, null);
    }

    /** With no economies drawn around it. */
    public EconomicPath central() {
      return new EconomicPath(name, outlook, weight, forecastMonths);
    }

    /** Null for a method that has no model, and so reads no economy. */
    public @Nullable SimulatedEconomies drawnFor(LoanMeasure method) {
      return method instanceof ExpectedCashFlows ? drawn : null;
    }
  }

  /**
   * One loan's modelled allowance: under each scenario, and weighted.
   *
   * @param central under each scenario itself, with no economies drawn around it
   * @param raised see {@link ExpectedCashFlows.Measured}
   * @param stage null under CECL
   */
  public record Valued(
      Assigned assigned,
      double[] byScenario,
      double[] central,
      double modelled,
      Set<Warning> warnings,
      boolean raised,
      @Nullable StageCause stage) {
    public Exposure loan() {
      return assigned.loan();
    }
  }

  private record Block(List<Valued> loans, YearlyLosses byYear, double[] byDraw) {}

  private final List<LoanMeasure> measures;
  private final @Nullable Stager stager;
  private final List<EconomicPath> scenarios;
  private final Workers.Pipeline<Block> pipeline;
  private final YearlyLosses byYear = new YearlyLosses();
  private final double[] byDraw;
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
    byDraw = new double[draws(scenarios)];
    pipeline =
        workers.pipeline(
            block -> {
              block.loans.forEach(perLoan);
              byYear.merge(block.byYear);
              Kernels.add(byDraw, block.byDraw);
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

  /** The allowance of all the loans in each economy drawn, one scenario's after another's. */
  public double[] byDraw() {
    return byDraw;
  }

  /** The length of {@link #byDraw}. */
  public static int draws(List<EconomicPath> scenarios) {
    return scenarios.stream()
        .mapToInt(each -> each.drawn == null ? 0 : each.drawn.draws().size())
        .sum();
  }

  private void flush() {
    List<Assigned> loans = pending;
    pending = new ArrayList<>();
    pipeline.submit(() -> measure(loans));
  }

  /** Each method takes its own loans together, and their order is then put back. */
  private Block measure(List<Assigned> loans) {
    YearlyLosses years = new YearlyLosses();
    double[] drawn = new double[byDraw.length];
    Map<Integer, Iterator<Valued>> byMeasure = new HashMap<>();
    loans.stream()
        .collect(Collectors.groupingBy(Assigned::measure, TreeMap::new, Collectors.toList()))
        .forEach(
            (measure, own) ->
                byMeasure.put(
                    measure, measure(measures.get(measure), own, years, drawn).iterator()));
    return new Block(
        loans.stream()
            .map(loan -> Objects.requireNonNull(byMeasure.get(loan.measure())).next())
            .toList(),
        years,
        drawn);
  }

  private List<Valued> measure(
      LoanMeasure method, List<Assigned> assigned, YearlyLosses years, double[] drawn) {
    List<Run> runs = new ArrayList<>();
    for (EconomicPath scenario : scenarios) {
      double weight = scenario.drawnFor(method) == null ? scenario.weight : 0;
      runs.add(run(method, assigned, scenario.outlook, weight, years));
    }
    List<ExpectedCashFlows.Measured> results = runs.stream().map(Run::measured).toList();
    double[] weights = scenarios.stream().mapToDouble(EconomicPath::weight).toArray();
    BitSet untested = new BitSet();
    List<StageCause> stages =
        stager == null ? List.of() : stages(stager, method, assigned, results, untested);
    List<double[]> central = runs.stream().map(run -> run.allowances(method, stages)).toList();
    List<double[]> means = new ArrayList<>(central);
    int next = 0;
    for (int s = 0; s < weights.length; s++) {
      EconomicPath scenario = scenarios.get(s);
      SimulatedEconomies economies = scenario.drawn;
      if (economies == null) {
        continue;
      }
      double[] mean = new double[assigned.size()];
      for (SimulatedEconomies.Draw draw : economies.draws()) {
        double[] allowances =
            scenario.drawnFor(method) == null
                ? central.get(s)
                : run(
                        method,
                        assigned,
                        economies.around(scenario.outlook, draw),
                        scenario.weight * draw.weight(),
                        years)
                    .allowances(method, stages);
        Kernels.addScaled(mean, draw.weight(), allowances, mean.length);
        drawn[next++] += Arrays.stream(allowances).sum();
      }
      means.set(s, scenario.drawnFor(method) == null ? central.get(s) : mean);
    }
    List<Valued> valued = new ArrayList<>();
    for (Assigned each : assigned) {
      int i = valued.size();
      double[] byScenario = means.stream().mapToDouble(allowances -> allowances[i]).toArray();
      Set<Warning> warnings = new LinkedHashSet<>();
      results.forEach(result -> warnings.addAll(result.warnings().get(i)));
      if (untested.get(i)) {
        warnings.add(LoanMessage.NO_RISK_AT_ORIGINATION.say());
      }
      valued.add(
          new Valued(
              each,
              byScenario,
              central.stream().mapToDouble(allowances -> allowances[i]).toArray(),
              Kernels.dot(byScenario, weights, weights.length),
              warnings,
              results.stream().anyMatch(result -> result.raised().get(i)),
              stages.isEmpty() ? null : stages.get(i)));
    }
    return valued;
  }

  /** Some loans under one path of the economy. */
  private record Run(ExpectedCashFlows.Measured measured, TimedLosses timed) {
    /** {@code stages} is empty under CECL. */
    double[] allowances(LoanMeasure method, List<StageCause> stages) {
      return stages.isEmpty()
          ? measured.allowances()
          : IntStream.range(0, stages.size())
              .mapToDouble(i -> timed.allowance(i, stages.get(i).stage(), method, measured))
              .toArray();
    }
  }

  /** Posts its losses to {@code years}, times the path's weight. */
  private Run run(
      LoanMeasure method,
      List<Assigned> assigned,
      Outlook outlook,
      double weight,
      YearlyLosses years) {
    TimedLosses timed = new TimedLosses(stager == null ? 0 : assigned.size());
    YearlyLosses.Years[] pools =
        assigned.stream().map(each -> years.of(each.pool())).toArray(YearlyLosses.Years[]::new);
    return new Run(
        method.measure(
            assigned.stream().map(Assigned::loan).toList(),
            outlook,
            (loan, month, principal, interest, defaulted, loss, recoveryMonth) -> {
              years.ofAll().post(month, weight * defaulted, weight * loss);
              pools[loan].post(month, weight * defaulted, weight * loss);
              if (stager != null) {
                timed.post(loan, month, defaulted, loss);
              }
            }),
        timed);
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
