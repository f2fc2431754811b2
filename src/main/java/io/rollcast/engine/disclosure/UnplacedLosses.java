package io.rollcast.engine.disclosure;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the ledger has of write-offs and recoveries beyond the tapes', in cents. They are of no
 * loan, and negative where the tapes have more. Not public API.
 */
public record UnplacedLosses(long gross, long recovered) {
  public static final UnplacedLosses NONE = new UnplacedLosses(0, 0);

  /** A null amount of the ledger's is taken to equal the tapes'. */
  public static UnplacedLosses of(
      @Nullable Double writeOffs, @Nullable Double recoveries, List<PoolLoss> onTapes) {
    return new UnplacedLosses(
        writeOffs == null ? 0 : Cents.of(writeOffs) - PoolLoss.gross(onTapes, loss -> true),
        recoveries == null ? 0 : Cents.of(recoveries) - PoolLoss.recovered(onTapes, loss -> true));
  }

  public UnplacedLosses plus(UnplacedLosses other) {
    return new UnplacedLosses(gross + other.gross, recovered + other.recovered);
  }
}
