package io.rollcast.engine.validation.tally;

import io.rollcast.engine.math.linear.Kernels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The plain count matrix that a model is set beside: each fold's is from the other folds' loans.
 */
public final class BenchmarkMatrix implements Batch.Tally<BenchmarkMatrix> {
  private static final long serialVersionUID = 1L;

  /** By fold, from-state and next state. */
  private final long[][][] counts;

  public BenchmarkMatrix(Folds folds) {
    counts = new long[folds.models().size()][folds.scheme().size()][folds.scheme().size()];
  }

  @Override
  public Runnable read(Batch batch) {
    return () ->
        batch
            .blocks()
            .forEach(
                rows -> {
                  for (int to : rows.outcome()) {
                    counts[batch.fold()][rows.from()][to]++;
                  }
                });
  }

  @Override
  public void merge(BenchmarkMatrix next) {
    for (int fold = 0; fold < counts.length; fold++) {
      Kernels.add(counts[fold], next.counts[fold]);
    }
  }

  /** Null for a state that no loan was counted in. */
  public double @Nullable [] row(int fold, int from) {
    double[] row = new double[counts[fold].length];
    for (int other = 0; other < counts.length; other++) {
      for (int to = 0; to < row.length && (other != fold || counts.length == 1); to++) {
        row[to] += (double) counts[other][from][to];
      }
    }
    double total = Kernels.sum(row, row.length);
    return total == 0 ? null : Arrays.stream(row).map(count -> count / total).toArray();
  }

  /** Its answer for a block. Where it has none it takes the model's, so that neither gains. */
  double[][] probabilities(Batch batch, Batch.Rows rows) {
    double[] row = row(batch.fold(), rows.from());
    if (row == null) {
      return rows.probabilities();
    }
    double[][] probabilities = new double[row.length][rows.size()];
    for (int to = 0; to < row.length; to++) {
      Arrays.fill(probabilities[to], row[to]);
    }
    return probabilities;
  }
}
