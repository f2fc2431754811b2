package io.rollcast.reserves;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.Words;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.projection.IdleAssumptions;
import io.rollcast.engine.reserve.LongRun;
import io.rollcast.engine.reserve.PortfolioReserve;
import io.rollcast.macro.StoredScenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The economy that a run measures under.
 *
 * @param longRun null where the economy does not revert
 */
record Forecast(
    List<PortfolioReserve.Weighted> outlooks,
    List<StoredScenario> scenarios,
    List<Integer> forecastMonths,
    @Nullable LongRun longRun,
    int reversionMonths) {
  private static final int USUAL_REVERSION_MONTHS = 12;

  /**
   * Joins a view of the economy to the rules for leaving it.
   *
   * @param view gives the scenarios and the month
   * @param rules gives the forecast period and the reversion
   */
  static Forecast of(
      ReserveRequest view, List<StoredScenario> scenarios, ReserveRequest rules, Economy economy) {
    int asOf = view.month();
    int reversion = Objects.requireNonNullElse(rules.reversionMonths(), USUAL_REVERSION_MONTHS);
    if (scenarios.isEmpty()
        && rules.forecastMonths() == null
        && rules.reversionMonths() == null
        && rules.longRun() == null) {
      return new Forecast(
          List.of(new PortfolioReserve.Weighted(Outlook.FLAT, 1)), scenarios, List.of(0), null, 0);
    }
    LongRun longRun = longRun(LongRun.of(economy, asOf), rules.longRun());
    boolean shift = Boolean.TRUE.equals(view.shiftScenario());
    List<PortfolioReserve.Weighted> outlooks = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (int s = 0; s < Math.max(1, scenarios.size()); s++) {
      Scenario scenario =
          scenarios.isEmpty() ? new Scenario(Map.of(), Map.of()) : scenarios.get(s).scenario();
      int months =
          Objects.requireNonNullElse(
              rules.forecastMonths(), Math.max(0, scenario.length(asOf, shift)));
      double weight =
          scenarios.isEmpty()
              ? 1
              : Require.required(
                  "weight", Require.required("scenarios", view.scenarios()).get(s).weight());
      outlooks.add(
          new PortfolioReserve.Weighted(
              longRun.after(
                  scenario.outlook(asOf, months, shift), months, reversion, economy, asOf),
              weight));
      lengths.add(months);
    }
    return new Forecast(outlooks, scenarios, lengths, longRun, reversion);
  }

  private static LongRun longRun(LongRun history, ReserveRequest.@Nullable LongRunValues given) {
    return given == null
        ? history
        : new LongRun(
            given.hpiGrowth() == null
                ? history.housePriceGrowth()
                : percent("longRun.hpiGrowth", given.hpiGrowth(), -20, 30),
            given.unemployment() == null
                ? history.unemployment()
                : percent("longRun.unemployment", given.unemployment(), 1, 50),
            given.mortgageRate() == null
                ? history.mortgageRate()
                : percent("longRun.mortgageRate", given.mortgageRate(), 0, 50));
  }

  private static double percent(String field, double value, double min, double max) {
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

  /** The name of a scenario, or of the economy without one. */
  String name(int scenario) {
    return scenarios.isEmpty() ? "unchanged" : scenarios.get(scenario).name();
  }

  ReserveRequest.@Nullable LongRunValues longRunValues() {
    return longRun == null
        ? null
        : new ReserveRequest.LongRunValues(
            known(longRun.housePriceGrowth()),
            known(longRun.unemployment()),
            known(longRun.mortgageRate()));
  }

  /**
   * What a result should say.
   *
   * @param read the macro series of the model and the severity
   */
  List<String> warnings(Set<String> read) {
    List<String> warnings =
        new ArrayList<>(
            scenarios.stream().flatMap(scenario -> scenario.warnings().stream()).toList());
    scenarios.stream()
        .flatMap(each -> IdleAssumptions.ofScenario(read, each.scenario()).stream())
        .distinct()
        .forEach(warnings::add);
    if (!read.isEmpty() && longRun == null) {
      warnings.add(
          "No scenario or forecast period was given, so the economy stays as it is at asOf for the"
              + " loans' whole lives.");
    } else if (longRun != null
        && read.contains(PublishedSeries.HOUSE_PRICES)
        && Double.isNaN(longRun.housePriceGrowth())) {
      warnings.add(
          "There is no history of house prices to take long-run growth from, so they stay level"
              + " after the forecast. Give longRun.hpiGrowth.");
    }
    return warnings;
  }

  private static @Nullable Double known(double value) {
    return Double.isNaN(value) ? null : value;
  }
}
