package io.rollcast.engine.model.varying;

import io.rollcast.engine.economy.Indicator;
import io.rollcast.engine.economy.Series;
import io.rollcast.engine.math.stats.Multinomials;
import io.rollcast.engine.state.MonthlyCounts;
import io.rollcast.engine.state.State;
import io.rollcast.engine.state.StateScheme;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The series in which hidden regimes are looked for, with NaN for a gap. */
public record Signal(String name, Function<MonthlyCounts, double[]> values) {

  /**
   * The share of loans that make a move.
   *
   * @param from null for every live state
   * @param to null for a payoff of any cause
   */
  public static Signal ofMove(StateScheme scheme, @Nullable String from, @Nullable String to) {
    int[] sources = from == null ? scheme.live() : new int[] {scheme.requireLive(from)};
    int[] targets =
        to != null
            ? new int[] {scheme.require(to)}
            : IntStream.range(0, scheme.size())
                .filter(
                    state ->
                        scheme.state(state).absorbs()
                            && scheme.state(state).role() != State.Role.DEFAULT)
                .toArray();
    return new Signal(
        "the share of "
            + (from == null ? "live" : from)
            + " loans that "
            + (to == null ? "pay off" : "move to " + to),
        counts ->
            Arrays.stream(counts.counts())
                .mapToDouble(matrix -> share(matrix, sources, targets))
                .toArray());
  }

  /** A macro series, over the span of the counts. */
  public static Signal of(Indicator indicator, Series history) {
    return new Signal(
        indicator.inWords(),
        counts ->
            IntStream.range(0, counts.periods())
                .mapToDouble(period -> indicator.at(history, counts.month(period)))
                .toArray());
  }

  private static double share(long[][] matrix, int[] sources, int[] targets) {
    long[] row =
        Multinomials.pooled(
            Arrays.stream(sources).mapToObj(from -> matrix[from]).toArray(long[][]::new));
    return (double) Arrays.stream(targets).mapToLong(to -> row[to]).sum()
        / (double) Multinomials.total(row);
  }
}
