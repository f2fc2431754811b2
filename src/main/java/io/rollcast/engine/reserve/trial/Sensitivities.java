package io.rollcast.engine.reserve.trial;

import io.rollcast.engine.Progress;
import io.rollcast.engine.book.LoanBook;
import io.rollcast.engine.economy.Outlook;
import io.rollcast.engine.reserve.method.LoanMeasure;
import io.rollcast.engine.reserve.method.PortfolioReserve.EconomicPath;
import io.rollcast.engine.reserve.method.Shift;
import io.rollcast.engine.reserve.pool.PreparedPools;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Moves each main assumption of a run up and down, and measures again. Not public API. */
public final class Sensitivities {
  private static final int YEAR = 12;

  /** The run's paths, with so many more months of forecast and of reversion. */
  @FunctionalInterface
  public interface Periods {
    List<EconomicPath> longerBy(int forecastMonths, int reversionMonths);
  }

  /** {@code worsens} if it makes the economy worse and changes nothing else. */
  private record Variant(String assumption, String change, Trial trial, boolean worsens) {}

  /** Each variant's result, and by pool what was lower in a worse economy. */
  public record Measured(List<AssumptionEffect> table, Map<Integer, List<Warning>> reversals) {}

  private final PreparedPools run;
  private final List<EconomicPath> paths;
  private final List<Variant> variants = new ArrayList<>();

  /**
   * Has only the assumptions that some pool's method rests on.
   *
   * @param periods null where the economy does not revert
   */
  public Sensitivities(PreparedPools run, List<EconomicPath> paths, @Nullable Periods periods) {
    this.run = run;
    this.paths = paths;
    scale("severity", Shift.Assumption.SEVERITY, 10);
    scale("default-rate", Shift.Assumption.DEFAULT_RATE, 10);
    scale("prepayment", Shift.Assumption.PREPAYMENT, 25);
    for (int sign : new int[] {1, -1}) {
      economy("unemployment", "1 point " + direction(sign), moved(1, sign, 0), sign > 0);
    }
    for (int sign : new int[] {1, -1}) {
      economy("house-prices", "10% " + direction(sign), moved(1 + 0.1 * sign, 0, 0), sign < 0);
    }
    for (int sign : new int[] {1, -1}) {
      economy("mortgage-rate", "1 point " + direction(sign), moved(1, 0, sign), false);
    }
    if (periods != null) {
      economy("forecast-period", "12 months longer", periods.longerBy(YEAR, 0), false);
      economy("forecast-period", "up to 12 months shorter", periods.longerBy(-YEAR, 0), false);
      economy("reversion-period", "12 months longer", periods.longerBy(0, YEAR), false);
      economy("reversion-period", "up to 12 months shorter", periods.longerBy(0, -YEAR), false);
    }
    scale("loss-rate", Shift.Assumption.LOSS_RATE, 10);
    scale("collateral-value", Shift.Assumption.COLLATERAL_VALUE, 10);
    shift("cost-to-sell", "2 points higher", new Shift(Shift.Assumption.COST_TO_SELL, 0.02));
    shift("cost-to-sell", "up to 2 points lower", new Shift(Shift.Assumption.COST_TO_SELL, -0.02));
  }

  private static String direction(int sign) {
    return sign > 0 ? "higher" : "lower";
  }

  private void scale(String name, Shift.Assumption assumption, int percent) {
    for (int sign : new int[] {1, -1}) {
      shift(
          name,
          percent + "% " + direction(sign),
          new Shift(assumption, 1 + sign * percent / 100.0));
    }
  }

  private void shift(String name, String change, Shift shift) {
    List<LoanMeasure> measures = run.measures();
    add(
        new Variant(
            name,
            change,
            new Trial(
                paths, shift, Trial.pools(run, pool -> measures.get(pool).shifted(shift) != null)),
            false));
  }

  private void economy(String name, String change, List<EconomicPath> other, boolean worsens) {
    add(
        new Variant(
            name,
            change,
            new Trial(
                other, null, Trial.pools(run, pool -> run.pools().get(pool).modelled() != null)),
            worsens));
  }

  private void add(Variant variant) {
    if (!variant.trial.pools().isEmpty()) {
      variants.add(variant);
    }
  }

  /** Every path, moved alike in every month ahead. */
  private List<EconomicPath> moved(double priceFactor, double unemployment, double mortgageRate) {
    return paths.stream()
        .map(
            path -> {
              Outlook now = path.outlook();
              Outlook moved =
                  new Outlook(
                      ahead(now.housePrices(), value -> value * priceFactor),
                      ahead(now.unemployment(), value -> value + unemployment),
                      ahead(now.mortgageRate(), value -> value + mortgageRate),
                      now.others(),
                      now.reversion());
              return new EconomicPath(
                  path.name(), moved, path.weight(), path.forecastMonths(), path.drawn());
            })
        .toList();
  }

  /** The first value is today's and stays, and the last holds from then on. */
  private static double[] ahead(double[] values, DoubleUnaryOperator change) {
    return IntStream.range(0, Math.max(2, values.length))
        .mapToDouble(
            month ->
                month == 0
                    ? values[0]
                    : change.applyAsDouble(values[Math.min(month, values.length - 1)]))
        .toArray();
  }

  /** {@code modelled} is the run's, by pool, without the loans that have their own allowances. */
  public Measured measure(double allowance, double[] modelled, LoanBook book, Progress progress) {
    List<Trial.Outcome> outcomes =
        Trial.run(variants.stream().map(Variant::trial).toList(), run, book, progress);
    List<AssumptionEffect> table = new ArrayList<>();
    Map<Integer, List<Warning>> reversals = new HashMap<>();
    for (Variant variant : variants) {
      Trial.Outcome outcome = outcomes.get(table.size());
      double difference = 0;
      for (int pool : new TreeSet<>(variant.trial.pools())) {
        difference += outcome.modelled(pool) - modelled[pool];
        if (variant.worsens && Reversals.isLower(outcome.modelled(pool), modelled[pool])) {
          String worse = "with " + variant.assumption.replace('-', ' ') + " " + variant.change;
          reversals
              .computeIfAbsent(pool, absent -> new ArrayList<>())
              .add(
                  Reversals.warning(
                      worse,
                      outcome.modelled(pool),
                      "as forecast",
                      modelled[pool],
                      Reversals.blame(paths.get(0), paths.get(0))));
        }
      }
      table.add(
          new AssumptionEffect(
              variant.assumption, variant.change, allowance + difference, difference));
    }
    return new Measured(table, reversals);
  }
}
