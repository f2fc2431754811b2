package io.rollcast.engine.math.regression;

import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import io.rollcast.engine.math.linear.DesignBlock;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The rows of a regression, in all their partitions.
 *
 * @param rows their number, which only decides whether a fit starts from a sample
 */
public record DesignMatrix(Partitions<DesignRows> partitions, long rows) {
  private static final int BLOCKS_IN_GROUP = 32;

  /** A statistic that is summed block by block. */
  interface Sum<T> {
    void add(DesignBlock block);

    /** Adds that of the blocks which follow. */
    void merge(T next);
  }

  /** Makes a statistic of no rows, for a design with so many columns. */
  @FunctionalInterface
  interface Empty<T> extends Serializable {
    T of(int columns);
  }

  /** Rows that are all in this process. */
  public static DesignMatrix of(DesignRows rows, Workers workers) {
    return new DesignMatrix(Partitions.of(rows, workers), (long) rows.blocks() * DesignBlock.ROWS);
  }

  /** The cells are about how many numbers the statistic holds. */
  <T extends Sum<T> & Serializable> T sum(long cells, Empty<T> empty) {
    return partitions.sum(
        new Partitions.Sized<DesignRows, T>(
            cells, (design, site) -> sum(design, site.workers(), empty)),
        (total, next) -> total.merge(next));
  }

  /** In groups of blocks whose bounds do not depend on the thread count. */
  private static <T extends Sum<T>> T sum(DesignRows rows, Workers workers, Empty<T> empty) {
    T total = empty.of(rows.columns());
    workers.forEach(
        (rows.blocks() + BLOCKS_IN_GROUP - 1) / BLOCKS_IN_GROUP,
        group -> {
          T part = empty.of(rows.columns());
          DesignBlock block = new DesignBlock(rows.columns());
          int end = Math.min(rows.blocks(), (group + 1) * BLOCKS_IN_GROUP);
          for (int b = group * BLOCKS_IN_GROUP; b < end; b++) {
            rows.load(b, block);
            part.add(block);
          }
          return part;
        },
        total::merge);
    return total;
  }

  DesignMatrix standardised(Standardised scale) {
    return new DesignMatrix(partitions.map((design, site) -> scale.apply(design)), rows);
  }

  /** One block in every {@code stride}. Short partitions take turns to give one. */
  DesignMatrix sample(int stride) {
    return new DesignMatrix(
        partitions.map((design, site) -> new Sample(design, stride, site.index() % stride)),
        rows / stride);
  }

  private record Sample(DesignRows all, int stride, int turn) implements DesignRows {
    @Override
    public int columns() {
      return all.columns();
    }

    @Override
    public int blocks() {
      return (all.blocks() + turn) / stride;
    }

    @Override
    public void load(int block, DesignBlock into) {
      all.load(block * stride, into);
    }
  }

  /** Every block, loaded. Rows on a cluster cannot be had in this way. */
  List<DesignBlock> blocks() {
    return partitions.sum(
        (design, site) -> {
          List<DesignBlock> blocks = new ArrayList<>();
          for (int b = 0; b < design.blocks(); b++) {
            blocks.add(new DesignBlock(design.columns()));
            design.load(b, blocks.get(b));
          }
          return blocks;
        },
        List::addAll);
  }
}
