package io.rollcast.engine.economy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The few economies that stand for many. Thousands are drawn, ranked by a rough guess at their
 * loss, and cut into strata, of which the one nearest its mean is kept. The choice rests on the
 * seed and the number of paths alone, so every book and every quarter gets the same shocks. Not
 * public API.
 */
public final class SimulatedEconomies implements Serializable {
  private static final long serialVersionUID = 1L;

  /** After these, an economy keeps its distance from the forecast. */
  private static final int YEARS = 40;

  private static final int FEWEST_CANDIDATES = 8192;
  private static final int CANDIDATES_A_PATH = 16;

  /** The guess at a loss reads these years, and each counts this much less than the one before. */
  private static final int GUESS_YEARS = 12;

  private static final double GUESS_FADING = 0.85;

  /** In percent, where no series says what today's are. */
  private static final double USUAL_UNEMPLOYMENT = 5.9;

  private static final double USUAL_MORTGAGE_RATE = 6;

  /**
   * One economy.
   *
   * @param weight its stratum's probability
   * @param harshness the guess at its loss, in no unit
   * @param nationalHarshness the same, had the region not strayed from the nation
   */
  public record Draw(long seed, double weight, double harshness, double nationalHarshness)
      implements Serializable {}

  private final Volatility volatility;
  private final double scale;
  private final int candidates;
  private final List<Draw> draws;
  private final Deviations variances;
  private final double unemployment;
  private final double mortgageRate;

  /** With more strata among the harsh economies, where a mean loss is decided. */
  public static SimulatedEconomies forLosses(Simulation asked, Economy economy, int asOf) {
    return new SimulatedEconomies(asked, economy, asOf, 0.6);
  }

  /** With strata that are equally likely. */
  public static SimulatedEconomies forBands(Simulation asked, Economy economy, int asOf) {
    return new SimulatedEconomies(asked, economy, asOf, 0);
  }

  /** Each stratum has an equal share of the sum of harshness to the power {@code tilt}. */
  private SimulatedEconomies(Simulation asked, Economy economy, int asOf, double tilt) {
    volatility = Volatility.of(economy, asOf);
    scale = asked.volatility();
    variances = Deviations.variances(volatility, YEARS);
    unemployment = today(economy, PublishedSeries.UNEMPLOYMENT, asOf, USUAL_UNEMPLOYMENT);
    mortgageRate = today(economy, PublishedSeries.MORTGAGE_RATE, asOf, USUAL_MORTGAGE_RATE);
    candidates = Math.max(FEWEST_CANDIDATES, CANDIDATES_A_PATH * asked.paths());
    Random seeds = new Random(asked.seed());
    List<Draw> ranked =
        IntStream.range(0, candidates)
            .mapToObj(each -> candidate(seeds.nextLong()))
            .sorted(Comparator.comparingDouble(Draw::harshness))
            .toList();
    draws = stratified(ranked, asked.paths(), tilt);
  }

  private static double today(Economy economy, String name, int asOf, double usual) {
    Series nation = economy.national(name, asOf);
    return nation == null ? usual : nation.at(asOf);
  }

  private static Draw candidate(long seed) {
    double[] shocks = Deviations.shocks(seed, GUESS_YEARS);
    return new Draw(
        seed,
        0,
        harshness(at -> shocks[at]),
        harshness(at -> at % Deviations.SHOCKS == 1 ? 0 : shocks[at]));
  }

  /** Its figures decide only how well the strata work, and not what the mean estimates. */
  private static double harshness(IntToDoubleFunction shock) {
    Deviations path = Deviations.of(Volatility.STATED, GUESS_YEARS, shock);
    double sum = 0;
    double counts = 1;
    for (int year = 1; year <= GUESS_YEARS; year++) {
      double strain =
          -5 * path.housePrices()[year] + path.unemployment()[year] + path.mortgageRate()[year];
      // A loss rises with the strain, and then levels off.
      sum += counts / (1 + StrictMath.exp(3 - strain));
      counts *= GUESS_FADING;
    }
    return sum;
  }

  private static List<Draw> stratified(List<Draw> ranked, int paths, double tilt) {
    double[] sizes =
        ranked.stream().mapToDouble(each -> StrictMath.pow(each.harshness, tilt)).toArray();
    double left = Arrays.stream(sizes).sum();
    List<Draw> kept = new ArrayList<>();
    for (int from = 0; kept.size() < paths; ) {
      int strata = paths - kept.size();
      double size = sizes[from];
      int to = from + 1;
      while (to < sizes.length - strata + 1
          && (strata == 1 || size + sizes[to] / 2 <= left / strata)) {
        size += sizes[to++];
      }
      List<Draw> stratum = ranked.subList(from, to);
      double mean = stratum.stream().mapToDouble(Draw::harshness).average().orElseThrow();
      Draw typical =
          stratum.stream()
              .min(Comparator.comparingDouble(each -> Math.abs(each.harshness - mean)))
              .orElseThrow();
      kept.add(
          new Draw(
              typical.seed,
              (double) stratum.size() / ranked.size(),
              typical.harshness,
              typical.nationalHarshness));
      left -= size;
      from = to;
    }
    return List.copyOf(kept);
  }

  /** The mildest first. Their weights sum to 1. */
  public List<Draw> draws() {
    return draws;
  }

  /** How many economies the draws stand for. */
  public int candidates() {
    return candidates;
  }

  public Volatility volatility() {
    return volatility;
  }

  /** The forecast is the median of house prices, and the mean of unemployment and the rate. */
  public Outlook around(Outlook forecast, Draw draw) {
    double[] shocks = Deviations.shocks(draw.seed, YEARS);
    Deviations path = Deviations.of(volatility, YEARS, at -> scale * shocks[at]);
    int months = Math.max(12 * YEARS + 1, forecast.housePrices().length);
    double[] prices = new double[months];
    Arrays.setAll(
        prices,
        ahead -> forecast.housePriceFactor(ahead) * Math.exp(at(path.housePrices(), ahead)));
    return new Outlook(
        prices,
        changes(
            forecast::unemploymentChange,
            unemployment,
            path.unemployment(),
            variances.unemployment(),
            months),
        changes(
            forecast::mortgageRateChange,
            mortgageRate,
            path.mortgageRate(),
            variances.mortgageRate(),
            months),
        forecast.others(),
        forecast.reversion());
  }

  /** In percentage points from today's level. */
  private double[] changes(
      IntToDoubleFunction forecast, double today, double[] logs, double[] variance, int months) {
    double[] shares = new double[YEARS + 1];
    Arrays.setAll(shares, year -> Math.expm1(logs[year] - scale * scale * variance[year] / 2));
    double[] changes = new double[months];
    for (int ahead = 0; ahead < months; ahead++) {
      double change = forecast.applyAsDouble(ahead);
      changes[ahead] = change + Math.max(0, today + change) * at(shares, ahead);
    }
    return changes;
  }

  /** On a straight line between the years. */
  private static double at(double[] byYear, int monthsAhead) {
    int year = monthsAhead / 12;
    return year >= YEARS
        ? byYear[YEARS]
        : byYear[year] + (byYear[year + 1] - byYear[year]) * (monthsAhead % 12) / 12;
  }
}
