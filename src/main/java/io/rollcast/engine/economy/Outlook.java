package io.rollcast.engine.economy;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the economy moves from a projection's start, by months ahead. Element 0 is the start itself,
 * and the last element holds from then on. Each region moves alike from its own starting value.
 *
 * @param housePrices the index over its starting value
 * @param unemployment the change, in percentage points
 * @param mortgageRate the change, in percentage points
 * @param others the moves of any other series, by name, before they revert
 * @param reversion when those revert, each to its own history; null if they never do
 * @param published whether each loan instead follows its own region's series, as they really went
 */
public record Outlook(
    double[] housePrices,
    double[] unemployment,
    double[] mortgageRate,
    Map<String, Move> others,
    @Nullable Reversion reversion,
    boolean published)
    implements Serializable {

  /**
   * How a series moves: by a factor, or by a change. A dated path of positive levels is both, and
   * whoever reads the series knows which is meant. The one that does not apply is empty.
   */
  public record Move(double[] factors, double[] changes) implements Serializable {
    private double from(double start, int monthsAhead, boolean index) {
      return changes.length == 0 || (index && factors.length > 0)
          ? start * at(factors, monthsAhead)
          : start + at(changes, monthsAhead);
    }
  }

  private static final Move STILL = new Move(new double[0], new double[] {0});
  public static final Outlook FLAT =
      new Outlook(new double[] {1}, new double[] {0}, new double[] {0});

  /** The three series that covariates read. */
  public Outlook(double[] housePrices, double[] unemployment, double[] mortgageRate) {
    this(housePrices, unemployment, mortgageRate, Map.of(), null);
  }

  public Outlook(
      double[] housePrices,
      double[] unemployment,
      double[] mortgageRate,
      Map<String, Move> others,
      @Nullable Reversion reversion) {
    this(housePrices, unemployment, mortgageRate, others, reversion, false);
  }

  /**
   * What really happened after a month. Covariates follow each loan's region; a rate's index and a
   * regime's series follow the nation. A series holds its last value, and an unknown one stays
   * flat.
   */
  public static Outlook ofHistory(Economy economy, int asOf, int months) {
    Region nation = economy.region(null, null);
    return new Outlook(
        path(asOf, months, month -> nation.housePrices().ratio(asOf, month), 1),
        path(asOf, months, month -> nation.unemployment().change(asOf, month), 0),
        path(asOf, months, month -> nation.mortgageRate().change(asOf, month), 0),
        FLAT.withPublished(economy, economy.series().keySet(), asOf, months).others,
        null,
        true);
  }

  private static double[] path(int asOf, int months, IntToDoubleFunction byMonth, double flat) {
    return IntStream.rangeClosed(asOf, asOf + months)
        .mapToDouble(byMonth)
        .map(value -> Double.isNaN(value) ? flat : value)
        .toArray();
  }

  /** This outlook, in which any other of the named series moves as the nation's really did. */
  public Outlook withPublished(Economy economy, Set<String> names, int asOf, int months) {
    Map<String, Move> moves = new HashMap<>(others);
    for (String name : names) {
      Series nation = economy.series().getOrDefault(name, Map.of()).get(PublishedSeries.NATION);
      if (!Scenario.SERIES.contains(name) && nation != null && nation.firstMonth() <= asOf) {
        double[] changes =
            IntStream.rangeClosed(asOf, asOf + months)
                .mapToDouble(month -> nation.at(month) - nation.at(asOf))
                .toArray();
        moves.put(name, new Move(new double[0], changes));
      }
    }
    return new Outlook(housePrices, unemployment, mortgageRate, moves, reversion, published);
  }

  /**
   * Any series' value some months after a start; for none or fewer, its history.
   *
   * @param read the figure in which a series other than the three reverts. To revert the level of
   *     one that trends would be a crash, or a boom, that no scenario asked for
   */
  double level(String name, Series history, int asOf, int monthsAhead, Indicator.Kind read) {
    if (monthsAhead <= 0) {
      return history.at(asOf + monthsAhead);
    }
    double start = history.at(asOf);
    return switch (name) {
      case PublishedSeries.HOUSE_PRICES -> start * housePriceFactor(monthsAhead);
      case PublishedSeries.UNEMPLOYMENT -> Math.max(0, start + unemploymentChange(monthsAhead));
      case PublishedSeries.MORTGAGE_RATE -> start + mortgageRateChange(monthsAhead);
      default -> other(others.getOrDefault(name, STILL), history, asOf, monthsAhead, read);
    };
  }

  private double other(Move move, Series history, int asOf, int monthsAhead, Indicator.Kind read) {
    boolean index = read == Indicator.Kind.GROWTH;
    double start = history.at(asOf);
    if (reversion == null || monthsAhead <= reversion.forecastMonths()) {
      return move.from(start, monthsAhead, index);
    }
    int end = reversion.forecastMonths();
    double last = move.from(start, end, index);
    if (read == Indicator.Kind.LEVEL) {
      return last + reversion.share(monthsAhead) * (history.meanUpTo(asOf) - last);
    }
    double before = move.from(start, end - 1, index);
    double lastStep = index ? Math.log(last / before) : last - before;
    double longRun = index ? Math.log(history.growthUpTo(asOf, 1)) : history.changeUpTo(asOf);
    double steps =
        lastStep * (monthsAhead - end) + (longRun - lastStep) * reversion.sharesUpTo(monthsAhead);
    return index ? last * Math.exp(steps) : last + steps;
  }

  /**
   * How far an adjustable rate's index has moved, in percentage points, by months ahead. It follows
   * the series that the loan names, or else the mortgage rate.
   *
   * @param today the index as the loan's record has it, in percent; NaN where unknown
   */
  public IntToDoubleFunction indexMove(
      @Nullable String index, double today, Economy economy, int asOf) {
    String name = indexSeries(index, economy, asOf);
    Series history = economy.national(name, asOf);
    if (name.equals(PublishedSeries.MORTGAGE_RATE)) {
      return this::mortgageRateChange;
    } else if (history != null) {
      return ahead ->
          level(name, history, asOf, Math.max(0, ahead), Indicator.Kind.LEVEL) - history.at(asOf);
    }
    double start = Double.isNaN(today) ? 0 : today;
    return ahead -> others.getOrDefault(name, STILL).from(start, ahead, false) - start;
  }

  /** The series that {@link #indexMove} follows. */
  public String indexSeries(@Nullable String index, Economy economy, int asOf) {
    String published = economy.rateIndex(index);
    if (published != null && economy.national(published, asOf) != null) {
      return published;
    }
    return others.keySet().stream()
        .filter(name -> index != null && Economy.isSameName(name, index))
        .sorted()
        .findFirst()
        .orElse(PublishedSeries.MORTGAGE_RATE);
  }

  public double housePriceFactor(int monthsAhead) {
    return at(housePrices, monthsAhead);
  }

  public double unemploymentChange(int monthsAhead) {
    return at(unemployment, monthsAhead);
  }

  public boolean movesMortgageRate() {
    return Arrays.stream(mortgageRate).anyMatch(change -> change != 0);
  }

  public double mortgageRateChange(int monthsAhead) {
    return at(mortgageRate, monthsAhead);
  }

  private static double at(double[] path, int monthsAhead) {
    return path[Math.max(0, Math.min(monthsAhead, path.length - 1))];
  }
}
