package io.rollcast.engine.disclosure;

import java.util.List;
import java.util.function.Predicate;

/**
 * A write-off or recovery in cents, with the pool whose allowance bore it. Not public API.
 *
 * @param forSale whether it is the write-down on a transfer to held for sale
 */
public record PoolLoss(
    String pool, int month, LoanStanding loan, long gross, long recovered, boolean forSale) {
  static long gross(List<PoolLoss> losses, Predicate<PoolLoss> which) {
    return losses.stream().filter(which).mapToLong(PoolLoss::gross).sum();
  }

  static long recovered(List<PoolLoss> losses, Predicate<PoolLoss> which) {
    return losses.stream().filter(which).mapToLong(PoolLoss::recovered).sum();
  }
}
