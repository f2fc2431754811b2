package io.rollcast.engine.validation.tally;

import io.rollcast.engine.math.linear.Kernels;
import io.rollcast.engine.math.stats.ClusteredMean;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.validation.verdict.Judge;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  private final @Nullable BenchmarkMatrix counts;

  /** By from-state, with all states together last. */
  private final Sums[] sums;

  /**
   * Starts a comparison.
   *
   * @param counts the other predictor; null for the folds' rivals
   */
  public Pairing(Folds folds, @Nullable BenchmarkMatrix counts) {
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
        double own = loss(rows.probabilities(), group, outcome, i);
        double gap = own - loss(other, group, outcome, i);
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
