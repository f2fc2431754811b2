package io.rollcast.engine.covariate.design;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * A chunk of training rows, in memory or in a {@link Spill}. A change to a spilt one is made again
 * each time that it is read.
 *
 * @param outcomes its rows by next state, up to the last that occurs
 */
record HeldChunk(int size, int[] outcomes, boolean spilt, Supplier<StateRows.Chunk> source)
    implements Serializable {

  /** A cluster's cache may write these to disk. It never has a spill. */
  private record InMemory(StateRows.Chunk chunk)
      implements Supplier<StateRows.Chunk>, Serializable {
    @Override
    public StateRows.Chunk get() {
      return chunk;
    }
  }

  static HeldChunk inMemory(StateRows.Chunk chunk) {
    return of(chunk, false, new InMemory(chunk));
  }

  static HeldChunk spilt(StateRows.Chunk chunk, Spill spill) {
    int inputs = chunk.raw().length;
    int rows = chunk.size();
    double[][] columns = Arrays.copyOf(chunk.raw(), inputs + 1);
    // Two small whole numbers share a column exactly.
    columns[inputs] = new double[rows];
    Arrays.setAll(
        columns[inputs], i -> (double) ((long) chunk.loan()[i] << Short.SIZE | chunk.to()[i]));
    long place = spill.write(columns);
    return of(
        chunk,
        true,
        () -> {
          double[][] read = spill.read(place, inputs + 1, rows);
          int[] to = new int[rows];
          int[] loan = new int[rows];
          for (int i = 0; i < rows; i++) {
            long both = (long) read[inputs][i];
            to[i] = (int) (both & 0xffff);
            loan[i] = (int) (both >> Short.SIZE);
          }
          return new StateRows.Chunk(Arrays.copyOf(read, inputs), to, loan, null);
        });
  }

  private static HeldChunk of(
      StateRows.Chunk chunk, boolean spilt, Supplier<StateRows.Chunk> source) {
    int last = -1;
    for (int to : chunk.to()) {
      last = Math.max(last, to);
    }
    int[] outcomes = new int[last + 1];
    for (int to : chunk.to()) {
      outcomes[to]++;
    }
    return new HeldChunk(chunk.size(), outcomes, spilt, source);
  }

  StateRows.Chunk get() {
    return source.get();
  }

  /** With a change that keeps every row, made at each read so that it takes no memory. */
  HeldChunk viewed(UnaryOperator<StateRows.Chunk> change) {
    return new HeldChunk(size, outcomes, spilt, () -> change.apply(get()));
  }

  /** After a change that keeps every row. */
  HeldChunk changed(UnaryOperator<StateRows.Chunk> change) {
    if (spilt) {
      return viewed(change);
    }
    return new HeldChunk(size, outcomes, false, new InMemory(change.apply(get())));
  }

  /** After a change that may drop some. */
  HeldChunk filtered(UnaryOperator<StateRows.Chunk> filter) {
    StateRows.Chunk kept = filter.apply(get());
    return kept.size() == size
        ? this
        : spilt ? of(kept, true, () -> filter.apply(get())) : inMemory(kept);
  }
}
