package io.rollcast.data.datasets.imports;

import io.rollcast.engine.compute.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Hands chunks to a sorter on a worker, a batch at a time, while the next batch is being read. */
final class ChunkQueue implements AutoCloseable {
  private static final int BATCH_BYTES = 1 << 18;

  private static final class Batch {
    final List<String> keys = new ArrayList<>();
    byte[] bytes = new byte[BATCH_BYTES];
    int[] ends = new int[1 << 10];
    int size;

    void add(String key, byte[] chunk, int length) {
      if (size + length > bytes.length) {
        bytes = Arrays.copyOf(bytes, size + length);
      }
      if (keys.size() == ends.length) {
        ends = Arrays.copyOf(ends, 2 * ends.length);
      }
      System.arraycopy(chunk, 0, bytes, size, length);
      size += length;
      ends[keys.size()] = size;
      keys.add(key);
    }

    Batch emptyInto(ChunkSorter sorter) {
      for (int i = 0, from = 0; i < keys.size(); from = ends[i++]) {
        sorter.add(keys.get(i), bytes, from, ends[i] - from);
      }
      keys.clear();
      size = 0;
      return this;
    }
  }

  private final ChunkSorter sorter;
  private final Workers.Pipeline<Batch> pipeline;
  private Batch filling = new Batch();
  private Batch spare = new Batch();

  ChunkQueue(ChunkSorter sorter, Workers workers) {
    this.sorter = sorter;
    pipeline = workers.pipeline(emptied -> spare = emptied);
  }

  /** Copies the first so many bytes as a chunk. */
  void add(String key, byte[] chunk, int length) {
    if (filling.size + length > BATCH_BYTES) {
      pipeline.finish(); // the sorter takes one batch at a time
      Batch full = filling;
      filling = spare;
      pipeline.submit(() -> full.emptyInto(sorter));
    }
    filling.add(key, chunk, length);
  }

  /** The sorter, once it has every chunk. */
  ChunkSorter finish() {
    pipeline.finish();
    filling.emptyInto(sorter);
    return sorter;
  }

  /** Waits for the worker, which may be writing to the sorter's directory. */
  @Override
  public void close() {
    pipeline.finish();
  }
}
