package io.rollcast.engine.reserve;

import io.rollcast.engine.Months;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.economy.Economy;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.economy.Scenario;
import io.rollcast.engine.economy.SimulatedEconomies;
import io.rollcast.engine.model.Dated;
import io.rollcast.engine.projection.IdleAssumptions;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.ProjectionMessage;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Warning;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A forecast, worked out month by month from one date in one economy. Not public API.
 *
 * @param longRun null where the economy does not revert
 * @param windows by series, for each long-run value that is a mean of its history
 */
public record ForecastPaths(
    List<PortfolioReserve.EconomicPath> paths,
    @Nullable LongRun longRun,
    Map<String, LongRun.Window> windows,
    int reversionMonths)
    implements Serializable {
  private static final int USUAL_REVERSION_MONTHS = 12;
  private static final EconomicForecast.Weighted UNCHANGED =
      new EconomicForecast.Weighted("unchanged", new Scenario(Map.of(), Map.of()), 1);

  public static ForecastPaths of(EconomicForecast forecast, LoanBook book) {
    forecast.requireWindow(book.month());
    return of(forecast, forecast, book.economy(), book.month());
  }

  /**
   * Joins a view of the economy to the rules for leaving it.
   *
   * @param view gives the scenarios
   * @param leaving gives the forecast period, the reversion, the long run and any simulation
   */
  public static ForecastPaths of(
      EconomicForecast view, EconomicForecast leaving, Economy economy, int asOf) {
    EconomicForecast.Rules rules = leaving.rules;
    SimulatedEconomies drawn =
        leaving.simulation == null
            ? null
            : SimulatedEconomies.forLosses(leaving.simulation, economy, asOf);
    if (view.scenarios.isEmpty() && rules.equals(EconomicForecast.Rules.USUAL)) {
      return new ForecastPaths(
          List.of(new PortfolioReserve.EconomicPath(UNCHANGED.name(), Outlook.FLAT, 1, 0, drawn)),
          null,
          Map.of(),
          0);
    }
    int reversion = Objects.requireNonNullElse(rules.reversionMonths(), USUAL_REVERSION_MONTHS);
    // An attribution measures earlier months under this run's rules.
    int since =
        Math.min(asOf - 12, Objects.requireNonNullElse(rules.longRunSince(), Months.EARLIEST));
    LongRun given = Objects.requireNonNullElse(rules.longRun(), LongRun.UNKNOWN);
    LongRun longRun = given.orElse(LongRun.of(economy, since, asOf));
    List<PortfolioReserve.EconomicPath> paths = new ArrayList<>();
    for (var each : view.scenarios.isEmpty() ? List.of(UNCHANGED) : view.scenarios) {
      int months =
          Objects.requireNonNullElse(
              rules.forecastMonths(), Math.max(0, each.scenario().length(asOf, view.shifted)));
      Outlook followed = each.scenario().outlook(asOf, months, view.shifted);
      Outlook outlook = longRun.after(followed, months, reversion, economy, asOf);
      paths.add(
          new PortfolioReserve.EconomicPath(each.name(), outlook, each.weight(), months, drawn));
    }
    return new ForecastPaths(paths, longRun, given.windows(economy, since, asOf), reversion);
  }

  /** Null unless economies are drawn around the paths. */
  @Nullable SimulatedEconomies drawn() {
    return paths.get(0).drawn();
  }

  /** The paths, with no economies drawn around them. */
  List<PortfolioReserve.EconomicPath> central() {
    return paths.stream().map(PortfolioReserve.EconomicPath::central).toList();
  }

  double weighted(double[] byPath) {
    return IntStream.range(0, byPath.length)
        .mapToDouble(s -> paths.get(s).weight() * byPath[s])
        .sum();
  }

  /** One more path, followed for so many months, and then left as these are. */
  PortfolioReserve.EconomicPath alongside(
      String name, Scenario scenario, int months, boolean shifted, LoanBook book) {
    return new PortfolioReserve.EconomicPath(
        name,
        left(scenario.outlook(book.month(), months, shifted), months, reversionMonths, book),
        1,
        months);
  }

  /** The economy as it is for so many months, and then left as these paths are. */
  PortfolioReserve.EconomicPath still(int months, LoanBook book) {
    return alongside(UNCHANGED.name(), UNCHANGED.scenario(), months, false, book);
  }

  /** The same scenarios, followed and left for so many more months, or fewer. */
  List<PortfolioReserve.EconomicPath> longerBy(
      int forecast, int reversion, EconomicForecast view, LoanBook book) {
    List<PortfolioReserve.EconomicPath> longer = new ArrayList<>();
    for (var each : view.scenarios.isEmpty() ? List.of(UNCHANGED) : view.scenarios) {
      int months = Math.max(0, paths.get(longer.size()).forecastMonths() + forecast);
      Outlook outlook =
          left(
              each.scenario().outlook(book.month(), months, view.shifted),
              months,
              Math.max(0, reversionMonths + reversion),
              book);
      longer.add(
          new PortfolioReserve.EconomicPath(each.name(), outlook, each.weight(), months, drawn()));
    }
    return longer;
  }

  /** Where these paths hold still for good, another goes back to them. */
  private Outlook left(Outlook followed, int months, int reversion, LoanBook book) {
    return longRun == null
        ? LongRun.Changes.NONE.after(followed, months, USUAL_REVERSION_MONTHS)
        : longRun.after(followed, months, reversion, book.economy(), book.month());
  }

  /** What a result should say of the forecast that these paths came from. */
  List<Warning> warnings(
      EconomicForecast forecast, PreparedMethod method, Set<String> indexSeries) {
    Set<String> read = new HashSet<>(method.series());
    read.addAll(indexSeries);

    List<Warning> warnings = new ArrayList<>();
    forecast.scenarios.stream()
        .flatMap(each -> IdleAssumptions.ofScenario(read, each.scenario()).stream())
        .distinct()
        .forEach(warnings::add);
    if (!read.isEmpty() && longRun == null) {
      warnings.add(ReserveMessage.NO_FORECAST.say());
    } else if (longRun != null
        && read.contains(PublishedSeries.HOUSE_PRICES)
        && Double.isNaN(longRun.housePriceGrowth())) {
      warnings.add(MacroMessage.NO_PRICE_HISTORY.say());
    }
    SimulatedEconomies drawn = drawn();
    if (drawn != null) {
      warnings.addAll(IdleAssumptions.ofSimulation(read, drawn.volatility()));
    }
    if (method.model() instanceof Dated
        && method.model().series().isEmpty()
        && (forecast.rules.forecastMonths() != null || forecast.rules.reversionMonths() != null)) {
      warnings.add(ProjectionMessage.MATRIX_REVERTS_ITSELF.say());
    }
    return warnings;
  }
}
