package io.rollcast.engine.validation.tally;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.ClusteredMean;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.validation.verdict.Judge;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/** Sums, loan by loan, the difference between the model's loss and another predictor's. */
public final class Pairing implements Batch.Tally<Pairing> {
  private static final long serialVersionUID = 1L;

  private static final class Sums implements Serializable {
    private static final long serialVersionUID = 1L;

    final ClusteredMean difference = new ClusteredMean();
    double loss;
    double rows;
    long moves;
  }

  private final Folds folds;
  private final double mostGap;
  private final @Nullable BenchmarkMatrix counts;

  /** By from-state, with all states together last. */
  private final Sums[] sums;

  /**
   * Starts a comparison.
   *
   * @param counts the other predictor; null for the folds' rivals
   */
  public Pairing(Folds folds, @Nullable BenchmarkMatrix counts) {
    this(folds, counts, Double.POSITIVE_INFINITY);
  }

  /** {@code mostGap} bounds, in nats, how much more one loses on a transition than the other. */
  public Pairing(Folds folds, @Nullable BenchmarkMatrix counts, double mostGap) {
    this.mostGap = mostGap;
    this.folds = folds;
    this.counts = counts;
    sums = Stream.generate(Sums::new).limit(folds.scheme().size() + 1L).toArray(Sums[]::new);
  }

  @Override
  public Runnable read(Batch batch) {
    int loans = batch.paths().size();
    double[][] difference = new double[sums.length][loans];
    double[][] rowsOf = new double[sums.length][loans];
    double[] loss = new double[sums.length];
    long[] moves = new long[sums.length];
    for (Batch.Rows rows : batch.blocks()) {
      TransitionModel rival = counts == null ? folds.rivals().get(batch.fold()) : batch.model();
      double[][] other = counts == null ? answer(rival, rows) : counts.probabilities(batch, rows);
      // Where one counts only adjacent moves, both are scored on those.
      int[] group =
          IntStream.range(0, other.length)
              .map(to -> rival.countedAs(rows.from(), batch.model().countedAs(rows.from(), to)))
              .toArray();
      int[] under = {rows.from(), sums.length - 1};
      for (int i = 0; i < rows.size(); i++) {
        int outcome = group[rows.block().to()[i]];
        double theirs = loss(other, group, outcome, i);
        double own = Math.min(loss(rows.probabilities(), group, outcome, i), theirs + mostGap);
        double gap = Math.max(own - theirs, -mostGap);
        for (int s : under) {
          difference[s][rows.block().loan()[i]] += gap;
          rowsOf[s][rows.block().loan()[i]]++;
          loss[s] += own;
          moves[s] += outcome == rows.from() ? 0 : 1;
        }
      }
    }
    return () -> {
      for (int s = 0; s < sums.length; s++) {
        for (int loan = 0; loan < loans; loan++) {
          sums[s].difference.add(difference[s][loan], rowsOf[s][loan]);
        }
        sums[s].loss += loss[s];
        sums[s].rows += Kernels.sum(rowsOf[s], loans);
        sums[s].moves += moves[s];
      }
    };
  }

  @Override
  public void merge(Pairing next) {
    for (int s = 0; s < sums.length; s++) {
      sums[s].difference.merge(next.sums[s].difference);
      sums[s].loss += next.sums[s].loss;
      sums[s].rows += next.sums[s].rows;
      sums[s].moves += next.sums[s].moves;
    }
  }

  private static double[][] answer(TransitionModel rival, Batch.Rows rows) {
    double[][] probabilities = new double[rival.scheme().size()][rows.size()];
    rival.probabilities(rows.from(), rows.block().loans(), probabilities);
    return probabilities;
  }

  private static double loss(double[][] probabilities, int[] group, int outcome, int row) {
    double probability = 0;
    for (int to = 0; to < group.length; to++) {
      probability += group[to] == outcome ? probabilities[to][row] : 0;
    }
    return Evaluator.loss(probability);
  }

  public Contest finish() {
    return new Contest(
        gap("ALL", sums[sums.length - 1]),
        Arrays.stream(folds.scheme().live())
            .filter(from -> sums[from].rows > 0)
            .mapToObj(from -> gap(folds.scheme().state(from).name(), sums[from]))
            .toList());
  }

  /**
   * The from-states that were left at least so often, together; null if there is none. In the rest,
   * a few moves that one model never saw would decide it. A loan's errors in different states are
   * taken to be uncorrelated, as they are under a true model.
   */
  public Contest.@Nullable Gap ofBusyStates(int leastMoves) {
    double rows = 0;
    double loss = 0;
    double difference = 0;
    double variance = 0;
    long moves = 0;
    for (int from : folds.scheme().live()) {
      Sums state = sums[from];
      if (Math.min(state.moves, state.difference.clusters()) >= leastMoves) {
        rows += state.rows;
        loss += state.loss;
        difference += state.difference.mean() * state.rows;
        variance += Math.pow(state.difference.standardError() * state.rows, 2);
        moves += state.moves;
      }
    }
    return rows == 0
        ? null
        : new Contest.Gap(
            "ALL",
            sums[sums.length - 1].difference.clusters(),
            moves,
            loss / rows,
            (loss - difference) / rows,
            difference / rows,
            Math.sqrt(variance) / rows,
            Math.abs(difference / rows) < 1e-9
                ? 1
                : Erf.erfc(Math.abs(difference) / Math.sqrt(2 * variance)));
  }

  private static Contest.Gap gap(String from, Sums sums) {
    ClusteredMean difference = sums.difference;
    double loss = sums.loss / sums.rows;
    return new Contest.Gap(
        from,
        difference.clusters(),
        sums.moves,
        loss,
        loss - difference.mean(),
        difference.mean(),
        Judge.finite(difference.standardError()),
        // A difference that is only rounding has an error that is too.
        Judge.finite(
            difference.clusters() > 1 && Math.abs(difference.mean()) < 1e-9
                ? 1
                : difference.pValue()));
  }
}
