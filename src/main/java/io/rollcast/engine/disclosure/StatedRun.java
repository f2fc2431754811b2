package io.rollcast.engine.disclosure;

import io.rollcast.engine.Months;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the statements take from a run's result. Not public API.
 *
 * @param withAccruedInterest whether the measured loans' cost includes it
 */
public record StatedRun(
    int month,
    List<StatedPool> pools,
    Tape tape,
    List<Purchased> purchases,
    boolean withAccruedInterest) {
  /**
   * The tape beside the ledger, in currency units.
   *
   * @param compared the part of the reported balance that the ledger is taken to hold
   * @param ledger null where none was given
   * @param leftOff what the tables do not hold
   */
  public record Tape(
      double reported, double compared, @Nullable Double ledger, List<LeftOff> leftOff) {}

  /** A part of the tape that is out of scope for one reason, in currency units. */
  public record LeftOff(String reason, long loans, double balance) {}

  /** An allowance that came with purchased loans, in cents. */
  public record Purchased(int month, String pool, long allowance) {}

  /** In cents. */
  long allowance() {
    return pools.stream().mapToLong(StatedPool::allowance).sum();
  }

  /** For undrawn credit, in cents. */
  long liability() {
    return pools.stream().mapToLong(StatedPool::liability).sum();
  }

  /** By pool, the allowance that came with loans bought after a month, in cents. */
  public Map<String, Long> purchasedByPool(int since) {
    return purchases.stream()
        .filter(each -> each.month > since)
        .collect(
            Collectors.toMap(Purchased::pool, Purchased::allowance, Long::sum, LinkedHashMap::new));
  }

  /** The same for all pools. */
  public long purchased(int since) {
    return purchasedByPool(since).values().stream().mapToLong(Long::longValue).sum();
  }

  /** The month before its calendar year. */
  public int lastDecember() {
    return month - Months.monthOfYear(month);
  }
}
