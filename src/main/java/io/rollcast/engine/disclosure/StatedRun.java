package io.rollcast.engine.disclosure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the statements take from a run's result. Not public API.
 *
 * @param reportedBalance the tape's, in currency units
 * @param ledgerBalance in currency units; null where none was given
 */
public record StatedRun(
    int month, List<StatedPool> pools, double reportedBalance, @Nullable Double ledgerBalance) {
  /** In cents. */
  long allowance() {
    return pools.stream().mapToLong(StatedPool::allowance).sum();
  }

  /** For undrawn credit, in cents. */
  long liability() {
    return pools.stream().mapToLong(StatedPool::liability).sum();
  }
}
