package io.rollcast.engine.reserve;

import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.economy.Reversion;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.economy.Simulation;
import java.io.Serializable;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Weighted scenarios, and how the economy returns to its long run once they have been followed (ASC
 * 326-20-30-9). The weights apply to the scenarios' results. Immutable.
 */
public final class EconomicForecast implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Thirds written to six places miss 1 by this much. */
  private static final double WEIGHT_ROUNDING = 2e-6;

  record Weighted(String name, Scenario scenario, double weight) implements Serializable {}

  /** How the scenarios are left. Null is the default. */
  record Rules(
      @Nullable Integer forecastMonths,
      @Nullable Integer reversionMonths,
      @Nullable LongRun longRun,
      @Nullable Integer longRunSince)
      implements Serializable {
    static final Rules USUAL = new Rules(null, null, null, null);
  }

  final List<Weighted> scenarios;
  final boolean shifted;
  final Rules rules;
  final @Nullable Simulation simulation;

  private EconomicForecast(
      List<Weighted> scenarios, boolean shifted, Rules rules, @Nullable Simulation simulation) {
    this.scenarios = scenarios;
    this.shifted = shifted;
    this.rules = rules;
    this.simulation = simulation;
  }

  /** The economy stays as it is, and reverts only if a period or a long run is then given. */
  public static EconomicForecast unchanged() {
    return new EconomicForecast(List.of(), false, Rules.USUAL, null);
  }

  /** A first scenario. The weights are fractions, and must come to 1. */
  public static EconomicForecast of(String name, Scenario scenario, double weight) {
    return unchanged().and(name, scenario, weight);
  }

  public EconomicForecast and(String name, Scenario scenario, double weight) {
    Require.between("A scenario's weight", weight, 0, 100);
    Weighted next = new Weighted(name, scenario, weight);
    return new EconomicForecast(
        Stream.concat(scenarios.stream(), Stream.of(next)).toList(), shifted, rules, simulation);
  }

  /** Moves the scenarios' dated paths in time, so that they start in the book's month. */
  public EconomicForecast shifted() {
    return new EconomicForecast(scenarios, true, rules, simulation);
  }

  /** Draws economies around each scenario, whose allowance is then the mean over them. */
  public EconomicForecast simulated(Simulation asked) {
    return new EconomicForecast(scenarios, shifted, rules, asked);
  }

  public EconomicForecast reverting(Reversion reversion) {
    return withForecastMonths(reversion.forecastMonths())
        .withReversionMonths(reversion.reversionMonths());
  }

  /** How long the scenarios are followed; each one's own length by default. */
  public EconomicForecast withForecastMonths(int months) {
    return with(
        new Rules(period(months), rules.reversionMonths, rules.longRun, rules.longRunSince));
  }

  /** How long the straight line to the long run takes; 12 by default, and 0 for at once. */
  public EconomicForecast withReversionMonths(int months) {
    return with(new Rules(rules.forecastMonths, period(months), rules.longRun, rules.longRunSince));
  }

  /**
   * In percent, in place of the national series' means up to the book's month; null leaves a mean.
   *
   * @param housePriceGrowth a year's
   */
  public EconomicForecast withLongRun(
      @Nullable Double housePriceGrowth,
      @Nullable Double unemployment,
      @Nullable Double mortgageRate) {
    LongRun values =
        new LongRun(
            percent("longRun.hpiGrowth", housePriceGrowth, -20, 30),
            percent("longRun.unemployment", unemployment, 1, 50),
            percent("longRun.mortgageRate", mortgageRate, 0, 50));
    return with(new Rules(rules.forecastMonths, rules.reversionMonths, values, rules.longRunSince));
  }

  /** The first month of the history that the means are taken over; all of it by default. */
  public EconomicForecast withLongRunSince(YearMonth month) {
    return with(
        new Rules(rules.forecastMonths, rules.reversionMonths, rules.longRun, Months.of(month)));
  }

  void requireWindow(int asOf) {
    if (rules.longRunSince != null && rules.longRunSince > asOf - 12) {
      throw new Refusal(
          "invalid-value",
          "longRun.since is "
              + Months.format(rules.longRunSince)
              + ", which leaves under a year to average. Give "
              + Months.format(asOf - 12)
              + " or earlier.");
    }
  }

  void requireWhole() {
    double sum = scenarios.stream().mapToDouble(Weighted::weight).sum();
    if (!scenarios.isEmpty() && Math.abs(sum - 1) > WEIGHT_ROUNDING) {
      throw new Refusal(
          "invalid-weights",
          "The scenarios' weights sum to " + Words.number(sum) + ". Give fractions that sum to 1.");
    }
  }

  private EconomicForecast with(Rules other) {
    return new EconomicForecast(scenarios, shifted, other, simulation);
  }

  private static int period(int months) {
    return (int) Require.between("forecastMonths or reversionMonths", months, 0, 600);
  }

  private static double percent(String field, @Nullable Double value, double min, double max) {
    if (value == null) {
      return Double.NaN;
    }
    if (value != 0 && Math.abs(value) < 0.25) {
      throw new Refusal(
          "wrong-unit",
          field
              + " is "
              + Words.number(value)
              + ", which looks like a fraction. Give it in percent: "
              + Words.number(100 * value)
              + ".");
    }
    return Require.between(field, value, min, max);
  }
}
