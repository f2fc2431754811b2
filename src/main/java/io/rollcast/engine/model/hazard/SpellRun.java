package io.rollcast.engine.model.hazard;

import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.compute.Workers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Some blocks of a hazard model's design, in order: a partition's, or one task's share of them. */
public record SpellRun(Baseline baseline, List<Spells> blocks) implements Serializable {
  private static final int BLOCKS_IN_TASK = 32;

  /** The most rows in a block. */
  public int longest() {
    return blocks.stream().mapToInt(Spells::size).max().orElse(0);
  }

  /** Sums over shorter runs, whose bounds do not depend on the thread count. */
  <T> T sum(
      long cells, HazardRows.Statistic<T> statistic, Partitions.Merge<T> merge, Workers workers) {
    int run = (int) Math.max(BLOCKS_IN_TASK, cells / 2000);
    List<T> total = new ArrayList<>();
    workers.forEach(
        Math.max(1, (blocks.size() + run - 1) / run),
        task ->
            statistic.of(
                new SpellRun(
                    baseline,
                    blocks.subList(task * run, Math.min(blocks.size(), (task + 1) * run)))),
        part -> {
          if (total.isEmpty()) {
            total.add(part);
          } else {
            merge.into(total.get(0), part);
          }
        });
    return total.get(0);
  }
}
