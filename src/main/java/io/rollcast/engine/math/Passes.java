package io.rollcast.engine.math;

import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** Sums a statistic over all blocks, in groups whose bounds do not depend on the thread count. */
final class Passes {
  private static final int BLOCKS_IN_GROUP = 32;

  private Passes() {}

  static <T> T sum(
      DesignRows rows,
      Workers workers,
      Supplier<T> empty,
      BiConsumer<T, DesignBlock> add,
      BiConsumer<T, T> merge) {
    T total = empty.get();
    workers.forEach(
        (rows.blocks() + BLOCKS_IN_GROUP - 1) / BLOCKS_IN_GROUP,
        group -> {
          T part = empty.get();
          DesignBlock block = new DesignBlock(rows.columns());
          int end = Math.min(rows.blocks(), (group + 1) * BLOCKS_IN_GROUP);
          for (int b = group * BLOCKS_IN_GROUP; b < end; b++) {
            rows.load(b, block);
            add.accept(part, block);
          }
          return part;
        },
        part -> merge.accept(total, part));
    return total;
  }
}
