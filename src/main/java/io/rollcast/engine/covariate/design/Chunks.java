package io.rollcast.engine.covariate.design;

import io.rollcast.engine.loan.Loans;
import io.rollcast.engine.math.linear.DesignBlock;
import io.rollcast.engine.math.regression.DesignRows;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One partition's training transitions out of one state. A loan's rows follow each other. */
record Chunks(List<HeldChunk> held) implements Serializable {

  /** A row's weight. */
  interface Weight {
    double of(StateRows.Chunk chunk, int row);
  }

  /** Each is read when its turn comes. */
  Iterable<StateRows.Chunk> each() {
    return () -> held.stream().map(HeldChunk::get).iterator();
  }

  Chunks changed(UnaryOperator<StateRows.Chunk> change) {
    return new Chunks(held.stream().map(each -> each.changed(change)).toList());
  }

  /** See {@link HeldChunk#viewed}. The result cannot be cached. */
  Chunks viewed(UnaryOperator<StateRows.Chunk> change) {
    return new Chunks(held.stream().map(each -> each.viewed(change)).toList());
  }

  Chunks where(StateRows.RowTest keep) {
    return new Chunks(
        held.stream()
            .map(each -> each.filtered(chunk -> chunk.keep(keep)))
            .filter(each -> each.size() > 0)
            .toList());
  }

  /** As {@link #where}, with none of the result left in a spill. */
  Chunks sample(StateRows.RowTest keep) {
    return new Chunks(
        held.stream()
            .map(each -> each.get().keep(keep))
            .filter(chunk -> chunk.size() > 0)
            .map(HeldChunk::inMemory)
            .toList());
  }

  /** Scaled to a mean of 1, so that a penalty weighs as much as it would without them. */
  Chunks weighted(Weight weight, double mean) {
    return changed(
        chunk -> {
          double[] weights = new double[chunk.size()];
          Arrays.setAll(weights, row -> weight.of(chunk, row) / mean);
          return new StateRows.Chunk(chunk.raw(), chunk.to(), chunk.loan(), weights);
        });
  }

  /** By 1 over the loan's number of rows here. */
  Chunks weightedByLoan(double mean) {
    int first = held.isEmpty() ? 0 : held.get(0).get().loan()[0];
    int[] rows = rowsByLoan();
    return weighted((chunk, row) -> 1.0 / rows[chunk.loan()[row] - first], mean);
  }

  /** From the first loan's number to the last's. */
  int[] rowsByLoan() {
    if (held.isEmpty()) {
      return new int[0];
    }
    int first = held.get(0).get().loan()[0];
    int[] last = held.get(held.size() - 1).get().loan();
    int[] rows = new int[last[last.length - 1] - first + 1];
    for (StateRows.Chunk chunk : each()) {
      for (int loan : chunk.loan()) {
        rows[loan - first]++;
      }
    }
    return rows;
  }

  RowTally tally(int states) {
    long[] outcomes = new long[states];
    for (HeldChunk each : held) {
      for (int to = 0; to < each.outcomes().length; to++) {
        outcomes[to] += each.outcomes()[to];
      }
    }
    return new RowTally(outcomes, new ArrayList<>(List.of(Arrays.stream(outcomes).sum())));
  }

  /**
   * One value from each run of {@code stride} rows. The runs are counted over all partitions, and
   * each gives a row by lot, so neither the partitions nor loans of equal length bias the choice.
   *
   * @param first the number of rows in earlier partitions
   */
  List<double[]> spaced(int input, long first, int stride) {
    DoubleStream.Builder values = DoubleStream.builder();
    long start = first;
    for (HeldChunk each : held) {
      double @Nullable [] column = null;
      for (long run = start / stride; run * stride < start + each.size(); run++) {
        long row = run * stride + (long) (stride * Loans.lot((int) run, stride)) - start;
        if (row >= 0 && row < each.size()) {
          column = column == null ? each.get().raw()[input] : column;
          values.add(column[(int) row]);
        }
      }
      start += each.size();
    }
    List<double[]> sample = new ArrayList<>();
    sample.add(values.build().toArray());
    return sample;
  }

  /** Columns are worked out as each block loads, so only the covariates themselves take memory. */
  DesignRows design(List<DesignColumn> columns, int[] outcomeOfState) {
    return new DesignRows() {
      @Override
      public int columns() {
        return columns.size() + 1;
      }

      @Override
      public int blocks() {
        return held.size();
      }

      @Override
      public void load(int block, DesignBlock into) {
        held.get(block).get().load(columns, outcomeOfState, into);
      }
    };
  }
}
