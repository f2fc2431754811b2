package io.rollcast.engine.math.stats;

import io.rollcast.engine.math.linear.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood-ratio test that several periods have one transition matrix (Anderson and Goodman).
 * Only the outcomes that were seen, and the periods in which a state held loans, give degrees of
 * freedom.
 *
 * @param pValue from the chi-square distribution
 * @param simulatedPValue from tables drawn under equality. It is given where some cell expects
 *     fewer than 5 transitions, and is then the one to trust
 * @param draws the tables behind it; it cannot fall below 1 / (draws + 1)
 * @param states the same test for each from-state that has something to compare
 */
public record Homogeneity(
    double statistic,
    double degreesOfFreedom,
    double pValue,
    @Nullable Double simulatedPValue,
    @Nullable Integer draws,
    List<StateHomogeneity> states) {

  private static final double FEW = 5;
  private static final int MOST_DRAWS = 999;
  private static final int FEWEST_DRAWS = 99;

  /** Cells drawn in all, which takes about a fifth of a second. */
  private static final int WORK = 3_000_000;

  /** The test for one from-state. */
  public record StateHomogeneity(
      String from,
      double statistic,
      double degreesOfFreedom,
      double pValue,
      @Nullable Double simulatedPValue) {}

  /**
   * Null where there is nothing to compare.
   *
   * @param rows for each from-state in order: its counts by period, then outcome
   */
  public static @Nullable Homogeneity of(Map<String, long[][]> rows, long seed) {
    Map<String, long[][]> tables = new LinkedHashMap<>();
    rows.forEach((from, periods) -> tables.put(from, occupied(periods)));
    tables.values().removeIf(table -> table.length < 2 || table[0].length < 2);
    if (tables.isEmpty()) {
      return null;
    }
    int cells = tables.values().stream().mapToInt(table -> table.length * table[0].length).sum();
    int draws =
        tables.values().stream().anyMatch(Homogeneity::isSparse)
            ? Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, WORK / cells))
            : 0;
    SplittableRandom random = new SplittableRandom(seed);
    double[] drawnSums = new double[draws];
    List<StateHomogeneity> states = new ArrayList<>();
    tables.forEach(
        (from, table) -> {
          double[] drawn = new double[draws];
          Arrays.setAll(drawn, draw -> statistic(Multinomials.redrawn(table, random)));
          Kernels.addScaled(drawnSums, 1, drawn, draws);
          ChiSquare test = test(statistic(table), (table.length - 1.0) * (table[0].length - 1));
          states.add(
              new StateHomogeneity(
                  from,
                  test.statistic(),
                  test.degreesOfFreedom(),
                  test.pValue(),
                  draws == 0 ? null : Bootstrap.pValue(test.statistic(), drawn)));
        });
    ChiSquare all =
        test(
            states.stream().mapToDouble(StateHomogeneity::statistic).sum(),
            states.stream().mapToDouble(StateHomogeneity::degreesOfFreedom).sum());
    return new Homogeneity(
        all.statistic(),
        all.degreesOfFreedom(),
        all.pValue(),
        draws == 0 ? null : Bootstrap.pValue(all.statistic(), drawnSums),
        draws == 0 ? null : draws,
        states);
  }

  private static ChiSquare test(double statistic, double degreesOfFreedom) {
    return Objects.requireNonNull(ChiSquare.of(statistic, degreesOfFreedom));
  }

  /** The table without its empty periods and unseen outcomes. */
  private static long[][] occupied(long[][] periods) {
    int[] seen = periods.length == 0 ? new int[0] : Multinomials.seen(Multinomials.pooled(periods));
    return Arrays.stream(periods)
        .filter(counts -> Multinomials.total(counts) > 0)
        .map(counts -> Arrays.stream(seen).mapToLong(k -> counts[k]).toArray())
        .toArray(long[][]::new);
  }

  private static boolean isSparse(long[][] table) {
    double rarest = Arrays.stream(Multinomials.shares(Multinomials.pooled(table))).min().orElse(0);
    return Arrays.stream(table).anyMatch(row -> rarest * (double) Multinomials.total(row) < FEW);
  }

  private static double statistic(long[][] table) {
    double[] shares = Multinomials.shares(Multinomials.pooled(table));
    double sum = 0;
    for (long[] row : table) {
      double total = (double) Multinomials.total(row);
      for (int k = 0; k < row.length; k++) {
        sum += row[k] == 0 ? 0 : (double) row[k] * Math.log((double) row[k] / (total * shares[k]));
      }
    }
    return 2 * sum;
  }
}
