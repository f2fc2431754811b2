package io.rollcast.engine.reserve.method;

import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.severity.Exposure;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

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
   */
  public record Valued(
      Exposure loan, double[] byScenario, double modelled, Set<String> warnings, boolean raised) {}

  /** Beyond the longest term; anything later is summed in the last year. */
  public static final int MAX_YEARS = 104;

  private record Block(List<Valued> loans, double[][] byYear) {}

  private final ExpectedCashFlows expected;
  private final List<EconomicPath> scenarios;
  private final Workers.Pipeline<Block> pipeline;
  private final double[][] byYear = new double[2][MAX_YEARS];
  private List<Exposure> pending = new ArrayList<>();

  /**
   * Starts with no loans.
   *
   * @param perLoan gets each loan, in the order added; may throw to cancel
   */
  public PortfolioReserve(
      ExpectedCashFlows expected,
      List<EconomicPath> scenarios,
      Workers workers,
      Consumer<Valued> perLoan) {
    this.expected = expected;
    this.scenarios = scenarios;
    pipeline =
        workers.pipeline(
            block -> {
              block.loans.forEach(perLoan);
              for (int figure = 0; figure < byYear.length; figure++) {
                Kernels.addScaled(byYear[figure], 1, block.byYear[figure], MAX_YEARS);
              }
            });
  }

  public void add(Exposure loan) {
    pending.add(loan);
    if (pending.size() == DesignBlock.ROWS) {
      flush();
    }
  }

  public void finish() {
    flush();
    pipeline.finish();
  }

  /** The weighted balance expected to default in each year ahead; year 0 is in default already. */
  public double[] defaultedByYear() {
    return byYear[0].clone();
  }

  /** The loss on those balances, not discounted. */
  public double[] lossByYear() {
    return byYear[1].clone();
  }

  private void flush() {
    List<Exposure> loans = pending;
    pending = new ArrayList<>();
    pipeline.submit(() -> measure(loans));
  }

  private Block measure(List<Exposure> loans) {
    double[][] years = new double[2][MAX_YEARS];
    List<ExpectedCashFlows.Measured> results =
        scenarios.stream()
            .map(
                scenario ->
                    expected.measure(
                        loans,
                        scenario.outlook,
                        (loan, month, principal, interest, defaulted, loss, recoveryMonth) -> {
                          int year = Math.min(MAX_YEARS - 1, (month + 11) / 12);
                          years[0][year] += scenario.weight * defaulted;
                          years[1][year] += scenario.weight * loss;
                        }))
            .toList();
    double[] weights = scenarios.stream().mapToDouble(EconomicPath::weight).toArray();
    return new Block(
        IntStream.range(0, loans.size())
            .mapToObj(
                i -> {
                  double[] byScenario =
                      results.stream().mapToDouble(result -> result.allowances()[i]).toArray();
                  Set<String> warnings =
                      results.stream()
                          .flatMap(result -> result.warnings().get(i).stream())
                          .collect(Collectors.toCollection(LinkedHashSet::new));
                  return new Valued(
                      loans.get(i),
                      byScenario,
                      Kernels.dot(byScenario, weights, weights.length),
                      warnings,
                      results.stream().anyMatch(result -> result.raised().get(i)));
                })
            .toList(),
        years);
  }
}
